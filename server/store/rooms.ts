import { type Selectable, sql } from "kysely";
import { type MatchChanges, matchSteps } from "./matches.ts";
import { pagesOf, type Step, step } from "./script.ts";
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

/** Rooms in one statement. */
const ROOMS_A_PAGE = 500;

/**
 * The script for some rooms' changes, with as many statements for a hundred rooms as for one. The rooms' rows come first,
 * and fence off all the rest: it is rolled back if another process has taken any of them.
 */
export function* roomSteps(db: Database, owner: string, rooms: RoomChanges[]): Generator<Step> {
  const now = Date.now();
  for (const page of pagesOf(rooms, ROOMS_A_PAGE)) {
    const newRows = page
      .filter(({ isNew }) => isNew)
      .map(({ code, epoch }) => ({ code, epoch, body: "", match_id: "", tick: 0, updated_at: now }));
    if (newRows.length > 0)
      yield step(
        db
          .insertInto("rooms")
          .values(newRows)
          .onConflict((clash) => clash.doNothing()),
      );

    const values = page.map(({ code, epoch, parting, body = null, progress }) => {
      const { matchId = null, tick = null } = progress ?? {};
      return sql`(${code}, ${epoch}, ${parting ? null : owner}, ${body}, ${matchId}, ${tick})`;
    });
    const update = sql`update rooms set
        updated_at = ${now}, owner = v.column3, body = coalesce(v.column4, body),
        match_id = coalesce(v.column5, match_id), tick = coalesce(cast(v.column6 as integer), tick)
      from (values ${sql.join(values)}) as v
      where code = v.column1 and epoch = cast(v.column2 as integer)`;
    yield { query: update.compile(db), mustChange: page.length };
  }

  yield* matchSteps(
    db,
    rooms.flatMap(({ matches }) => matches),
  );
  const forgotten = rooms.filter(({ parting }) => parting === "forget").map(({ code }) => code);
  for (const codes of pagesOf(forgotten, ROOMS_A_PAGE)) yield step(db.deleteFrom("rooms").where("code", "in", codes));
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

export function leaseStep(db: Database, owner: string): Step {
  const alive = { alive_until: Date.now() + LEASE };
  return step(
    db
      .insertInto("processes")
      .values({ id: owner, ...alive })
      .onConflict((clash) => clash.column("id").doUpdateSet(alive)),
  );
}
