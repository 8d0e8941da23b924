import type { Selectable } from "kysely";
import { type MatchChanges, writeMatch } from "./matches.ts";
import type { Database, Tables } from "./tables.ts";

/** The rooms' rows, and which process holds each. */

/** Milliseconds for which a process counts as alive after it has said so. */
export const LEASE = 8000;

/** What a room has not saved yet. Writing it twice does no harm, since a commit's answer can be lost. */
export interface RoomChanges {
  code: string;
  epoch: number;
  /** Whether its row may not exist yet. A new room has a `body` and `progress`. */
  isNew?: boolean;
  body?: string;
  progress?: { matchId: string; tick: number };
  matches: MatchChanges[];
  /** Set when the room closes. */
  parting?: "keep" | "forget";
}

/** Returns whether the room is still this owner's. Its row comes first in a write, and so fences off all the rest. */
export async function writeRoom(db: Database, owner: string, changes: RoomChanges): Promise<boolean> {
  const { code, epoch, isNew, body, progress, matches, parting } = changes;
  const fields = {
    owner: parting ? null : owner,
    updated_at: Date.now(),
    ...(body && { body }),
    ...(progress && { match_id: progress.matchId, tick: progress.tick }),
  };
  if (isNew) {
    const row = { code, epoch, ...fields } as Tables["rooms"];
    await db
      .insertInto("rooms")
      .values(row)
      .onConflict((clash) => clash.doNothing())
      .execute();
  }
  const update = db.updateTable("rooms").set(fields).where("code", "=", code).where("epoch", "=", epoch);
  if ((await update.executeTakeFirst()).numUpdatedRows === 0n) return false;

  for (const match of matches) await writeMatch(db, match);
  if (parting === "forget") await db.deleteFrom("rooms").where("code", "=", code).execute();
  return true;
}

/** `alive_until` is its owner's, and `rules` and `pack_version` are its match's. */
export interface FoundRoom extends Pick<Tables["rooms"], "epoch" | "owner"> {
  alive_until: number | null;
  rules: number | null;
  pack_version: string | null;
}

export function findRoom(db: Database, code: string): Promise<FoundRoom | undefined> {
  return db
    .selectFrom("rooms")
    .leftJoin("processes", "processes.id", "rooms.owner")
    .leftJoin("matches", "matches.id", "rooms.match_id")
    .select(["epoch", "owner", "alive_until", "rules", "pack_version"])
    .where("code", "=", code)
    .executeTakeFirst();
}

/** Takes a room over from the epoch before, after which its old owner can add nothing. Nothing if another was quicker. */
export async function claimRoom(
  db: Database,
  code: string,
  epoch: number,
  owner: string,
): Promise<Selectable<Tables["rooms"]> | undefined> {
  const claim = db
    .updateTable("rooms")
    .set({ epoch, owner })
    .where("code", "=", code)
    .where("epoch", "=", epoch - 1);
  if ((await claim.executeTakeFirst()).numUpdatedRows === 0n) return undefined;
  return db.selectFrom("rooms").selectAll().where("code", "=", code).executeTakeFirst();
}

/** Lets go of a room that was claimed and could not be opened, so that another process need not wait for this one. */
export async function unclaimRoom(db: Database, code: string, epoch: number, owner: string): Promise<void> {
  await db
    .updateTable("rooms")
    .set({ owner: null })
    .where((row) => row.and({ code, epoch, owner }))
    .execute();
}

export async function renewLease(db: Database, owner: string): Promise<void> {
  const alive = { alive_until: Date.now() + LEASE };
  await db
    .insertInto("processes")
    .values({ id: owner, ...alive })
    .onConflict((clash) => clash.column("id").doUpdateSet(alive))
    .execute();
}
