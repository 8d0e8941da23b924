import type { MapRow } from "../../content/schema/map.ts";
import { COST } from "../costs.ts";
import type { Match } from "../match.ts";
import { stretchesIn } from "../space/creep-index.ts";
import type { Route } from "../space/trajectory.ts";
import type { Tower, Wave, WaveGroup } from "../world.ts";
import { teamSize } from "./income.ts";

/** A map's route can ask for a number of seats. With a larger team more lairs open, and more creeps come. */

/** The indexes of the routes whose lairs are open to so many seats. Were none open, all would be. */
export function openEntries({ fronts }: Pick<MapRow, "fronts">, entries: number, seats: number): number[] {
  const all = Array.from({ length: entries }, (_, entry) => entry);
  const open = all.filter((entry) => !fronts.some((front) => front.route === entry + 1 && seats < front.seats));
  return open.length > 0 ? open : all;
}

/** What the `open` lairs send of a wave. Each sends as many as one of the `alone` lairs of a lone player does. */
export function sentFrom(written: WaveGroup[], open: number[], alone: number): WaveGroup[] {
  return written.flatMap((group) => {
    if (typeof group.route === "number") return open.includes(group.route - 1) ? [{ ...group }] : [];
    const times = open.length / alone;
    return [{ ...group, count: Math.round(group.count * times), interval: group.interval / times }];
  });
}

/** A wave's groups as the team meets them now. */
export function onOpenFronts(
  { map, world }: Match,
  written: WaveGroup[],
): { groups: WaveGroup[]; fronts?: Wave["fronts"] } {
  if (map.fronts.length === 0) return { groups: written };
  const alone = openEntries(map, world.entries.length, 1);
  const open = openEntries(map, world.entries.length, teamSize(world));
  const meet = (entries: number[]): WaveGroup[] => sentFrom(written, entries, alone.length);
  const total = (groups: WaveGroup[]): number => groups.reduce((sum, { count }) => sum + count, 0);
  const groups = meet(open);
  return { groups, fronts: { open, crowd: Math.max(1, total(groups) / (total(meet(alone)) || total(groups) || 1)) } };
}

/** The stretches of the ways from open lairs that lie in a tower's range, by distance along each. */
export function roadsNear(match: Match, tower: Tower): { route: Route; from: number; to: number }[] {
  const { world, map, creepIndex } = match;
  match.budget.spend(COST.glance * (creepIndex.corners + world.entries.length * (1 + map.fronts.length)));
  const ways = new Set(openEntries(map, world.entries.length, teamSize(world)).map((i) => world.entries[i]!.ground));
  return stretchesIn(creepIndex, tower, tower.range, false)
    .filter(({ index, sureFrom, sureTo }) => ways.has(index.route.id) && sureTo > sureFrom)
    .map(({ index, sureFrom, sureTo }) => ({ route: index.route, from: sureFrom, to: sureTo }));
}
