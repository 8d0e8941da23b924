import { createHash } from "node:crypto";
import { ServerError } from "@colyseus/core";
import express, { type ErrorRequestHandler, type Request, type RequestHandler, type Router } from "express";
import { z } from "zod";
import { unknown } from "#shared/content/check/faults.ts";
import { MAX_MESSAGE_BYTES } from "#shared/protocol/limits.ts";
import { isTooLong, MAP_LIMITS, TOO_LONG } from "#shared/protocol/map-limits.ts";
import { playerName, tokens } from "#shared/protocol/messages.ts";
import { GALLERY_SORTS, MAP_ID } from "#shared/protocol/shared-maps.ts";
import { choose } from "../packs.ts";
import { hashToken } from "../room/visitor.ts";
import type { Services } from "../services.ts";
import { findSharedMap, noSuchMap, SHARING_IS_OFF } from "../sharing/finding.ts";
import { MapPictures } from "../sharing/previews.ts";
import { FaultyMapError, Publisher } from "../sharing/publishing.ts";
import { ownerOf, removeMap, setListed, type Upload } from "../store/map-changes.ts";
import { galleryPage, mapsOf, publishedMap, summaryOf } from "../store/maps.ts";
import { AddressLimit, networkOf } from "./address-limit.ts";
import { checked } from "./checked.ts";
import { optional } from "./queries.ts";

const uploadBody = z.object({
  token: tokens.shape.token,
  pack: z.string("it is the id of a pack").optional(),
  map: z.string("it is the text of a map's YAML file"),
  author: optional(playerName),
  parent: optional(z.string().regex(MAP_ID, "it is the id of a shared map")),
  draft: z.boolean().default(false),
});
const listingBody = tokens.extend({ listed: z.boolean() });
const galleryQuery = z.object({
  sort: optional(z.enum(GALLERY_SORTS)),
  from: optional(z.coerce.number().int().min(0).max(1_000_000)),
});

/** JSON may spell a byte of text in three, as `\u00e9` does. */
const MAX_UPLOAD_BYTES = 3 * MAP_LIMITS.bytes + MAX_MESSAGE_BYTES;
/** So few hex digits of an address's hash are kept that hundreds of addresses have each. */
const ADDRESS_DIGITS = 6;

type AboutMap = Request<{ id: string }>;

