import { setImmediate as breathe } from "node:timers/promises";
import { MAX_SEATS } from "#shared/content/units.ts";
import type { Checkpoint } from "#shared/record/checkpoints.ts";
import { apply } from "#shared/sim/apply.ts";
import type { Match } from "#shared/sim/match.ts";
import { withTowerIdsShifted } from "#shared/sim/orders/forms.ts";
import type { LogEntry } from "#shared/sim/orders/order.ts";
import type { JobPool } from "../jobs/pool.ts";
import { restoreFrom } from "../jobs/replays.ts";
import { LOG_PAGE } from "../store/matches.ts";
import { type Player, takeSeatAs } from "./roster.ts";

export type Earlier = { match: Match; checkpoints: Checkpoint[] };

const SEATS = Array.from({ length: MAX_SEATS }, (_, seat) => seat);

/** However often it is asked for, a lost match is replayed once. */
const replays = new WeakMap<Match, Promise<Earlier>>();

/** A lost match as it was at the start of its last wave. Rejects with a `JobError` if that cannot be worked out now. */
export function backToLastWave(jobs: JobPool, lost: Match): Promise<Earlier> {
  if (!replays.has(lost)) {
    const replaying = replay(jobs, lost);
    replaying.catch(() => replays.delete(lost));
    replays.set(lost, replaying);
  }
  return replays.get(lost)!;
}

/** The towers get new ids, since those of the abandoned wave must never be used again. */
async function replay(jobs: JobPool, { pack, settings: old, rules, world, log: played }: Match): Promise<Earlier> {
  const shift = world.towersBuilt;
  const settings = { ...old, firstTower: old.firstTower + shift };
  const log: LogEntry[] = [];
  const logPages: string[] = [];
  for (let i = 0; i < played.length; i += LOG_PAGE) {
    const page = played
      .slice(i, i + LOG_PAGE)
      .map((entry) => ({ ...entry, order: withTowerIdsShifted(entry.order, shift) }));
    log.push(...page);
    logPages.push(JSON.stringify(page).slice(1, -1));
    await breathe();
  }
  const terms = { pack, settings, rules: rules.version };
  const earlier = await jobs.run("replayToWave", { terms, logPages, wave: world.wave });
  const match = restoreFrom({ pack, settings, rules }, earlier, log.slice(0, earlier.entries));
  return { match, checkpoints: earlier.checkpoints };
}

/** Fits an earlier moment to those who are here now. Whoever had no seat then takes over an unwanted one, or else a new one. */
export function reseat(match: Match, players: readonly Player[]): void {
  const { seats } = match.world;
  for (const player of players) if (player.seat !== undefined && player.seat >= seats.length) player.seat = undefined;
  const isWanted = (seat: number): boolean => players.some((player) => player.seat === seat);
  for (const player of players) player.seat ??= SEATS.find((seat) => !isWanted(seat));
  for (const player of players.toSorted((a, b) => a.seat! - b.seat!))
    if (!seats[player.seat!]?.taken) apply(match, player.seat!, takeSeatAs(player));
  for (const seat of SEATS) if (!isWanted(seat) && seats[seat]?.taken) apply(match, seat, { type: "leave-seat" });
}
