import { MAX_CREEPS, toTicks } from "../../content/units.ts";
import { randomBelow } from "../../math/random.ts";
import { addCreep } from "../actors/creeps.ts";
import { COST } from "../costs.ts";
import type { Match } from "../match.ts";
import { noteWayTaken } from "../orders/purchases.ts";
import type { Wave, WaveGroup, World } from "../world.ts";

/** Brings on the creeps that the waves' timelines have due. At the limit of live creeps, they wait. */
export function spawnWaves(match: Match): void {
  for (const wave of match.world.waves) {
    match.budget.spend(COST.found * wave.spawning.length);
    for (const progress of wave.spawning) {
      const { group } = progress;
      while (progress.spawned < group.count && isDue(match, wave, group, progress.spawned)) {
        spawn(match, wave, group, progress.spawned++);
      }
      if (progress.spawned === group.count) wave.spawning = wave.spawning.filter((other) => other !== progress);
    }
  }
}

function isDue(match: Match, wave: Wave, group: WaveGroup, nth: number): boolean {
  return match.world.tick >= wave.beganAt + toTicks(group.delay + nth * group.interval) && hasRoom(match);
}

function hasRoom(match: Match): boolean {
  return match.creeps.size < MAX_CREEPS;
}

function spawn(match: Match, wave: Wave, group: WaveGroup, nth: number): void {
  const { index, flies } = match.tables.creeps.get(group.creep)!;
  const entry = entryFor(match.world, wave, group, nth);
  const { ground, air } = match.world.entries[entry]!;
  if (!flies) noteWayTaken(match);
  addCreep(match, wave, {
    spec: index,
    entry,
    route: flies ? air : ground,
    distance: 0,
    strength: wave.strength * group.hp,
  });
}

function entryFor(world: World, { fronts }: Wave, { route }: WaveGroup, nth: number): number {
  if (typeof route === "number") return route - 1;
  const count = fronts?.open.length ?? world.entries.length;
  const turn = route === "random" ? randomBelow(world, count) : nth % count;
  return fronts?.open[turn] ?? turn;
}

export function spawnChildren(match: Match): void {
  for (const wave of match.world.waves) {
    if (wave.children.length === 0 || !hasRoom(match)) continue;
    for (const birth of wave.children.splice(0, MAX_CREEPS - match.creeps.size)) addCreep(match, wave, birth);
  }
}
