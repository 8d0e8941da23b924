import type { MapRow } from "../../content/schema/map.ts";
import { COST } from "../costs.ts";
import type { Match } from "../match.ts";
import { Stretches } from "../space/stretches.ts";
import type { Route } from "../space/trajectory.ts";
import { opensAt, roundGates } from "../terrain/gates.ts";
import type { Tower, Wave, WaveGroup } from "../world.ts";
import { teamSize } from "./income.ts";

/** A map's route can ask for a number of seats. With a larger team more lairs open, and more creeps come. */

/** The indexes of the routes that are open to so many seats in a wave. Were none open, all would be. */
export function openEntries(
  map: Pick<MapRow, "fronts" | "gates">,
  entries: number,
  seats: number,
  wave: number,
): number[] {
  const all = Array.from({ length: entries }, (_, entry) => entry);
  const wantsMore = (entry: number): boolean =>
    map.fronts.some((front) => front.route === entry + 1 && seats < front.seats);
  const open = all.filter((entry) => !wantsMore(entry) && wave >= opensAt(map, entry));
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

/** The groups of the next wave, or of another, as the team would meet them now. */
export function onOpenFronts(
  { map, world }: Match,
  written: WaveGroup[],
  wave = world.wave + 1,
): { groups: WaveGroup[]; fronts?: Wave["fronts"] } {
  if (map.fronts.length + map.gates.length === 0) return { groups: written };
  const alone = openEntries(map, world.entries.length, 1, wave);
  const open = openEntries(map, world.entries.length, teamSize(world), wave);
  const meet = (entries: number[]): WaveGroup[] => sentFrom(roundGates(map, written, wave), entries, alone.length);
  const total = (groups: WaveGroup[]): number => groups.reduce((sum, { count }) => sum + count, 0);
  const groups = meet(open);
  return { groups, fronts: { open, crowd: Math.max(1, total(groups) / (total(meet(alone)) || total(groups) || 1)) } };
}

/** The stretches of the ways that are open to the next wave and lie in a tower's range, by distance along each. */
export function roadsNear(match: Match, tower: Tower): { route: Route; from: number; to: number }[] {
  const { world, map, creepIndex } = match;
  match.budget.spend(
    COST.glance * (creepIndex.corners + world.entries.length * (1 + map.fronts.length + map.gates.length)),
  );
  const open = openEntries(map, world.entries.length, teamSize(world), world.wave + 1);
  const ways = new Set(open.map((i) => world.entries[i]!.ground));
  const near = creepIndex.finder.fill(new Stretches(), tower, tower.range, false);
  return Array.from({ length: near.count }, (_, i) => ({
    route: near.routeIndex(i).route,
    from: near.sureFrom(i),
    to: near.sureTo(i),
  })).filter(({ route, from, to }) => ways.has(route.id) && to > from);
}
