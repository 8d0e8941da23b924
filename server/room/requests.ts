import { type Payload, REQUESTS, type RequestType } from "#shared/protocol/messages.ts";
import { type Answer, DONE, refuse } from "#shared/sim/orders.ts";
import { UserError } from "../errors.ts";
import type { Game } from "./game.ts";
import type { Player } from "./roster.ts";
import type { Visitor } from "./visitor.ts";

type Stage = "lobby" | "playing" | "over";

interface Handler<T extends RequestType> {
  who: "player" | "host";
  when: Stage;
  /** Returning nothing accepts the request. */
  run(game: Game, player: Player, payload: Payload<T>): Answer | void;
}

const HANDLERS: { [T in RequestType]: Handler<T> } = {
  place: {
    who: "player",
    when: "playing",
    run: (game, { seat }, payload) => game.order(seat!, { type: "place", ...payload }),
  },
  upgrade: {
    who: "player",
    when: "playing",
    run: (game, { seat }, payload) => game.order(seat!, { type: "upgrade", ...payload }),
  },
  sell: {
    who: "player",
    when: "playing",
    run: (game, { seat }, payload) => game.order(seat!, { type: "sell", ...payload }),
  },
  "next-wave": {
    who: "player",
    when: "playing",
    run: (game, { seat }, payload) => game.order(seat!, { type: "next-wave", ...payload }),
  },

  configure: { who: "host", when: "lobby", run: (game, _, setup) => game.configure(setup) },
  start: { who: "host", when: "lobby", run: (game) => game.start() },
  end: { who: "host", when: "playing", run: (game, { seat }) => game.order(seat!, { type: "end" }) },
  rematch: { who: "host", when: "over", run: (game) => game.rematch() },
  pause: { who: "player", when: "playing", run: (game, _, { paused }) => void game.state.assign({ paused }) },
};

/** Checks a request's sender, shape and timing, in that order, and then carries it out. */
export function answer<T extends RequestType>(game: Game, visitor: Visitor, type: T, message: unknown): Answer {
  const handler: Handler<T> = HANDLERS[type];
  const player = game.roster.inSession(visitor.session);
  if (!player || (handler.who === "host" && !player.state.host)) return refuse("not-allowed");
  const payload = REQUESTS[type].safeParse(message);
  if (!payload.success) return refuse("invalid");
  if (handler.when !== stageOf(game)) return refuse("wrong-phase");

  try {
    return handler.run(game, player, payload.data as Payload<T>) ?? DONE;
  } catch (error) {
    if (error instanceof UserError) return refuse("invalid");
    throw error;
  }
}

function stageOf(game: Game): Stage {
  if (!game.match) return "lobby";
  return game.playing ? "playing" : "over";
}
