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

/** The doubted values at or inside one path. */
interface Doubts {
  isDoubted: boolean;
  inside: Map<string, Doubts>;
}

/** Collects faults and warnings, and remembers which values are stand-ins, so that one mistake is reported once. */
export class Findings {
  readonly faults: Fault[] = [];
  /** What is allowed, but can hardly be meant. */
  readonly warnings: Fault[] = [];
  readonly #said = new Set<string>();
  readonly #doubts: Doubts = { isDoubted: false, inside: new Map() };

  get isFull(): boolean {
    return this.faults.length >= MAX_FAULTS;
  }

  add(path: Path, cause: string): void {
    this.#addOnce(this.faults, path, cause);
  }

  warn(path: Path, cause: string): void {
    this.#addOnce(this.warnings, path, cause);
  }

  /** Notes that the value here is not what the author meant. */
  doubt(path: Path): void {
    let doubts = this.#doubts;
    for (const key of path.map(String)) {
      if (!doubts.inside.has(key)) doubts.inside.set(key, { isDoubted: false, inside: new Map() });
      doubts = doubts.inside.get(key)!;
    }
    doubts.isDoubted = true;
  }

  /** Whether the value itself could be read, whatever is wrong inside it. */
  isRead(path: Path): boolean {
    return !this.#doubtsAt(path)?.isDoubted;
  }

  /** Whether these values, and all inside them, are as the author wrote them. */
  isSound(...paths: Path[]): boolean {
    return paths.every((path) => {
      const doubts = this.#doubtsAt(path);
      return !doubts || (!doubts.isDoubted && doubts.inside.size === 0);
    });
  }

  /** Reports a fault of meaning, unless the value or one of its grounds is a stand-in. */
  report(path: Path, cause: string, ...grounds: Path[]): void {
    if (!this.isFull && this.isRead(path) && this.isSound(...grounds)) this.add(path, cause);
  }

  #addOnce(list: Fault[], path: Path, cause: string): void {
    if (list.length >= MAX_FAULTS) return;
    const key = [...path.map((part) => shorten(String(part))), cause].join("\0");
    if (!this.#said.has(key)) list.push({ path, cause });
    this.#said.add(key);
  }

  /** Those of the value, or of the first doubted value that holds it. */
  #doubtsAt(path: Path): Doubts | undefined {
    let doubts: Doubts | undefined = this.#doubts;
    for (let i = 0; i < path.length && doubts && !doubts.isDoubted; i++) doubts = doubts.inside.get(String(path[i]));
    return doubts;
  }
}

/** `file:line: field: cause`. Places in a list count from 1, as levels and waves do. */
export function formatFault({ file, line, path, cause }: Fault): string {
  const field = path.map((key) => (typeof key === "number" ? `[${key + 1}]` : `.${shorten(key)}`)).join("");
  return printable(
    [file && (line ? `${file}:${line}` : file), field.replace(/^\./, ""), cause].filter(Boolean).join(": "),
  );
}

/** Spells out the marks that would be invisible, or would drive the terminal. */
export function printable(text: string): string {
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
  const typed = shorten(word).normalize("NFKC").toLowerCase();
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
