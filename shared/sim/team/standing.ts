import { refreshKits } from "../heroes/boons.ts";
import { setOnDuty } from "../heroes/heroes.ts";
import { lastWave, type Match } from "../match.ts";
import { counts, passOnUnclaimed } from "../orders/wallets.ts";
import type { Standing } from "../world.ts";
import { promiseCatchUp, teamSize } from "./income.ts";
import { answerTeam } from "./strength.ts";

/** Only those who play count: a seat does from its first command, and rests once it has long had gold and given none. */

const WAVES_UNTIL_REST = 2;

export function newStanding(): Standing {
  return { status: "new", isLate: false, granted: 0, promised: 0, hasActed: false, idleWaves: 0 };
}

/** A seat's command has been accepted. */
export function noteCommand(match: Match, seat: number): void {
  const { world } = match;
  const { standing } = world.seats[seat]!;
  if (!standing) return;
  standing.hasActed = true;
  if (standing.status === "counts") return;

  const team = world.team!;
  team.tooLate ||= isTooLate(match, standing);
  Object.assign(standing, {
    status: "counts",
    granted: standing.granted + standing.promised,
    promised: 0,
    idleWaves: 0,
  });
  team.most = Math.max(team.most, teamSize(world));
  passOnUnclaimed(world);
  promiseCatchUp(match);
  answerTeam(match);
  refreshKits(match);
  setOnDuty(match, seat);
}

/**
 * For a newcomer to join a team. One who was there from the start has as long to begin as it takes to rest, however
 * short the match.
 */
function isTooLate(match: Match, { status, isLate }: Standing): boolean {
  const { wave, seats } = match.world;
  const isLastWave = wave > 0 && wave === lastWave(match);
  return isLastWave && status === "new" && seats.some(counts) && (isLate || wave > WAVES_UNTIL_REST);
}

/** It counts no more, and what it was only promised is taken back. */
export function standDown(match: Match, index: number, status: "new" | "rests"): void {
  const seat = match.world.seats[index]!;
  if (!seat.standing) return;
  seat.gold -= seat.standing.promised;
  Object.assign(seat.standing, { status, promised: 0 });
  setOnDuty(match, index);
  refreshKits(match);
}

/** As a wave is about to begin. The last seat that counts never rests. */
export function restIdleSeats(match: Match): void {
  const { world, tables } = match;
  if (!world.team) return;
  const costs = [...tables.towers.values()].filter(({ isWall }) => !isWall).map(({ cost }) => cost);
  const cheapest = Math.min(...costs);
  // From the last seat, so that of a team that is all idle it is the first that stays.
  for (let index = world.seats.length - 1; index >= 0; index--) {
    const seat = world.seats[index]!;
    const standing = seat.standing!;
    if (!counts(seat)) continue;
    if (standing.hasActed) standing.idleWaves = 0;
    else if (seat.gold >= cheapest) standing.idleWaves++;
    standing.hasActed = false;
    if (standing.idleWaves >= WAVES_UNTIL_REST && teamSize(world) > 1) standDown(match, index, "rests");
  }
  promiseCatchUp(match);
}
