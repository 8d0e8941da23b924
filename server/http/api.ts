import { ServerError } from "@colyseus/core";
import express, { type Request, type Router } from "express";
import { z } from "zod";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { type Score, SCORE_SORTS } from "#shared/protocol/history.ts";
import { MAX_MESSAGE_BYTES } from "#shared/protocol/limits.ts";
import { tokens } from "#shared/protocol/messages.ts";
import { dailyOf, today } from "../daily.ts";
import { choose, versionOf } from "../packs.ts";
import { needingRedis } from "../room/finding.ts";
import { listedRooms } from "../room/listing.ts";
import { hashToken } from "../room/visitor.ts";
import type { Services } from "../services.ts";
import { matchesOf } from "../store/history.ts";
import { bestScores, scoreTables } from "../store/scores.ts";
import { findVariant } from "../variants.ts";
import { AddressLimit } from "./address-limit.ts";
import { checked } from "./checked.ts";
import { Downloads, noSuchMatch, sendGzippedJson } from "./downloads.ts";
import { mapRoutes } from "./maps.ts";
import { date, ID, id, namesVariant, optional, packFor, type PackWish, wishQuery } from "./queries.ts";

const packQuery = wishQuery.extend({ version: optional(id) });
const dailyQuery = z.object({ date: optional(date) });
const tablesQuery = wishQuery.extend({ pack: optional(id), map: id, mode: id });
const scoreQuery = wishQuery.extend({
  pack: optional(id),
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
  const lookupLimit = new AddressLimit(
    LOOKUPS_A_DOWNLOAD * limits.downloads,
    "look-ups of scores, maps and old matches",
  );

  function matchIdIn(request: Request<{ id: string }>): string {
    downloadLimit.charge(request.ip);
    if (!ID.test(request.params.id)) throw noSuchMatch();
    return request.params.id;
  }

  /** Making a variant costs about what a download does. */
  function packOf(request: Request, wish: PackWish): Promise<Pack> {
    if (namesVariant(wish)) downloadLimit.charge(request.ip);
    return packFor(services, wish);
  }

  /** A variant is made again if it can be, since its match may not have been saved yet. */
  async function findPack(request: Request, version = "", wish: PackWish): Promise<Pack | undefined> {
    if (!version) return packs.has(wish.pack!) ? packOf(request, wish) : undefined;
    const known = findVariant(version) ?? packs.get(wish.pack!);
    if (known && versionOf(known) === version) return known;
    lookupLimit.charge(request.ip);
    const made = namesVariant(wish) ? await packOf(request, wish).catch(() => undefined) : undefined;
    return made && versionOf(made) === version ? made : store.packs.load(version);
  }

  return (
    express
      .Router()
      .use("/maps", mapRoutes(services, lookupLimit))
      .get("/packs", (_, response) => {
        const named = (table: Record<string, { name: string }>): object =>
          Object.fromEntries(Object.entries(table).map(([key, { name }]) => [key, name]));
        response.json(
          [...packs.values()].map((pack) => ({ id: pack.id, name: pack.name, mapNames: named(pack.maps) })),
        );
      })
      .get("/packs/:id", async (request, response) => {
        const { version, ...wish } = checked(packQuery, request.query);
        const pack = await findPack(request, version, { ...wish, pack: request.params.id });
        if (pack?.id !== request.params.id) throw new ServerError(404, "There is no such pack.");
        // Not even a version is cached unasked, as a later release fills in more defaults.
        response.set("Cache-Control", "no-cache").type("json").send(described(pack));
      })
      .get("/daily", (request, response) => {
        const { date = today() } = checked(dailyQuery, request.query);
        response.set("Cache-Control", "no-cache").json(dailyOf(choose(packs, {}).pack, date));
      })
      .get("/rooms", async (_, response) => {
        response.set("Cache-Control", "no-store").json(await needingRedis(services, listedRooms));
      })
      .get("/scores", async (request, response) => {
        const query = checked(scoreQuery, request.query);
        lookupLimit.charge(request.ip);
        await store.writes.settle();
        response.json(await scoresFor(services, query, () => packOf(request, query)));
      })
      .get("/scores/tables", async (request, response) => {
        const wish = checked(tablesQuery, request.query);
        const { pack = choose(packs, {}).pack.id, map, mode } = wish;
        lookupLimit.charge(request.ip);
        const played = namesVariant(wish) ? await packOf(request, wish) : packs.get(pack);
        await store.writes.settle();
        response.json(await scoreTables(store.db, { pack, map, mode }, played));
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
        const { token, otherTokens = [] } = checked(tokens, request.body);
        lookupLimit.charge(request.ip);
        response.json(await matchesOf(store.db, [token, ...otherTokens].map(hashToken)));
      })
  );
}

async function scoresFor(
  { packs, store }: Services,
  asked: z.output<typeof scoreQuery>,
  wished: () => Promise<Pack>,
): Promise<Score[]> {
  const { pack, version, table, map, mode, players, sort } = asked;
  const query = { map, mode, players, sort };
  if (table) return bestScores(store.db, { ...query, pack: pack ?? choose(packs, {}).pack.id }, { table });
  const offered = version ? [...packs.values()].find((each) => versionOf(each) === version) : await wished();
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
