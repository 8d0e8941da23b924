import { ServerError } from "@colyseus/core";
import express, { type Router } from "express";
import type { Pack } from "#shared/content/schema/pack.ts";
import { listedRooms } from "../room/listing.ts";
import type { Services } from "../services.ts";

export function api({ packs }: Services): Router {
  return express
    .Router()
    .get("/packs", (_, response) => {
      response.json([...packs.values()].map(({ id, name, description }) => ({ id, name, description })));
    })
    .get("/rooms", async (_, response) => {
      response.set("Cache-Control", "no-store").json(await listedRooms());
    })
    .get("/packs/:id", (request, response) => {
      const pack = packs.get(request.params.id);
      if (!pack) throw new ServerError(404, "There is no such pack.");
      response.json(withMapSizes(pack));
    });
}

function withMapSizes(pack: Pack): Pack {
  const maps = Object.entries(pack.maps).map(([id, map]) => [
    id,
    { ...map, width: map.rows[0]!.length, height: map.rows.length },
  ]);
  return { ...pack, maps: Object.fromEntries(maps) };
}
