import { distance } from "fastest-levenshtein";

/** The keys and list positions that lead to a value inside a pack. */
export type Path = readonly (string | number)[];

export interface Fault {
  /** Inside the pack's folder. A pack that was not read from files has neither file nor line. */
  file?: string;
  line?: number;
  /** From the top of the file or, without one, of the pack. */
  path: Path;
  cause: string;
}

/** Past this many, a list of faults helps no one and only takes long to make. */
export const MAX_FAULTS = 200;

/** Collects faults, and remembers which values are stand-ins, so that one mistake is reported once. */
export class Findings {
  readonly faults: Fault[] = [];
  readonly #said = new Set<string>();
  readonly #doubted = new Set<string>();
  readonly #holdsDoubt = new Set<string>();

  get isFull(): boolean {
    return this.faults.length >= MAX_FAULTS;
  }

  add(path: Path, cause: string): void {
    const key = keyOf([...path, cause]);
    if (this.isFull || this.#said.has(key)) return;
    this.#said.add(key);
    this.faults.push({ path, cause });
  }

  /** Notes that the value here is not what the author meant. */
  doubt(path: Path): void {
    this.#doubted.add(keyOf(path));
    for (const key of keysAlong(path)) this.#holdsDoubt.add(key);
  }

  /** Whether the value itself could be read, whatever is wrong inside it. */
  isRead(path: Path): boolean {
    return !keysAlong(path).some((key) => this.#doubted.has(key));
  }

  /** Whether these values, and all inside them, are as the author wrote them. */
  isSound(...paths: Path[]): boolean {
    return paths.every((path) => this.isRead(path) && !this.#holdsDoubt.has(keyOf(path)));
  }

  /** Reports a fault of meaning, unless the value or one of its grounds is a stand-in. */
  report(path: Path, cause: string, ...grounds: Path[]): void {
    if (!this.isFull && this.isRead(path) && this.isSound(...grounds)) this.add(path, cause);
  }
}

function keyOf(path: Path): string {
  return path.join("\0");
}

function keysAlong(path: Path): string[] {
  return Array.from({ length: path.length + 1 }, (_, length) => keyOf(path.slice(0, length)));
}

/** `file:line: field: cause`. Places in a list count from 1, as levels and waves do. */
export function formatFault({ file, line, path, cause }: Fault): string {
  const field = path.map((key) => (typeof key === "number" ? `[${key + 1}]` : `.${shorten(key)}`)).join("");
  const text = [file && (line ? `${file}:${line}` : file), field.replace(/^\./, ""), cause].filter(Boolean).join(": ");
  // Spelled out, since they would be invisible or would drive the terminal.
  return text.replace(/[\p{C}\u00a0]/gu, (mark) => `<U+${mark.codePointAt(0)!.toString(16).padStart(4, "0")}>`);
}

function shorten(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

export function quote(text: string): string {
  return `"${shorten(text)}"`;
}

/** The known word that this one could be a slip for. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = shorten(word).toLowerCase();
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  let best: string | undefined;
  for (const candidate of known) {
    const away = distance(typed, candidate.toLowerCase());
    if (away < least) [best, least] = [candidate, away];
  }
  return best;
}

export function unknown(what: string, word: string, known: readonly string[]): string {
  const match = nearest(word, known);
  if (match) return `unknown ${what} ${quote(word)}; did you mean "${match}"?`;
  const choices = known.length > 0 ? `choose from ${known.slice(0, 40).join(", ")}` : "the pack has none";
  return `unknown ${what} ${quote(word)}; ${choices}`;
}
