import { matchMaker, ServerError } from "@colyseus/core";
import express, { type Request, type Router } from "express";
import { JoinError } from "#shared/protocol/closing.ts";
import { parseCode } from "#shared/protocol/codes.ts";
import { MAX_MESSAGE_BYTES } from "#shared/protocol/limits.ts";
import { type CreateOptions, createOptions, joinOptions, reconnectOptions } from "#shared/protocol/messages.ts";
import { checkHero, choose } from "../packs.ts";
import { needingRedis, reserve } from "../room/finding.ts";
import { noSuchRoom } from "../room/recovery.ts";
import { ticketFor } from "../room/visitor.ts";
import { revised } from "../room/wishes.ts";
import type { Services } from "../services.ts";
import { wishedMap } from "../sharing/finding.ts";
import { chooseVariant, type SharedMap } from "../variants.ts";
import { AddressLimit } from "./address-limit.ts";
import { checked } from "./checked.ts";
import { paced } from "./pacing.ts";

/**
 * The routes that the Colyseus SDK calls before it opens a socket. They stand in for Colyseus's own, which pass
 * options on unchecked, answer any origin with credentials, and offer `joinOrCreate`, by which a stranger could land
 * in a friend's room.
 */
export function matchmaking(services: Services): Router {
  const { limits } = services;
  const creates = new AddressLimit(limits.creates, "new rooms");
  const wrongCodes = new AddressLimit(limits.wrongCodes, "wrong codes");

  /**
   * Once an address is out of tries even a right code is refused, or guessing would cost nothing. That is checked
   * after the look-up too, for guesses that are sent all at once.
   */
  async function tryCode<T>(request: Request, enter: () => Promise<T>): Promise<T> {
    const tries = wrongCodes.of(request.ip);
    if (tries.left < 1) throw wrongCodes.refusal();
    const [outcome] = await Promise.allSettled([enter()]);
    const isWrong = outcome.status === "rejected" && outcome.reason.code === JoinError.noRoom;
    if (isWrong ? !tries.take() : tries.left < 1) throw wrongCodes.refusal();
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  }

  return express
    .Router()
    .use(express.json({ limit: MAX_MESSAGE_BYTES }))
    .post("/create/match", async (request, response) => {
      const options = checked(createOptions, request.body);
      if (!options.sharedMap) choose(services.packs, options);
      creates.charge(request.ip);
      const sharedMap = await wishedMap(services, options.sharedMap);
      // Here, so that a refusal reaches its sender with its cause.
      const wish = revised(services.packs, {}, options, sharedMap);
      const check = (): void => checkHero(chooseVariant(services.packs, wish).offered, options.hero);
      if (wish.stage || wish.daily || sharedMap || wish.twists?.length) await paced(check);
      else check();
      response.json(await needingRedis(services, () => create(options, sharedMap)));
    })
    .post("/joinById/:code", async (request, response) => {
      response.json(await tryCode(request, () => join(services, request.params.code, request.body)));
    })
    .post("/reconnect/:code", async (request, response) => {
      const options = checked(reconnectOptions, request.body);
      response.json(
        await tryCode(request, () => needingRedis(services, () => matchMaker.reconnect(request.params.code, options))),
      );
    })
    .use(() => {
      throw new ServerError(404, 'Rooms are reached by create("match") and joinById(code) alone.');
    });
}

/** Always in this process: spreading new rooms is the proxy's job, and it knows which processes are up. */
async function create(
  { name, token, tab, hero, ...setup }: CreateOptions,
  sharedMap?: SharedMap,
): Promise<matchMaker.ISeatReservation> {
  const ticket = ticketFor({ name, token, tab, hero, role: "player" });
  const room = await matchMaker.handleCreateRoom("match", { setup, sharedMap, maker: ticket.tokenHash });
  return matchMaker.reserveSeatFor(room, ticket);
}

async function join(services: Services, typed: string, body: unknown): Promise<matchMaker.ISeatReservation> {
  const ticket = ticketFor(checked(joinOptions, body));
  const code = parseCode(typed);
  if (!code) throw noSuchRoom();
  return reserve(services, code, ticket);
}
