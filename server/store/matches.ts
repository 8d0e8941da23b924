import type { Insertable, Selectable } from "kysely";
import { playKeyOf } from "#shared/content/play-key.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { hasHostsTwists, starsFor } from "#shared/content/stars.ts";
import { wholeCoins } from "#shared/content/units.ts";
import { titleOf } from "#shared/content/variants/title.ts";
import type { Checkpoint } from "#shared/record/checkpoints.ts";
import { resultOf } from "#shared/record/record.ts";
import type { Match } from "#shared/sim/match.ts";
import type { LogEntry } from "#shared/sim/orders/order.ts";
import { towersKept } from "#shared/sim/orders/purchases.ts";
import { versionOf } from "../packs.ts";
import { packStep } from "./packs.ts";
import { pagesOf, type Step, step } from "./script.ts";
import type { Database, Tables } from "./tables.ts";

/** A match's row, its log and those who played in it. */

/** A match, with what is kept about it beside its world. */
export interface Play {
  id: string;
  match: Match;
  checkpoints: Checkpoint[];
  /** Who played in each seat last, and the token hashes of all who ever had one. */
  names: string[];
  members: Set<string>;
  /** The name of each `person` whose seat has counted, and whether a bot's has. */
  credits: Map<string, string>;
  bots: boolean;
  /** False once it has been retried. */
  ranked: boolean;
}

export function isRanked({ ranked, match }: Play): boolean {
  return ranked && !match.world.team?.tooLate;
}

/** A copy of what is to be written, which the match can play on from. */
export interface MatchChanges {
  id: string;
  pack?: Pack;
  row?: Insertable<Tables["matches"]>;
  members: string[];
  /** The log from the entry numbered `from`. */
  from: number;
  entries: LogEntry[];
}

/** Rows in one statement: well within both databases' limits on parameters, and quick enough to read between ticks. */
export const LOG_PAGE = 2000;

/** The log `from` this entry on and, if asked for, the match's row with a snapshot, and its pack. */
export function matchChanges(play: Play, wanted: { from: number; withRow: boolean; withPack: boolean }): MatchChanges {
  const { id, match, members } = play;
  const { from, withRow, withPack } = wanted;
  return {
    id,
    pack: withPack ? match.pack : undefined,
    row: withRow ? rowOf(play) : undefined,
    members: withRow ? [...members] : [],
    from,
    entries: match.log.slice(from),
  };
}

/** A pack has only so many maps, stages and challenges. Days, shared maps and sets of twists have no end. */
function hasLastingTable(pack: Pack): boolean {
  return !pack.variant || (!!pack.variant.stage && !hasHostsTwists(pack));
}

function rowOf(play: Play): Insertable<Tables["matches"]> {
  const { id, match, checkpoints, names, credits, bots } = play;
  const { pack, settings, rules, world, log } = match;
  const { phase, lives, team } = world;
  return {
    id,
    pack: pack.id,
    pack_version: versionOf(pack),
    rules: rules.version,
    play_key: playKeyOf(pack, settings.map, settings.mode),
    scoring: rules.scoring,
    map: settings.map,
    mode: settings.mode,
    variant: pack.variant ? JSON.stringify(pack.variant) : null,
    title: titleOf(pack, settings.map),
    stars: starsFor({ phase, lives, mode: settings.mode, ranked: play.ranked, tooLate: !!team?.tooLate }, pack),
    table_lasts: Number(hasLastingTable(pack)),
    settings: JSON.stringify(settings),
    seats: Math.max(1, world.team?.most ?? world.seats.length),
    names: JSON.stringify(names),
    credits: JSON.stringify([...credits]),
    bots: Number(bots),
    ranked: Number(isRanked(play)),
    phase,
    wave: world.wave,
    score: wholeCoins(world.score),
    towers_built: towersKept(world),
    checkpoints: JSON.stringify(checkpoints),
    snapshot: JSON.stringify(world),
    snapshot_entries: log.length,
    chronicle: JSON.stringify(match.chronicle),
    result: world.phase === "playing" ? null : JSON.stringify(resultOf(match)),
    updated_at: Date.now(),
  };
}

/** Matches' rows in one statement. Each holds a snapshot. */
const ROWS_A_PAGE = 20;

/** A page of each table at a time, so that whoever takes them can let ticks go on in between. */
export function* matchSteps(db: Database, matches: MatchChanges[]): Generator<Step> {
  for (const pack of new Set(matches.flatMap(({ pack }) => pack ?? []))) yield packStep(db, pack);

  for (const rows of pagesOf(
    matches.flatMap(({ row }) => row ?? []),
    ROWS_A_PAGE,
  )) {
    const columns = Object.keys(rows[0]!) as (keyof Tables["matches"])[];
    yield step(
      db
        .insertInto("matches")
        .values(rows)
        .onConflict((clash) =>
          clash
            .column("id")
            .doUpdateSet(({ ref }) => Object.fromEntries(columns.map((key) => [key, ref(`excluded.${key}`)]))),
        ),
    );
  }

  const members = matches.flatMap(({ id, members }) => members.map((hash) => ({ match_id: id, token_hash: hash })));
  for (const page of pagesOf(members, LOG_PAGE)) yield insertMissing(db, "members", page);

  const logged = matches.flatMap(({ id, from, entries }) =>
    entries.map((entry, i) => ({ id, number: from + i, entry })),
  );
  for (const page of pagesOf(logged, LOG_PAGE)) {
    const rows = page.map(({ id, number, entry }) => ({ match_id: id, number, entry: JSON.stringify(entry) }));
    yield insertMissing(db, "entries", rows);
  }
}

function insertMissing<T extends "members" | "entries">(db: Database, table: T, rows: Tables[T][]): Step {
  return step(
    db
      .insertInto<"members" | "entries">(table)
      .values(rows)
      .onConflict((clash) => clash.doNothing()),
  );
}

export interface StoredMatch {
  row: Selectable<Tables["matches"]>;
  /** Each is some entries of the log as JSON, with commas between. A long log is never parsed in one go. */
  logPages: string[];
}

export async function loadMatch(db: Database, id: string): Promise<StoredMatch | undefined> {
  const row = await db.selectFrom("matches").selectAll().where("id", "=", id).executeTakeFirst();
  if (!row) return undefined;
  const log = db.selectFrom("entries").select("entry").where("match_id", "=", id).orderBy("number").limit(LOG_PAGE);
  const logPages: string[] = [];
  for (;;) {
    const page = await log.where("number", ">=", logPages.length * LOG_PAGE).execute();
    if (page.length > 0) logPages.push(page.map(({ entry }) => entry).join());
    if (page.length < LOG_PAGE) return { row, logPages };
  }
}

export async function loadMembers(db: Database, id: string): Promise<string[]> {
  const members = await db.selectFrom("members").select("token_hash").where("match_id", "=", id).execute();
  return members.map((member) => member.token_hash);
}
