import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { mean, meansByThird, sum } from "#shared/math/averages.ts";
import type { Limit } from "#shared/sim/budget.ts";
import type { Census } from "./census.ts";
import type { Finding, Trial } from "./trial.ts";

/** The findings for one map or stage, mode, team size and bot, averaged over the seeds. */
export interface Row extends Omit<Trial, "seed">, Census {
  matches: number;
  won: number;
  wave: number;
  lives: number;
  minutes: number;
  /** Over the matches that had a leak. */
  firstLeak?: number;
  pressure: number[];
  /** The mean pressure in each third of the waves that were reached. */
  thirds: number[];
  /** Shares of the damage. */
  fromHeroes: number;
  fromPowers: number;
  /** Only if some of the matches were ended for passing their budget. */
  limits?: Limit[];
  /** Only if it was asked for. Margins are factors, so this is their geometric mean. */
  margin?: number;
}

export interface Share {
  family: string;
  gold: number;
  damage: number;
  /** For each branch, the maps on which it was bought. */
  branches: Record<string, string[]>;
}

export function groupBy<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

export function rowsOf(findings: Finding[]): Row[] {
  return groupBy(findings, ({ trial }) => JSON.stringify({ ...trial, seed: 0 })).map((group) => {
    const { seed: _, ...trial } = group[0]!.trial;
    const average = (pick: (finding: Finding) => number | undefined): number | undefined => mean(group.map(pick));
    const waves = Math.max(...group.map((finding) => finding.pressure.length));
    const limits = [...new Set(group.flatMap(({ limit }) => limit ?? []))];
    const pressure = Array.from({ length: waves }, (_, i) => average((finding) => finding.pressure[i]) ?? 0);
    const logMargin = average(({ margin }) => margin && Math.log(margin));
    return {
      ...trial,
      matches: group.length,
      won: group.filter(({ outcome }) => outcome === "won").length,
      wave: average(({ wave }) => wave)!,
      lives: average(({ lives }) => lives)!,
      minutes: average(({ ticks }) => ticks / TICKS_PER_SECOND / 60)!,
      firstLeak: average(({ firstLeak }) => firstLeak),
      pressure,
      thirds: meansByThird(pressure).map((third) => third ?? 0),
      fromHeroes: average(({ fromHeroes }) => fromHeroes)!,
      fromPowers: average(({ fromPowers }) => fromPowers)!,
      towers: average(({ census }) => census.towers)!,
      earners: average(({ census }) => census.earners)!,
      cells: average(({ census }) => census.cells)!,
      ...(limits.length > 0 && { limits }),
      ...(logMargin !== undefined && { margin: Math.exp(logMargin) }),
    };
  });
}

/** Every match counts the same, whatever its size. */
export function sharesOf(pack: Pack, findings: Finding[]): Share[] {
  const { specs, towers } = tablesOf(pack);
  return [...towers.keys()].map((family) => {
    const own = specs.filter(({ kind }) => kind === family);
    const share = (what: "gold" | "damage"): number =>
      mean(findings.map((finding) => sum(own.map(({ index }) => finding[what][index]!)) / (sum(finding[what]) || 1))) ??
      0;
    const mapsWith = (index: number): string[] => [
      ...new Set(findings.filter(({ gold }) => gold[index]! > 0).map(({ trial }) => trial.map)),
    ];
    const branches = own.filter(({ branch }) => branch).map(({ branch, index }) => [branch, mapsWith(index)]);
    return { family, gold: share("gold"), damage: share("damage"), branches: Object.fromEntries(branches) };
  });
}