/** The routes under /api/maps. Those that take a token are POSTs, so that it is in no address and no proxy's log. */
export function mapRoutes(services: Services, lookups: AddressLimit): Router {
  const { packs, store, limits, log } = services;
  const publisher = new Publisher(services);
  const pictures = new MapPictures(services.jobs);
  const uploads = new AddressLimit(limits.uploads, "maps sent");
  const lists = new AddressLimit(limits.downloads, "lists and pictures of maps");
  const smallBody = express.json({ limit: MAX_MESSAGE_BYTES });
  const missing = ({ params }: AboutMap): ServerError => new ServerError(404, noSuchMap(services, params.id));

  /** Before the body is read. */
  const mayUpload: RequestHandler = (request, _, next) => {
    if (services.sharing === "off") throw new ServerError(403, SHARING_IS_OFF);
    uploads.charge(request.ip);
    next();
  };

  function needGallery(): void {
    if (services.sharing !== "gallery") throw new ServerError(403, "This server has no gallery of maps.");
  }

  /** What `find` gives for the map that a request names. */
  async function found<T>(request: AboutMap, find: (id: string) => Promise<T | undefined>): Promise<T> {
    lookups.charge(request.ip);
    const isPossible = services.sharing !== "off" && MAP_ID.test(request.params.id);
    return (isPossible ? await find(request.params.id) : undefined) ?? Promise.reject(missing(request));
  }

  async function ownMap(request: AboutMap): Promise<string> {
    const hashes = hashesIn(request);
    if (hashes.includes(await found(request, (id) => ownerOf(store.db, id)))) return request.params.id;
    throw new ServerError(403, "Only its author can do that to a map.");
  }

  return express
    .Router()
    .post("/", mayUpload, express.json({ limit: MAX_UPLOAD_BYTES }), async (request, response) => {
      const upload = uploadIn(services, request);
      response.json({ id: await publisher.publish(packs.get(upload.pack)!, upload) });
    })
    .use(answerWithFaults)
    .get("/", async (request, response) => {
      needGallery();
      const { sort = "new", from = 0 } = checked(galleryQuery, request.query);
      lists.charge(request.ip);
      await store.writes.settle();
      response.set("Cache-Control", "no-cache").json(await galleryPage(store.db, [...packs.keys()], sort, from));
    })
    .post("/mine", smallBody, async (request, response) => {
      const hashes = hashesIn(request);
      lists.charge(request.ip);
      await store.writes.settle();
      response.json(services.sharing === "off" ? [] : await mapsOf(store.db, hashes));
    })
    .get("/:id", async (request, response) => {
      const map = await found(request, (id) => store.writes.settle().then(() => publishedMap(store.db, id)));
      response.set("Cache-Control", "no-cache").json(map);
    })
    .get("/:id/preview.png", async (request, response) => {
      lists.charge(request.ip);
      const picture = await pictures.of(await found(request, (id) => findSharedMap(services, id)));
      // Not for ever, since it may be taken down.
      response.type("png").set("Cache-Control", "public, max-age=3600").send(picture);
    })
    .post("/:id/listing", smallBody, async (request, response) => {
      const { listed } = checked(listingBody, request.body);
      if (listed) needGallery();
      const id = await ownMap(request);
      await store.writes.settle();
      const { won, draft } = await found(request, () => summaryOf(store.db, id));
      if (listed && draft) throw new ServerError(409, "A draft cannot be listed. Publish it first.");
      if (listed && !won) throw new ServerError(409, "A map can be listed once someone has won it.");
      await setListed(store.db, id, listed);
      response.json({ id, listed });
    })
    .post("/:id/remove", smallBody, async (request, response) => {
      const id = await ownMap(request);
      await removeMap(store.db, id);
      log.info({ map: id }, "map taken down by its author");
      response.json({ id });
    });
}

/** A person has a token from each device that they have moved from. */
function hashesIn({ body }: Request): string[] {
  const { token: own, otherTokens = [] } = checked(tokens, body);
  return [own, ...otherTokens].map(hashToken);
}

function uploadIn({ packs }: Services, { body, ip = "" }: Request): Upload {
  const parsed = uploadBody.safeParse(body ?? {});
  if (!parsed.success)
    throw new FaultyMapError(
      parsed.error.issues.map(({ path, message }) => ({ path: path.map(String), cause: message })),
    );
  const { token: secret, pack = choose(packs, {}).pack.id, map: text, author = "", parent, draft } = parsed.data;
  if (isTooLong(text)) throw new FaultyMapError([TOO_LONG]);
  if (!packs.has(pack)) throw new FaultyMapError([{ path: ["pack"], cause: unknown("pack", pack, [...packs.keys()]) }]);
  const chosen = { pack, text, author, parent, draft };
  const hashOf = (value: string): string => createHash("sha256").update(value).digest("hex");
  const addressHash = hashOf(networkOf(ip)).slice(0, ADDRESS_DIGITS);
  return { ...chosen, tokenHash: hashToken(secret), addressHash, digest: hashOf(JSON.stringify(chosen)) };
}

/** Whatever is wrong with an upload itself, its answer has `faults`. Express names what it could not read by `type`. */
const answerWithFaults: ErrorRequestHandler = (error, _request, response, next) => {
  const unread: Record<string, FaultyMapError["faults"]> = {
    "entity.too.large": [TOO_LONG],
    "entity.parse.failed": [{ path: [], cause: "the request's body is not JSON" }],
  };
  const faulty = Object.hasOwn(unread, error.type) ? new FaultyMapError(unread[error.type]!) : error;
  if (!(faulty instanceof FaultyMapError)) return next(error);
  response.status(400).json({ code: 400, error: faulty.message, faults: faulty.faults });
};
