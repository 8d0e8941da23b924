import { matchMaker, ServerError } from "@colyseus/core";
import express, { type Router } from "express";
import type { z } from "zod";
import { JoinError } from "#shared/protocol/closing.ts";
import { parseCode } from "#shared/protocol/codes.ts";
import { MAX_MESSAGE_BYTES } from "#shared/protocol/limits.ts";
import { createOptions, joinOptions } from "#shared/protocol/messages.ts";
import { choose } from "../packs.ts";
import { ticketFor } from "../room/visitor.ts";
import type { Services } from "../services.ts";

/**
 * The routes that the Colyseus SDK calls before it opens a socket. They stand in for Colyseus's own, which pass
 * options on unchecked, answer any origin with credentials, and offer `joinOrCreate`, by which a stranger could land
 * in a friend's room.
 */
export function matchmaking(services: Services): Router {
  return express
    .Router()
    .use(express.json({ limit: MAX_MESSAGE_BYTES }))
    .post("/create/match", async (request, response) => {
      response.json(await create(services, request.body));
    })
    .post("/joinById/:code", async (request, response) => {
      response.json(await join(request.params.code, request.body));
    })
    .post("/reconnect/:code", async (request, response) => {
      const reconnectionToken = String(request.body?.reconnectionToken);
      response.json(await matchMaker.reconnect(request.params.code, { reconnectionToken }));
    })
    .use(() => {
      throw new ServerError(404, 'Rooms are reached by create("match") and joinById(code) alone.');
    });
}

async function create({ packs }: Services, body: unknown): Promise<matchMaker.ISeatReservation> {
  const { name, token, ...setup } = checked(createOptions, body);
  choose(packs, setup);
  const room = await matchMaker.createRoom("match", { setup });
  return matchMaker.reserveSeatFor(room, ticketFor({ name, token, role: "player" }));
}

async function join(typed: string, body: unknown): Promise<matchMaker.ISeatReservation> {
  const ticket = ticketFor(checked(joinOptions, body));
  const code = parseCode(typed);
  const room = code && (await matchMaker.getRoomById(code));
  if (!room) throw new ServerError(JoinError.noRoom, "No room has that code. It may have been mistyped, or expired.");
  return matchMaker.reserveSeatFor(room, ticket);
}

function checked<T extends z.ZodType>(options: T, body: unknown): z.output<T> {
  const result = options.safeParse(body ?? {});
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => `${path.join(".") || "options"}: ${message}`);
  throw new ServerError(JoinError.invalid, faults.join("; "));
}
