import type { Selectable } from "kysely";
import { type Pack, pack as packSchema } from "#shared/content/schema/pack.ts";
import { wholeCoins } from "#shared/content/units.ts";
import type { Checkpoint } from "#shared/record/checkpoints.ts";
import { resultOf } from "#shared/record/record.ts";
import { restoreMatch } from "#shared/sim/create.ts";
import type { Match } from "#shared/sim/match.ts";
import type { LogEntry } from "#shared/sim/orders/order.ts";
import { playLog } from "#shared/sim/playback.ts";
import { rulesOf } from "#shared/sim/rules.ts";
import { versionOf } from "../packs.ts";
import type { Draft } from "./journal.ts";
import type { Database, Tables } from "./tables.ts";

/** A match, with what is kept about it beside its world. */
export interface Play {
  id: string;
  match: Match;
  checkpoints: Checkpoint[];
  /** Who had each seat last, and the token hashes of all who ever had one. */
  names: string[];
  members: Set<string>;
  bots: boolean;
  ranked: boolean;
}

/** Rows in one statement, well within both databases' limits on parameters. */
const CHUNK = 2000;

/** Remembers how much of a match is in the store, and drafts the rest. */
export class MatchSaver {
  readonly play: Play;
  #entries: number;
  #headline = "";

  constructor(play: Play, savedEntries = 0) {
    this.play = play;
    this.#entries = savedEntries;
  }

  get isSaved(): boolean {
    return this.#entries === this.play.match.log.length && this.#headline === this.#headlineNow();
  }

  /** The row is written anew when this changes. Each new checkpoint brings a snapshot, which bounds recovery. */
  #headlineNow(): string {
    const { match, checkpoints, names, members, ranked } = this.play;
    return [match.world.phase, match.world.wave, checkpoints.length, members.size, ranked, ...names].join();
  }

  draft(): Draft {
    const { id, match, members } = this.play;
    const [from, headline, isNew] = [this.#entries, this.#headlineNow(), this.#headline === ""];
    const entries = match.log
      .slice(from)
      .map((entry, i) => ({ match_id: id, number: from + i, entry: JSON.stringify(entry) }));
    const row = headline === this.#headline ? undefined : rowOf(this.play);
    const people = [...members].map((hash) => ({ match_id: id, token_hash: hash }));
    return {
      async write(db) {
        if (isNew) await savePack(db, match.pack);
        if (row)
          await db
            .insertInto("matches")
            .values(row)
            .onConflict((clash) =>
              clash
                .column("id")
                .doUpdateSet(({ ref }) =>
                  Object.fromEntries(Object.keys(row).map((key) => [key, ref(`excluded.${key as "id"}`)])),
                ),
            )
            .execute();
        if (row && people.length > 0)
          await db
            .insertInto("members")
            .values(people)
            .onConflict((clash) => clash.doNothing())
            .execute();
        for (let i = 0; i < entries.length; i += CHUNK) {
          await db
            .insertInto("entries")
            .values(entries.slice(i, i + CHUNK))
            .onConflict((clash) => clash.doNothing())
            .execute();
        }
      },
      committed: () => void ([this.#entries, this.#headline] = [from + entries.length, headline]),
    };
  }
}

function rowOf({ id, match, checkpoints, names, bots, ranked }: Play): Tables["matches"] {
  const { pack, settings, world, log } = match;
  return {
    id,
    pack: pack.id,
    pack_version: versionOf(pack),
    rules: match.rules.version,
    map: settings.map,
    mode: settings.mode,
    settings: JSON.stringify(settings),
    seats: world.seats.length,
    names: JSON.stringify(names),
    bots: Number(bots),
    ranked: Number(ranked),
    phase: world.phase,
    wave: world.wave,
    score: wholeCoins(world.score),
    towers_built: world.towersBuilt,
    checkpoints: JSON.stringify(checkpoints),
    snapshot: JSON.stringify(world),
    snapshot_entries: log.length,
    result: world.phase === "playing" ? null : JSON.stringify(resultOf(match)),
    updated_at: Date.now(),
  };
}

async function savePack(db: Database, pack: Pack): Promise<void> {
  const version = versionOf(pack);
  if (await db.selectFrom("packs").select("version").where("version", "=", version).executeTakeFirst()) return;
  await db
    .insertInto("packs")
    .values({ version, body: JSON.stringify(pack) })
    .onConflict((clash) => clash.doNothing())
    .execute();
}

/** Matches on one version share one object, and so its compiled tables. */
const loadedPacks = new Map<string, Pack>();

export async function loadPackVersion(db: Database, version: string): Promise<Pack | undefined> {
  if (!loadedPacks.has(version)) {
    const row = await db.selectFrom("packs").select("body").where("version", "=", version).executeTakeFirst();
    if (!row) return undefined;
    // Parsing fills in the defaults of fields that the schema has gained since.
    const pack = packSchema.parse(JSON.parse(row.body));
    versionOf(pack, version);
    loadedPacks.set(version, pack);
  }
  return loadedPacks.get(version);
}

export interface StoredMatch {
  row: Selectable<Tables["matches"]>;
  pack: Pack;
  log: LogEntry[];
}

export async function loadMatch(db: Database, id: string): Promise<StoredMatch | undefined> {
  const row = await db.selectFrom("matches").selectAll().where("id", "=", id).executeTakeFirst();
  if (!row) return undefined;
  const entries = await db.selectFrom("entries").select("entry").where("match_id", "=", id).orderBy("number").execute();
  return {
    row,
    pack: (await loadPackVersion(db, row.pack_version))!,
    log: entries.map(({ entry }) => JSON.parse(entry)),
  };
}

/** From its last snapshot, on through the rest of its log to `tick`. */
export async function resumePlay(db: Database, id: string, tick: number): Promise<Play | undefined> {
  const stored = await loadMatch(db, id);
  if (!stored) return undefined;
  const { row, pack, log } = stored;
  const match = restoreMatch(
    { pack, settings: JSON.parse(row.settings), rules: rulesOf(row.rules)! },
    JSON.parse(row.snapshot),
    log.slice(0, row.snapshot_entries),
  );
  const refused = playLog(match, log, Math.max(tick, log.at(-1)?.tick ?? 0));
  if (refused)
    throw new Error(`match ${id} does not replay: its ${refused.order.type} at tick ${refused.tick} was refused`);
  const members = await db.selectFrom("members").select("token_hash").where("match_id", "=", id).execute();
  return {
    id,
    match,
    checkpoints: JSON.parse(row.checkpoints),
    names: JSON.parse(row.names),
    members: new Set(members.map((member) => member.token_hash)),
    bots: row.bots === 1,
    ranked: row.ranked === 1,
  };
}
