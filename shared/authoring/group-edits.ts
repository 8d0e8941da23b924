import type { Group } from "../content/schema/map.ts";
import type { Pack } from "../content/schema/pack.ts";
import { tablesOf } from "../content/tables.ts";
import { clamp } from "../math/averages.ts";
import { endOf, usualCount } from "./customs.ts";
import { GROUP_HP, tidy } from "./growth.ts";

/** What the schema allows of a group's numbers. */
export const GROUP_LIMITS = {
  count: { least: 1, most: 100_000 },
  interval: { least: 0, most: 600 },
  delay: { least: 0, most: 3600 },
  hp: GROUP_HP,
};

const NEW_GROUP = { count: 10, interval: 1.5, stagger: 3 };

function within(field: keyof typeof GROUP_LIMITS, value: number): number {
  return tidy(clamp(value, GROUP_LIMITS[field].least, GROUP_LIMITS[field].most));
}

/** A group of this kind as the pack would send it, a little after those that the wave has. */
export function newGroup(pack: Pack, kind: string, others: readonly Group[]): Group {
  const { size, endless } = tablesOf(pack).creeps.get(kind)!;
  const { count, interval } = endless ?? (size === "boss" ? { count: 1, interval: 1 } : NEW_GROUP);
  const latest = Math.max(...others.map(({ delay }) => delay + NEW_GROUP.stagger));
  const delay = within("delay", Math.min(latest, Math.floor(Math.max(...others.map(endOf)))));
  return { creep: kind, count, interval, delay, route: "each", hp: others.at(-1)?.hp ?? 1 };
}

export function startingAt(group: Group, seconds: number): Group {
  return { ...group, delay: within("delay", seconds) };
}

/** From its first creep to its last, as nearly as a gap in thousandths of a second allows. */
export function lasting(group: Group, seconds: number): Group {
  const gaps = usualCount(group) - 1;
  return gaps > 0 ? { ...group, interval: within("interval", Math.round((1000 * seconds) / gaps) / 1000) } : group;
}

/** A range keeps its width. */
export function counting(group: Group, count: number): Group {
  return withRange({ ...group, count }, count + (group.upTo ?? group.count) - group.count);
}

/** One that reaches no further than the count is no range. */
export function withRange(group: Group, upTo: number): Group {
  const { upTo: _, ...plain } = group;
  return upTo > group.count ? { ...plain, upTo: within("count", upTo) } : plain;
}

/** A boss comes alone, and a troop that takes a boss's place comes in its usual numbers. */
export function ofKind(pack: Pack, group: Group, kind: string): Group {
  const { creeps } = tablesOf(pack);
  const isBoss = (creep: string): boolean => creeps.get(creep)?.size === "boss";
  if (isBoss(kind) === isBoss(group.creep)) return { ...group, creep: kind };
  const { count, interval } = newGroup(pack, kind, []);
  return withRange({ ...group, creep: kind, count, interval }, count);
}
