import { TICKS_PER_SECOND } from "../content/units.ts";
import type { Tally } from "./budget.ts";

/**
 * The one file that knows what each rules version means. A match carries its version, and the rest of the code reads
 * the policies by name. A released version's policies never change: see "Changing the rules" in docs/architecture.md.
 */

export interface Rules {
  /** For storing with a match. Nothing outside this file compares it. */
  readonly version: number;
  /** Matches share a table of high scores only if this is the same. It changes when the game plays differently. */
  readonly scoring: string;
  /** A match that passes one of these is ended. */
  readonly limits: Readonly<Tally>;
  /** Whether a maze's routes are found again for each tower that is lost, or once for all that a tick loses. */
  readonly reroutesAtEachLoss: boolean;
  /**
   * Whether only those who play count towards the team's gold and the creeps' strength, and stalling never pays.
   * Otherwise every seat there has ever been counts, and earners pay for as long as a wave lasts.
   */
  readonly weighsTeam: boolean;
  /** Whether each tower keeps count of the damage that it has dealt. */
  readonly countsTowerDamage: boolean;
  /** Ticks for which a build or upgrade that has had no effect can be undone. With 0, the world keeps none in mind. */
  readonly undoTicks: number;
}

/** Its limits lie beyond what a server could play. They only keep a doctored record from taking all memory or time. */
const FIRST: Rules = {
  version: 1,
  scoring: "first",
  limits: {
    work: 5_000_000_000,
    triggers: 8_000_000,
    events: 20_000_000,
    shots: 3_000_000,
    waves: 2_000_000,
    children: 5_000_000,
    buffs: 4_000_000,
    routes: 5_000_000,
    layout: 500_000_000,
  },
  reroutesAtEachLoss: true,
  weighsTeam: false,
  countsTowerDamage: false,
  undoTicks: 0,
};

/** No match can hold up the others on its server. */
const BUDGETED: Rules = {
  ...FIRST,
  version: 2,
  limits: {
    work: 4_000_000,
    triggers: 50_000,
    events: 25_000,
    shots: 15_000,
    waves: 250,
    children: 20_000,
    buffs: 30_000,
    routes: 20_000,
    layout: 2_500_000,
  },
  reroutesAtEachLoss: false,
};

/** A team that plays straight through has the same match as before, so its scores stay on the same tables. */
const CO_OP: Rules = { ...BUDGETED, version: 3, weighsTeam: true };

/** The world remembers more of what has happened. The same orders play the same match. */
const REMEMBERING: Rules = {
  ...CO_OP,
  version: 4,
  countsTowerDamage: true,
  undoTicks: 8 * TICKS_PER_SECOND,
};

const VERSIONS: readonly Rules[] = [FIRST, BUDGETED, CO_OP, REMEMBERING];

/** What new matches are played under. */
export const CURRENT_RULES: Rules = VERSIONS.at(-1)!;

/** Nothing for a version from a newer Holdline. */
export function rulesOf(version: number): Rules | undefined {
  return VERSIONS.find((rules) => rules.version === version);
}
