import { z } from "zod";
import { formatFault } from "../content/check/faults.ts";
import { checkPack } from "../content/check/pack.ts";
import { rowOf } from "../content/choices.ts";
import { MAX_SEATS, MAX_TICKS } from "../content/units.ts";
import { LIMITS } from "../sim/budget.ts";
import { loggedOrder } from "../sim/orders/forms.ts";
import type { LogEntry } from "../sim/orders/order.ts";
import { CURRENT_RULES, rulesOf } from "../sim/rules.ts";
import { cleanText } from "../text.ts";
import { CHECKPOINT_TICKS } from "./checkpoints.ts";
import { MAX_RECORD_BYTES, type MatchRecord, RECORD_FORMAT, RECORD_VERSION, sealed } from "./record.ts";

/** Its message says, in words for a player, what is wrong with a record. */
export class RecordError extends Error {}

export interface ReadRecord {
  record: MatchRecord;
  /** Whether the seal holds. A record whose seal is broken can still be played, to find where it differs. */
  intact: boolean;
  /** Whether a tool has moved its keys about. The seal allows that, but a pack's rows are numbered by their order. */
  reordered: boolean;
}

/** Unlike `z.array`, it stops at the first bad item, of which a small file can hold millions. */
function listOf<T>(item: z.ZodType<T>, most = Infinity): z.ZodType<T[]> {
  return z
    .custom<unknown[]>((list) => Array.isArray(list) && list.length <= most, "it is missing, too long or no list")
    .transform((list, { issues }) => {
      const items: T[] = [];
      for (const input of list) {
        const { data, error } = item.safeParse(input);
        if (error) {
          const { path, code, message: given } = error.issues[0]!;
          const message = code === "invalid_union" ? "it is of no known form" : given;
          issues.push({ code: "custom", input, path: [items.length, ...path], message });
          break;
        }
        items.push(data);
      }
      return items;
    });
}

/** More than the fullest pack and log have together. Each takes some 100 bytes once parsed, and only 2 in a file. */
const MAX_CONTAINERS = 1_500_000;

const tick = z.int().min(0);
const hash = z.string().max(64);

const logEntry: z.ZodType<LogEntry> = z.object({
  tick,
  seat: z
    .int()
    .min(0)
    .max(MAX_SEATS - 1),
  order: loggedOrder,
});

const mark = z.object({ format: z.literal(RECORD_FORMAT) });
const head = mark.extend({ version: z.int().min(1), rules: z.int().min(1) });

const body = head.extend({
  pack: z.unknown(),
  settings: z.object({
    map: z.string(),
    mode: z.string(),
    seed: z.int().min(0).max(0xffff_ffff),
    seats: z.int().min(1).max(MAX_SEATS),
    wallets: z.enum(["separate", "shared"]),
    firstTower: z.int().min(1).max(1e9),
    heroes: z.array(z.string().max(64).nullable()).max(MAX_SEATS).optional(),
  }),
  names: listOf(z.string().max(400).transform(cleanText), MAX_SEATS),
  log: listOf(logEntry),
  checkpoints: listOf(z.object({ tick, hash }), MAX_TICKS / CHECKPOINT_TICKS),
  result: z.object({
    outcome: z.enum(["won", "lost", "ended"]),
    wave: tick,
    lives: tick,
    score: z.number(),
    ticks: tick,
    hash,
    limit: z.enum(LIMITS).optional(),
  }),
  seal: hash,
});

export function tooLarge(): RecordError {
  return new RecordError(`The record is too large: the limit is ${MAX_RECORD_BYTES / 1024 / 1024} MB unpacked.`);
}

export function readRecord(text: string): ReadRecord {
  if (text.length > MAX_RECORD_BYTES) throw tooLarge();
  const data = parseJson(text.replace(/^\ufeff/, ""));
  if (!z.validate(mark, data)) throw new RecordError("This is not a Holdline record.");
  const versions = shaped(head, data);
  if (versions.version > RECORD_VERSION || !rulesOf(versions.rules)) {
    throw new RecordError(
      `The record is from a newer Holdline (format ${versions.version}, rules ${versions.rules}). ` +
        `This one reads format ${RECORD_VERSION} and rules ${CURRENT_RULES.version}: upgrade to open it.`,
    );
  }

  const record = shaped(body, data);
  const { settings, checkpoints, result } = record;
  if (result.ticks > MAX_TICKS) throw new RecordError("The record is too long: the limit is 12 hours of play.");
  // With none missing, a false record shows within 30 s of play, and cannot keep its reader busy for hours.
  const isComplete = checkpoints.length === Math.floor(result.ticks / CHECKPOINT_TICKS);
  if (!isComplete || checkpoints.some(({ tick }, i) => tick !== (i + 1) * CHECKPOINT_TICKS)) {
    throw altered("it does not have one checkpoint for every 30 s of play");
  }
  const checked = checkPack(record.pack);
  if ("faults" in checked) throw altered(`its pack is broken (${formatFault(checked.faults[0]!)})`);
  const { pack } = checked;
  if (!rowOf(pack.maps, settings.map) || !rowOf(pack.modes, settings.mode))
    throw altered("its pack lacks its map or mode");
  return {
    record: { ...record, pack },
    intact: sealHolds(data as object, record.seal),
    reordered: Object.keys(data as object)[0] !== "format",
  };
}

function shaped<T>(schema: z.ZodType<T>, data: unknown): T {
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0]!;
  throw altered(`${path.join(".")}: ${message}`);
}

function sealHolds(data: object, seal: string): boolean {
  try {
    return sealed(data).seal === seal;
  } catch {
    // Only what no record holds cannot be hashed: a number out of range, or nesting too deep.
    return false;
  }
}

export function altered(how: string): RecordError {
  return new RecordError(`The record has been altered or damaged: ${how}.`);
}

function parseJson(text: string): unknown {
  const opener = /[[{]/g;
  for (let count = 0; opener.test(text); count++) {
    if (count > MAX_CONTAINERS) throw new RecordError("The file holds far more lists and objects than any record.");
  }
  try {
    return JSON.parse(text);
  } catch {
    const start = text.slice(0, 200).replace(/\s/g, "");
    if (start === "") throw new RecordError("The file is empty. Copy or download the record again.");
    if (!`{"format":"${RECORD_FORMAT}"`.startsWith(start) && !text.includes(RECORD_FORMAT)) {
      throw new RecordError("This is not a Holdline record.");
    }
    if (/"seal"\s*:\s*"\w*"[^]*}/.test(text.slice(-200))) throw altered("it is no longer valid JSON");
    throw new RecordError("The record is cut short. Copy or download it again.");
  }
}
