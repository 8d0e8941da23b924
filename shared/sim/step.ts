import { MAX_TICKS } from "../content/units.ts";
import { sweepCreeps } from "./actors/creeps.ts";
import { clearAwayTowers } from "./actors/towers.ts";
import { measurePressure } from "./chronicle/pressure.ts";
import { COST } from "./costs.ts";
import { coolPowers } from "./heroes/cooldowns.ts";
import { pulseZones } from "./heroes/powers.ts";
import type { Match } from "./match.ts";
import { expirePurchases } from "./orders/purchases.ts";
import { noticeArrivals, resolveAbilities } from "./systems/abilities.ts";
import { attack } from "./systems/attacks.ts";
import { fight } from "./systems/fighting.ts";
import { eat, mow } from "./systems/lanes.ts";
import { leakArrivals } from "./systems/movement.ts";
import { flyShots } from "./systems/shots.ts";
import { spawnChildren, spawnWaves } from "./systems/spawning.ts";
import { springTraps } from "./systems/traps.ts";
import { keepTime, payIncome } from "./systems/upkeep.ts";
import { clearWaves, paceWaves } from "./systems/waves.ts";
import { noticeCrossings } from "./terrain/crossings.ts";
import { checkSizes, withinBudget } from "./within-budget.ts";

/** Advances a match by one tick. */
export function step(match: Match): void {
  if (match.world.phase === "playing") withinBudget(match, () => playTick(match));
}

function playTick(match: Match): void {
  const { world, budget } = match;
  world.tick++;
  budget.spend(COST.actor * (world.towers.length + world.creeps.length + world.shots.length));

  paceWaves(match);
  spawnWaves(match);
  payIncome(match);
  coolPowers(match.world);
  keepTime(match);
  expirePurchases(match);

  eat(match);
  mow(match);
  leakArrivals(match);
  noticeCrossings(match);

  noticeArrivals(match);
  flyShots(match);
  pulseZones(match);
  springTraps(match);
  attack(match);
  fight(match);

  resolveAbilities(match);
  spawnChildren(match);
  resolveAbilities(match);

  measurePressure(match);
  clearAwayTowers(match);
  sweepCreeps(match);
  clearWaves(match);
  checkSizes(match);
  judge(match);
}

/** Losing wins a tie. */
function judge({ world }: Match): void {
  if (world.lives === 0) world.phase = "lost";
  else if (world.wave > 0 && world.upcoming.length === 0 && world.waves.length === 0) world.phase = "won";
  else if (world.tick >= MAX_TICKS) world.phase = "ended";
}
