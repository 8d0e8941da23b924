import { MAX_STARS } from "#shared/content/stars.ts";
import type { Earnings } from "./earnings.ts";

/**
 * What moves to another device, as text for a link's fragment: a version, a dot, and deflated JSON in base64url.
 * Deflate's checksum shows any damage.
 */
export interface Parcel {
  name: string;
  /** The sender's own, and then those of its other devices. */
  tokens: string[];
  outfit: string;
  earnings: Earnings;
}

const VERSION = 1;
/** Characters: several times what a full campaign and every map take. It also bounds what a link can inflate to. */
const MAX_LENGTH = 10_000;

const DAMAGED = "This link is damaged or cut short. Make a new one on the other device, and copy all of it.";
const NEWER = "This link is from a newer Holdline. Reload this page, or open it on the server that made it.";

/** A table as its keys, and then a list for each of its numbers. Like beside like deflates to far less. */
type Columns = [keys: string, ...numbers: number[][]];

export async function packParcel({ name, tokens, outfit, earnings }: Parcel): Promise<string> {
  const json = JSON.stringify([
    name,
    tokens,
    outfit,
    toColumns(earnings.stages, ({ stars, badge }) => [stars, Number(badge)]),
    toColumns(earnings.carried, (stars) => [stars]),
    toColumns(earnings.bests, ({ stars, wave, score }) => [stars, wave, score]),
  ]);
  const deflated = await through(json, new CompressionStream("deflate")).arrayBuffer();
  const base64 = btoa(String.fromCharCode(...new Uint8Array(deflated)));
  return `${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Rejects with an error that tells a player what is wrong with it. */
export async function unpackParcel(text: string): Promise<Parcel> {
  const [, version, body = ""] = /^(\d+)\.(.*)$/.exec(text) ?? [];
  if (Number(version) > VERSION) throw new Error(NEWER);
  try {
    check(Number(version) === VERSION && text.length <= MAX_LENGTH);
    const bytes = Uint8Array.from(atob(body.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
    return parcelFrom(await through(bytes, new DecompressionStream("deflate")).json());
  } catch {
    throw new Error(DAMAGED);
  }
}

/** For a QR code that the whole would make too fine to scan. Every star stays. */
export function withoutScores(parcel: Parcel): Parcel {
  const won = Object.entries(parcel.earnings.bests).filter(([, { stars }]) => stars > 0);
  const bests = Object.fromEntries(won.map(([key, { stars }]) => [key, { stars, wave: 0, score: 0 }]));
  return { ...parcel, earnings: { ...parcel.earnings, bests } };
}

function through(data: BlobPart, stream: GenericTransformStream): Response {
  return new Response(new Blob([data]).stream().pipeThrough(stream));
}

function parcelFrom([name, tokens, outfit, stages, carried, bests]: [
  string,
  string[],
  string,
  Columns,
  Columns,
  Columns,
]): Parcel {
  check(isText(name, 0, 400) && isText(outfit, 0, 64));
  check(tokens.length > 0 && tokens.every((token) => isText(token, 16, 128)));
  const earnings = {
    stages: fromColumns(stages, 2, (stars, next) => ({ stars, badge: next() > 0 })),
    carried: fromColumns(carried, 2, (stars) => stars),
    bests: fromColumns(bests, 3, (stars, next) => ({ stars, wave: next(), score: next() })),
  };
  return { name, tokens, outfit, earnings };
}

/** Each key leaves out the parts that it begins with in common with the one before: `a/b/c`, `a/b/d` is `a/b/c d`. */
function toColumns<T>(table: Record<string, T>, numbersOf: (row: T) => number[]): Columns {
  const keys = Object.keys(table).sort();
  const tails = keys.map((key, i) => {
    const [parts, before] = [key.split("/"), keys[i - 1]?.split("/") ?? []];
    return parts.slice(parts.findIndex((part, depth) => part !== before[depth])).join("/");
  });
  const rows = keys.map((key) => numbersOf(table[key]!));
  return [tails.join(" "), ...(rows[0] ?? []).map((_, column) => rows.map((row) => row[column]!))];
}

/** A key has `depth` parts. The first column of every table is stars, and `next` gives a row's other numbers in turn. */
function fromColumns<T>(
  [tails, ...columns]: Columns,
  depth: number,
  rowFrom: (stars: number, next: () => number) => T,
): Record<string, T> {
  let parts: string[] = [];
  const rows = (tails === "" ? [] : tails.split(" ")).map((tail, i): [string, T] => {
    const own = tail.split("/");
    parts = [...parts.slice(0, depth - own.length), ...own];
    check(parts.length === depth && parts.every((part) => /^[\w-]{1,64}$/.test(part)));
    const numbers = columns.map((column) => column[i]!);
    const next = (): number => {
      check(Number.isFinite(numbers[0]) && numbers[0]! >= 0);
      return numbers.shift()!;
    };
    const stars = next();
    check(Number.isInteger(stars) && stars <= MAX_STARS);
    return [parts.join("/"), rowFrom(stars, next)];
  });
  return Object.fromEntries(rows);
}

function isText(value: unknown, shortest: number, longest: number): boolean {
  return typeof value === "string" && value.length >= shortest && value.length <= longest;
}

function check(isSound: boolean): void {
  if (!isSound) throw new Error(DAMAGED);
}
