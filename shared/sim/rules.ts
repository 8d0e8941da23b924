/**
 * The one file that knows what each rules version means. A match carries its version, and the rest of the code reads
 * the policies by name. A released version's policies never change: see "Changing the rules" in docs/architecture.md.
 */

export interface Rules {
  /** For storing with a match. Nothing outside this file compares it. */
  readonly version: number;
  /** Matches share a table of high scores only if this is the same. It changes when the game plays differently. */
  readonly scoring: string;
}

const FIRST: Rules = { version: 1, scoring: "first" };

const VERSIONS: readonly Rules[] = [FIRST];

/** What new matches are played under. */
export const CURRENT_RULES: Rules = VERSIONS.at(-1)!;

/** Nothing for a version from a newer Holdline. */
export function rulesOf(version: number): Rules | undefined {
  return VERSIONS.find((rules) => rules.version === version);
}
