import { ServerError } from "@colyseus/core";
import express, { type Request, type Router } from "express";
import { z } from "zod";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { type Score, SCORE_SORTS } from "#shared/protocol/history.ts";
import { MAX_MESSAGE_BYTES } from "#shared/protocol/limits.ts";
import { token } from "#shared/protocol/messages.ts";
import { choose, versionOf } from "../packs.ts";
import { needingRedis } from "../room/finding.ts";
import { listedRooms } from "../room/listing.ts";
import { hashToken } from "../room/visitor.ts";
import type { Services } from "../services.ts";
import { matchesOf } from "../store/history.ts";
import { bestScores, scoreTables } from "../store/scores.ts";
import { AddressLimit } from "./address-limit.ts";
import { checked } from "./checked.ts";
import { Downloads, noSuchMatch, sendGzippedJson } from "./downloads.ts";

const ID = /^[\w-]{1,64}$/;
/** A parameter left empty counts as not given. */
const optional = <T extends z.ZodType>(value: T): z.ZodType<z.output<T> | undefined> =>
  z.preprocess((text) => text || undefined, value.optional());
const id = z.string().regex(ID);
const packQuery = z.object({ version: optional(id) });
const tablesQuery = z.object({ pack: optional(id), map: id, mode: id });
const scoreQuery = z.object({
  pack: optional(id),
  map: optional(id),
  mode: optional(id),
  version: optional(id),
  table: optional(id),
  players: optional(z.coerce.number().int().min(1).max(MAX_SEATS)),
  sort: optional(z.enum(SCORE_SORTS)),
});

/** Look-ups in the store are about so many times cheaper than downloads. */
const LOOKUPS_A_DOWNLOAD = 10;

export function api(services: Services): Router {
  const { packs, store, limits } = services;
  const downloads = new Downloads(services);
  const downloadLimit = new AddressLimit(limits.downloads, "records and replays");
  const lookupLimit = new AddressLimit(LOOKUPS_A_DOWNLOAD * limits.downloads, "look-ups of scores and old matches");

  function matchIdIn(request: Request<{ id: string }>): string {
    downloadLimit.charge(request.ip);
    if (!ID.test(request.params.id)) throw noSuchMatch();
    return request.params.id;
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
        const isStored = version && (!offered || versionOf(offered) !== version);
        if (isStored) lookupLimit.charge(request.ip);
        const pack = isStored ? await store.packs.load(version) : offered;
        if (pack?.id !== request.params.id) throw new ServerError(404, "There is no such pack.");
        // Not even a version is cached unasked, as a later release fills in more defaults.
        response.set("Cache-Control", "no-cache").type("json").send(described(pack));
      })
      .get("/rooms", async (_, response) => {
        response.set("Cache-Control", "no-store").json(await needingRedis(services, listedRooms));
      })
      .get("/scores", async (request, response) => {
        const query = checked(scoreQuery, request.query);
        lookupLimit.charge(request.ip);
        await store.writes.settle();
        response.json(await scoresFor(services, query));
      })
      .get("/scores/tables", async (request, response) => {
        const { pack = choose(packs, {}).pack.id, map, mode } = checked(tablesQuery, request.query);
        lookupLimit.charge(request.ip);
        await store.writes.settle();
        response.json(await scoreTables(store.db, { pack, map, mode }, packs.get(pack)));
      })
      .get("/matches/:id/record", async (request, response) => {
        const record = await downloads.record(matchIdIn(request));
        await sendGzippedJson(request, response.attachment(`holdline-${request.params.id}.json`), record);
      })
      .get("/matches/:id/recording", async (request, response) => {
        await sendGzippedJson(request, response, await downloads.recording(matchIdIn(request)));
      })
      // A POST, so that the token is in no address and no proxy's log.
      .post("/matches/mine", express.json({ limit: MAX_MESSAGE_BYTES }), async (request, response) => {
        const { token: secret } = checked(z.object({ token }), request.body);
        lookupLimit.charge(request.ip);
        response.json(await matchesOf(store.db, hashToken(secret)));
      })
  );
}

async function scoresFor({ packs, store }: Services, asked: z.output<typeof scoreQuery>): Promise<Score[]> {
  const { pack, version, table, ...query } = asked;
  if (table) return bestScores(store.db, { ...query, pack: pack ?? choose(packs, {}).pack.id }, { table });
  const offered = version
    ? [...packs.values()].find((each) => versionOf(each) === version)
    : choose(packs, { pack }).pack;
  const playsAs = offered ?? (await store.packs.load(version!));
  return playsAs ? bestScores(store.db, { ...query, pack: playsAs.id }, { playsAs, anyRules: !!version }) : [];
}

const descriptions = new WeakMap<Pack, Buffer>();

function described(pack: Pack): Buffer {
  if (!descriptions.has(pack)) {
    const maps = Object.entries(pack.maps).map(([key, map]) => [
      key,
      { ...map, width: map.rows[0]!.length, height: map.rows.length },
    ]);
    const text = JSON.stringify({ ...pack, version: versionOf(pack), maps: Object.fromEntries(maps) });
    descriptions.set(pack, Buffer.from(text));
  }
  return descriptions.get(pack)!;
}
