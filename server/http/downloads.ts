import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { ServerError } from "@colyseus/core";
import type { Request, Response } from "express";
import { knownRules } from "../room/recovery.ts";
import type { Services } from "../services.ts";
import { keepRecord, loadRecord, tickReached } from "../store/history.ts";
import { loadMatch, type StoredMatch } from "../store/matches.ts";
import { loadPackText } from "../store/packs.ts";

/** Matches being read from the store at once. Each holds its whole log in memory. */
const MAX_BUILDS = 16;

/** Records and recordings, as gzipped JSON. They are built off the thread that ticks, once for all who ask together. */
export class Downloads {
  readonly #services: Services;
  readonly #building = new Map<string, Promise<Buffer>>();

  constructor(services: Services) {
    this.#services = services;
  }

  /** A finished match never changes, so its record is kept. */
  record(id: string): Promise<Buffer> {
    const { store, jobs, log } = this.#services;
    return this.#once(`record ${id}`, async () => {
      const kept = await loadRecord(store.db, id);
      if (kept) return kept;
      const stored = await this.#load(id);
      if (!stored.row.result) throw noSuchMatch();
      const built = Buffer.from(await jobs.run("packRecord", stored));
      if (store.writes.isUp)
        await keepRecord(store.db, id, built).catch((error) => log.warn({ err: error }, "a record was not kept"));
      return built;
    });
  }

  /** Any match as far as it has been saved, finished or not. */
  recording(id: string): Promise<Buffer> {
    const { store, jobs } = this.#services;
    return this.#once(`recording ${id}`, async () => {
      // The tick is read first, so that the log reaches at least as far.
      const tick = await tickReached(store.db, id);
      const stored = await this.#load(id);
      knownRules(stored.row.rules);
      await store.packs.load(stored.row.pack_version);
      return Buffer.from(await jobs.run("packRecording", { ...stored, tick }));
    });
  }

  async #once(key: string, build: () => Promise<Buffer>): Promise<Buffer> {
    // A match that ended a moment ago may still be on its way to the store.
    await this.#services.store.writes.settle();
    if (!this.#building.has(key)) {
      if (this.#building.size >= MAX_BUILDS) throw new ServerError(503, "The server is busy. Try again in a moment.");
      this.#building.set(
        key,
        build().finally(() => this.#building.delete(key)),
      );
    }
    return this.#building.get(key)!;
  }

  async #load(id: string): Promise<StoredMatch & { packText: string }> {
    const { db } = this.#services.store;
    const stored = await loadMatch(db, id);
    const packText = stored && (await loadPackText(db, stored.row.pack_version));
    if (!stored || !packText) throw noSuchMatch();
    return { ...stored, packText };
  }
}

export function noSuchMatch(): ServerError {
  return new ServerError(404, "There is no such match, or it is not over yet. Old matches are not kept for ever.");
}

/** As it is or, for a client that cannot unpack it, unpacked bit by bit. */
export async function sendGzippedJson(request: Request, response: Response, gzip: Buffer): Promise<void> {
  response.type("json").vary("Accept-Encoding");
  if (request.acceptsEncodings("gzip")) return void response.set("Content-Encoding", "gzip").send(gzip);
  // It fails only if the client goes away.
  await pipeline(Readable.from([gzip]), createGunzip(), response).catch(() => {});
}
