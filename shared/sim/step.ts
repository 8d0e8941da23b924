import { sweepCreeps } from "./creeps.ts";
import type { Match } from "./match.ts";
import { attack } from "./systems/attacks.ts";
import { moveCreeps } from "./systems/movement.ts";
import { flyShots } from "./systems/shots.ts";
import { clearWaves, spawnWaves } from "./systems/waves.ts";

/** Advances a match by one tick. */
export function step(match: Match): void {
  if (match.world.phase !== "playing") return;
  match.world.tick++;
  spawnWaves(match);
  moveCreeps(match);
  flyShots(match);
  attack(match);
  sweepCreeps(match);
  clearWaves(match);
  judge(match);
}

function judge({ world }: Match): void {
  if (world.lives === 0) world.phase = "lost";
}
