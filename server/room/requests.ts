import { ServerError } from "@colyseus/core";
import { terrainAt } from "#shared/content/map/layout.ts";
import { Closed } from "#shared/protocol/closing.ts";
import { matchSetup, type Payload, REQUESTS, type RequestType } from "#shared/protocol/messages.ts";
import type { Notices } from "#shared/protocol/notices.ts";
import { type Answer, type Command, DONE, refuse } from "#shared/sim/orders/order.ts";
import { UserError } from "../errors.ts";
import { JobError, type JobPool } from "../jobs/pool.ts";
import type { Limits } from "../services.ts";
import type { Game } from "./game.ts";
import { orderFor } from "./plans.ts";
import { backToLastWave } from "./retry.ts";
import { type Player, POINTING_NOWHERE } from "./roster.ts";
import { addBot, admit, bar, depart, pickHero, unseat } from "./seating.ts";
import type { Visitor } from "./visitor.ts";

/** What a handler has to work with. */
export interface RoomContext {
  game: Game;
  limits: Limits;
  jobs: JobPool;
  broadcast<T extends keyof Notices>(type: T, notice: Notices[T]): void;
  close(session: string, code: number): void;
}

interface Request<T extends RequestType, P> extends RoomContext {
  visitor: Visitor;
  player: P;
  payload: Payload<T>;
}

type Stage = "lobby" | "playing" | "over";

/** Returning nothing accepts the request. `pacer` is any player, or the host alone if the room is set so. */
type Handler<T extends RequestType> = { when?: Stage } & (
  | { who: "player" | "pacer" | "host"; run(request: Request<T, Player>): Answer | void | Promise<Answer> }
  | { who: "anyone"; run(request: Request<T, Player | undefined>): Answer | void }
);

function command<T extends Command["type"]>(type: T): Handler<T> {
  return {
    who: "player",
    run({ game, player: { seat = -1, answers }, payload }: Request<T, Player>): Answer {
      const { key, ...fields } = payload as Payload<Command["type"]>;
      const earlier = key === undefined ? undefined : answers.get(key);
      const result =
        earlier ??
        ("plan" in fields ? payFor(game, seat, fields.plan) : game.order(seat, { type, ...fields } as Command));
      if (key !== undefined) answers.set(key, result);
      return result;
    },
  };
}

function payFor(game: Game, seat: number, id: string): Answer {
  const plan = game.plans.list.find((each) => each.id === id);
  return plan ? game.order(seat, orderFor(plan, game.roster.withId(plan.owner)!.seat!)) : refuse("stale");
}

function senderOf({ id, profile }: Player): { from: string; player: string } {
  return { from: profile.person, player: id };
}

