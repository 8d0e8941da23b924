import { sweepCreeps } from "./actors/creeps.ts";
import { sweepTowers } from "./actors/towers.ts";
import { changed, type Match } from "./match.ts";

/** Plays a tick, an order or the start of a match. If that passes a limit, the match ends where it stands. */
export function withinBudget(match: Match, play: () => void): void {
  const limit = match.budget.attempt(match.rules.limits, play);
  if (!limit) return;
  match.triggered.length = 0;
  sweepTowers(match);
  sweepCreeps(match);
  match.world.phase = "ended";
  match.world.limit = limit;
  // Any of them may have been cut off between a change and the telling of it.
  for (const actor of [...match.world.towers, ...match.fighters.values(), ...match.world.creeps]) changed(match, actor);
}

/** Holds what can pile up from tick to tick to its limit. */
export function checkSizes({ world, budget, creepIndex, sentries }: Match): void {
  let children = 0;
  for (const wave of world.waves) children += wave.children.length;
  let buffs = creepIndex.buffs + sentries.buffs;
  for (const fighter of world.fighters ?? []) buffs += fighter.buffs.length;

  budget.hold("shots", world.shots.length + (world.traps?.length ?? 0) + (world.zones?.length ?? 0));
  budget.hold("waves", world.waves.length);
  budget.hold("children", children);
  budget.hold("buffs", buffs);
  budget.hold("routes", creepIndex.corners);
}
