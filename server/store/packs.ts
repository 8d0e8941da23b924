import { ServerError } from "@colyseus/core";
import type { Pack } from "#shared/content/schema/pack.ts";
import { readStoredPack } from "#shared/content/stored.ts";
import { JoinError } from "#shared/protocol/closing.ts";
import { versionOf } from "../packs.ts";
import { RecentMap } from "../recent-map.ts";
import { type Step, step } from "./script.ts";
import type { Database } from "./tables.ts";

/** The versions of packs that matches were played on. */

/** How many are kept in memory, beside those that open rooms hold. */
export const CACHED_PACKS = 16;

/** Its message says why, in words for a player. */
export class UnreadablePackError extends ServerError {
  constructor(message: string) {
    super(JoinError.tooNew, message);
  }
}

export class StoredPacks {
  readonly #db: Database;
  /** Matches on one version share one object, and so its compiled tables. */
  readonly #cache = new RecentMap<string, Pack>(CACHED_PACKS);

  constructor(db: Database) {
    this.#db = db;
  }

  async load(version: string): Promise<Pack | undefined> {
    const pack = this.#cache.get(version) ?? (await this.#read(version));
    if (pack) this.#cache.set(version, pack);
    return pack;
  }

  async #read(version: string): Promise<Pack | undefined> {
    const text = await loadPackText(this.#db, version);
    // Another who asked at the same time may have read it meanwhile.
    if (!text || this.#cache.has(version)) return this.#cache.get(version);
    try {
      const pack = readStoredPack(JSON.parse(text));
      versionOf(pack, version);
      return pack;
    } catch (error) {
      throw new UnreadablePackError((error as Error).message);
    }
  }
}

export async function loadPackText(db: Database, version: string): Promise<string | undefined> {
  return (await db.selectFrom("packs").select("body").where("version", "=", version).executeTakeFirst())?.body;
}

export function packStep(db: Database, pack: Pack): Step {
  const row = { version: versionOf(pack), body: JSON.stringify(pack) };
  return step(
    db
      .insertInto("packs")
      .values(row)
      .onConflict((clash) => clash.doNothing()),
  );
}