const HANDLERS: { [T in RequestType]: Handler<T> } = {
  place: command("place"),
  upgrade: command("upgrade"),
  sell: command("sell"),
  "next-wave": command("next-wave"),

  configure: {
    who: "host",
    run({ game, payload }) {
      const isAboutMatch = Object.entries(payload).some(
        ([key, value]) => key in matchSetup.shape && value !== undefined,
      );
      return game.match && isAboutMatch ? refuse("wrong-phase") : game.configure(payload);
    },
  },
  start: { who: "host", when: "lobby", run: ({ game }) => game.start() },
  end: { who: "host", when: "playing", run: ({ game, player }) => game.order(player.seat!, { type: "end" }) },
  rematch: { who: "host", when: "over", run: ({ game, payload }) => game.rematch(payload?.map) },
  retry: {
    who: "host",
    when: "over",
    async run({ game, jobs }) {
      const { match } = game;
      if (match?.world.phase !== "lost") return refuse("wrong-phase");
      const earlier = await backToLastWave(jobs, match);
      if (game.match !== match) return refuse("stale");
      game.retry(earlier);
      return DONE;
    },
  },
  "add-bot": { who: "host", run: ({ game, payload }) => addBot(game, payload.skill, payload.hero) },
  kick: {
    who: "host",
    run({ game, player, payload, close }) {
      const { roster } = game;
      const kicked = roster.withId(payload.player);
      const tokenHash = (kicked ?? roster.watcherIn(payload.player))?.tokenHash;
      if (tokenHash === undefined || tokenHash === player.tokenHash) return refuse("invalid");
      if (kicked?.profile.bot) unseat(game, kicked);
      else for (const session of bar(game, tokenHash)) close(session, Closed.kicked);
      return DONE;
    },
  },

  pause: {
    who: "pacer",
    when: "playing",
    run: ({ game, player, payload }) => game.pause(payload.paused, player.profile.name),
  },
  speed: {
    who: "pacer",
    when: "playing",
    run: ({ game, player, payload }) => void Object.assign(game.pace, payload, { speedBy: player.profile.name }),
  },
  ready: { who: "player", run: ({ player, payload }) => void (player.profile.ready = payload.ready) },
  pick: { who: "player", run: ({ game, player, payload }) => pickHero(game, player, payload.hero) },
  ping: {
    who: "player",
    when: "playing",
    run({ game, player, payload, broadcast }) {
      const isOnMap = terrainAt(game.match!.layout, { x: Math.floor(payload.x), y: Math.floor(payload.y) });
      return isOnMap ? broadcast("ping", { ...senderOf(player), ...payload }) : refuse("invalid");
    },
  },
  plan: {
    who: "player",
    when: "playing",
    run({ game: { plans, match }, player, payload, broadcast }) {
      if ("drop" in payload) return plans.keep(({ id, owner }) => id !== payload.drop || owner !== player.id);
      const plan = plans.add(match!, player, payload);
      if (typeof plan === "string") return refuse(plan);
      return broadcast("ping", { ...senderOf(player), x: plan.x, y: plan.y, plan: plan.id });
    },
  },
  point: {
    who: "player",
    when: "playing",
    run({ game, player: { profile }, payload: { x, y, tower = "", power = "" } }) {
      const { layout, tables } = game.match!;
      if (x === undefined || y === undefined) return void Object.assign(profile, POINTING_NOWHERE);
      const isKnown = (!tower || tables.towers.has(tower)) && (!power || tables.powers.has(power));
      if (!isKnown || !terrainAt(layout, { x, y })) return refuse("invalid");
      return void Object.assign(profile, { cursor: `${x},${y}`, holdsTower: tower, holdsPower: power });
    },
  },

  chat: {
    who: "anyone",
    run({ game: { roster }, visitor, player, payload: { text }, broadcast }) {
      const { person: from, name } = player?.profile ?? roster.watcherIn(visitor.session)!;
      const line = { from, name, text, ...(player && { player: player.id, colour: player.profile.colour }) };
      roster.noteSaid(line);
      broadcast("chat", line);
    },
  },
  role: {
    who: "anyone",
    run({ game, limits, visitor, payload: { role, name = visitor.name }, close }) {
      if (role === visitor.role) return;
      const replaced = admit(game, { ...visitor, role, name, rejoin: false }, limits);
      if (role === "spectator") depart(game, visitor.session, true);
      Object.assign(visitor, { role, name });
      if (replaced) close(replaced, Closed.replaced);
    },
  },
};

/** Checks a request's sender, shape and timing, in that order, and then carries it out. */
export async function answer<T extends RequestType>(
  context: RoomContext,
  visitor: Visitor,
  type: T,
  message: unknown,
): Promise<Answer> {
  const { game } = context;
  const handler: Handler<T> = HANDLERS[type];
  const player = game.roster.inSession(visitor.session);
  const needsHost = handler.who === "host" || (handler.who === "pacer" && game.options.hostPaces);
  const isAllowed = player ? !needsHost || player.profile.host : handler.who === "anyone";
  // A socket that has been replaced or kicked can still send for a moment.
  if (!isAllowed || !(player ?? game.roster.watcherIn(visitor.session))) return refuse("not-allowed");
  const payload = REQUESTS[type].safeParse(message);
  if (!payload.success) return refuse("invalid");
  if (handler.when && handler.when !== stageOf(game)) return refuse("wrong-phase");

  try {
    return (await handler.run({ ...context, visitor, player: player!, payload: payload.data as Payload<T> })) ?? DONE;
  } catch (error) {
    if (error instanceof UserError) return refuse("invalid");
    if (error instanceof JobError) return refuse("too-fast");
    if (error instanceof ServerError) return refuse("not-allowed");
    throw error;
  }
}

/** Whether a request leaves nothing that its answer must wait to have saved. */
export function isPassing(type: RequestType): boolean {
  return ["chat", "ping", "plan", "point", "ready"].includes(type);
}

function stageOf(game: Game): Stage {
  if (!game.match) return "lobby";
  return game.playing ? "playing" : "over";
}
