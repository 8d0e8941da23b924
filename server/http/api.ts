import { ServerError } from "@colyseus/core";
import express, { type Router } from "express";
import { z } from "zod";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { MAX_MESSAGE_BYTES } from "#shared/protocol/limits.ts";
import { token } from "#shared/protocol/messages.ts";
import { choose, versionOf } from "../packs.ts";
import { needingRedis } from "../room/finding.ts";
import { listedRooms } from "../room/listing.ts";
import { hashToken } from "../room/visitor.ts";
import type { Services } from "../services.ts";
import { bestScores, loadRecord, loadRecording, matchesOf } from "../store/history.ts";
import { loadPackVersion } from "../store/matches.ts";
import { checked } from "./checked.ts";

const ID = /^[\w-]{1,64}$/;
/** A parameter left empty counts as not given. */
const optional = <T extends z.ZodType>(value: T): z.ZodType<z.output<T> | undefined> =>
  z.preprocess((text) => text || undefined, value.optional());
const id = optional(z.string().regex(ID));
const packQuery = z.object({ version: id });
const scoreQuery = z.object({
  pack: id,
  map: id,
  mode: id,
  version: id,
  players: optional(z.coerce.number().int().min(1).max(MAX_SEATS)),
});

export function api(services: Services): Router {
  const { packs } = services;
  const { db, journal } = services.store;

  async function match<T>(
    matchId: string,
    load: (database: typeof db, matchId: string) => Promise<T | undefined>,
  ): Promise<T> {
    // A match that ended a moment ago may still be on its way to the store.
    await journal.settle();
    const found = ID.test(matchId) && (await load(db, matchId));
    if (!found)
      throw new ServerError(404, "There is no such match, or it is not over yet. Old matches are not kept for ever.");
    return found;
  }

  return (
    express
      .Router()
      .get("/packs", (_, response) => {
        const named = (table: Record<string, { name: string }>): object =>
          Object.fromEntries(Object.entries(table).map(([key, { name }]) => [key, name]));
        response.json(
          [...packs.values()].map((pack) => ({ id: pack.id, name: pack.name, mapNames: named(pack.maps) })),
        );
      })
      .get("/packs/:id", async (request, response) => {
        const { version } = checked(packQuery, request.query);
        const offered = packs.get(request.params.id);
        const pack =
          version && (!offered || versionOf(offered) !== version) ? await loadPackVersion(db, version) : offered;
        if (pack?.id !== request.params.id) throw new ServerError(404, "There is no such pack.");
        response.set("Cache-Control", version ? "max-age=31536000, immutable" : "no-cache").json(described(pack));
      })
      .get("/rooms", async (_, response) => {
        response.set("Cache-Control", "no-store").json(await needingRedis(services, listedRooms));
      })
      .get("/scores", async (request, response) => {
        const { pack, version, ...query } = checked(scoreQuery, request.query);
        await journal.settle();
        response.json(await bestScores(db, { ...query, version: version ?? versionOf(choose(packs, { pack }).pack) }));
      })
      .get("/matches/:id/record", async (request, response) => {
        const record = await match(request.params.id, loadRecord);
        response.attachment(`holdline-${request.params.id}.json`).json(record);
      })
      .get("/matches/:id/recording", async (request, response) => {
        response.json(await match(request.params.id, loadRecording));
      })
      // A POST, so that the token is in no address and no proxy's log.
      .post("/matches/mine", express.json({ limit: MAX_MESSAGE_BYTES }), async (request, response) => {
        response.json(await matchesOf(db, hashToken(checked(z.object({ token }), request.body).token)));
      })
  );
}

function described(pack: Pack): object {
  const maps = Object.entries(pack.maps).map(([key, map]) => [
    key,
    { ...map, width: map.rows[0]!.length, height: map.rows.length },
  ]);
  return { ...pack, version: versionOf(pack), maps: Object.fromEntries(maps) };
}
