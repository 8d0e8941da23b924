import { setImmediate as breathe } from "node:timers/promises";
import { ServerError } from "@colyseus/core";
import { JoinError } from "#shared/protocol/closing.ts";
import type { LogEntry } from "#shared/sim/orders/order.ts";
import { CURRENT_RULES, type Rules, rulesOf } from "#shared/sim/rules.ts";
import { JobError } from "../jobs/pool.ts";
import { restoreFrom, type Snapshot } from "../jobs/replays.ts";
import type { Services } from "../services.ts";
import { findSharedMap } from "../sharing/finding.ts";
import { loadMatch, loadMembers, type Play } from "../store/matches.ts";
import { claimRoom, findRoom, unclaimRoom } from "../store/rooms.ts";
import type { Game } from "./game.ts";
import { restoreRoom, type SavedRoom } from "./saved-room.ts";

/** How a saved room comes back: it is found, claimed, and played on from its last snapshot. */

export function noSuchRoom(): ServerError {
  return new ServerError(JoinError.noRoom, "No room has that code. It may have been mistyped, or expired.");
}

export function movingRoom(): ServerError {
  return tryAgain("The room is closing or moving to another server.");
}

function tryAgain(why: string): ServerError {
  return new ServerError(JoinError.unavailable, `${why} Try again in a moment.`);
}

/** The epoch of a saved room that this process may take over. It only reads, so a room that is refused is untouched. */
export function epochIfFree(services: Services, code: string): Promise<number> {
  return inspect(services, code).catch((error) => Promise.reject(refusalFor(services, code, error)));
}

/** Takes the room over from the epoch `seen`. If it throws, the room is as it was and anyone may try again. */
export async function recoverRoom(
  services: Services,
  code: string,
  seen: number,
): Promise<{ game: Game; epoch: number }> {
  const { store, packs } = services;
  const epoch = seen + 1;
  try {
    const row = await claimRoom(store.db, code, epoch, store.owner);
    if (!row) throw movingRoom();
    const play = await recoverPlay(services, row.match_id, row.tick);
    const saved: SavedRoom = JSON.parse(row.body);
    // If it is gone, a match goes on with its own copy, and a lobby takes the pack's first map.
    const sharedMap = await findSharedMap(services, saved.setup.sharedMap);
    return { game: restoreRoom(code, packs, saved, play, sharedMap), epoch };
  } catch (error) {
    await unclaimRoom(store.db, code, epoch, store.owner).catch(() => {});
    throw refusalFor(services, code, error);
  }
}

function refusalFor({ log }: Services, code: string, error: unknown): ServerError {
  if (error instanceof ServerError) return error;
  log.warn({ room: code, err: error }, "a saved room could not be reopened");
  return tryAgain(error instanceof JobError ? error.message : "Saved matches cannot be reached right now.");
}

async function inspect({ store, cluster }: Services, code: string): Promise<number> {
  await store.writes.settle();
  // The store holds an older match than the one that its players left.
  if (store.writes.hasUnsaved(code)) throw tryAgain("The last of this match is still being saved.");
  const saved = await findRoom(store.db, code);
  if (!saved) throw noSuchRoom();
  // A lone server has no one to wait for: the owner can only be its own last run.
  if (cluster && saved.owner !== store.owner && (saved.alive_until ?? 0) > Date.now()) throw movingRoom();
  if (saved.rules !== null) knownRules(saved.rules);
  if (saved.pack_version !== null) await store.packs.load(saved.pack_version);
  return saved.epoch;
}

export function knownRules(version: number): Rules {
  const rules = rulesOf(version);
  if (rules) return rules;
  throw new ServerError(
    JoinError.tooNew,
    `This match was saved by a newer Holdline (rules ${version}; this server knows up to ${CURRENT_RULES.version}). ` +
      "It has not been changed. Upgrade the server to go on with it.",
  );
}

async function recoverPlay({ store, jobs }: Services, id: string, tick: number): Promise<Play | undefined> {
  const stored = await loadMatch(store.db, id);
  if (!stored) return undefined;
  const { row, logPages } = stored;
  const rules = knownRules(row.rules);
  const [pack, settings] = [(await store.packs.load(row.pack_version))!, JSON.parse(row.settings)];
  const log: LogEntry[] = [];
  for (const page of logPages) {
    log.push(...JSON.parse(`[${page}]`));
    await breathe();
  }

  let snapshot: Snapshot = { world: row.snapshot, chronicle: row.chronicle };
  const rest = log.slice(row.snapshot_entries);
  if (rest.length > 0 || JSON.parse(row.snapshot).tick < tick) {
    const terms = { pack, settings, rules: rules.version };
    snapshot = await jobs.run("playOn", { ...snapshot, terms, log: rest, tick });
  }
  return {
    id,
    match: restoreFrom({ pack, settings, rules }, snapshot, log),
    checkpoints: JSON.parse(row.checkpoints),
    names: JSON.parse(row.names),
    members: new Set(await loadMembers(store.db, id)),
    credits: new Map(JSON.parse(row.credits ?? "[]")),
    bots: row.bots === 1,
    ranked: row.ranked === 1,
  };
}
