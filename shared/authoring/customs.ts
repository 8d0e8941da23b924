import type { Group } from "../content/schema/map.ts";
import type { Pack } from "../content/schema/pack.ts";
import { tablesOf } from "../content/tables.ts";
import { clamp, median, sum } from "../math/averages.ts";

/** What is usual in a pack, read from its own maps or, where they list no waves, from its creeps. */
export interface Customs {
  /** The waves of a usual match. */
  waves: number;
  /** The bounty of the first wave, and what each later one adds. Bosses come on top. */
  firstBounty: number;
  bountyRise: number;
}

const WAVES = { least: 8, usual: 20, most: 24 };
/** The creeps of a first wave, and the share of its bounty that each wave adds, in a pack that gives no example. */
const FIRST_COUNT = 10;
const RISE = 0.08;

export function customsOf(pack: Pack): Customs {
  const sets = Object.values(pack.maps)
    .map(({ waves }) =>
      waves.map((wave) =>
        bountyOf(
          pack,
          wave.filter(({ creep }) => !isBoss(pack, creep)),
        ),
      ),
    )
    .filter((bounties) => bounties.length > 0);
  const drawn = tablesOf(pack)
    .creepSpecs.filter(({ size }) => size !== "boss")
    .map(({ bounty, endless }) => bounty * (endless?.count ?? FIRST_COUNT));
  const firstBounty = median(sets.map((bounties) => bounties[0]!)) ?? median(drawn) ?? 0;
  const rises = sets
    .filter(({ length }) => length > 1)
    .map((bounties) => (sum(bounties) - bounties.length * firstBounty) / sum(bounties.map((_, i) => i)));
  return {
    waves: clamp(median(sets.map(({ length }) => length)) ?? WAVES.usual, WAVES.least, WAVES.most),
    firstBounty,
    bountyRise: Math.max(0, median(rises) ?? RISE * firstBounty),
  };
}

function isBoss({ creeps }: Pack, creep: string): boolean {
  return creeps[creep]?.size === "boss";
}

/** The middle of its range. */
export function usualCount({ count, upTo = count }: Pick<Group, "count" | "upTo">): number {
  return (count + Math.max(count, upTo)) / 2;
}

/** What a lone player is paid for these groups. A creep that the pack lacks pays nothing. */
export function bountyOf(pack: Pack, groups: readonly Group[]): number {
  const { creeps } = tablesOf(pack);
  return sum(groups.map((group) => usualCount(group) * (creeps.get(group.creep)?.bounty ?? 0)));
}

/** Seconds from the start of its wave to its last creep. */
export function endOf(group: Group): number {
  return group.delay + (usualCount(group) - 1) * group.interval;
}
