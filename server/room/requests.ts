import { ServerError } from "@colyseus/core";
import { REQUESTS, type Payload, type RequestType } from "#shared/protocol/messages.ts";
import { DONE, refuse } from "#shared/sim/orders/order.ts";
import { UserError } from "../errors.ts";
import { JobError } from "../jobs/pool.ts";
import type { Game } from "./game.ts";
import { asking } from "./handlers/asking.ts";
import { commands } from "./handlers/commands.ts";
import type { Handler, Handlers, Reply, RoomContext, Stage } from "./handlers/handler.ts";
import { hosting } from "./handlers/hosting.ts";
import { joining } from "./handlers/joining.ts";
import { talking } from "./handlers/talking.ts";
import type { Visitor } from "./visitor.ts";

const HANDLERS: Handlers<RequestType> = {
  ...asking,
  ...commands,
  ...hosting,
  ...joining,
  ...talking,
};

/** Checks a request's sender, shape and timing, in that order, and then carries it out. */
export async function answer<T extends RequestType>(
  context: RoomContext,
  visitor: Visitor,
  type: T,
  message: unknown,
): Promise<Reply> {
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
    if (error instanceof UserError) {
      if (["configure", "start", "rematch"].includes(type)) context.tell(visitor.session, "cause", error.message);
      return refuse("invalid");
    }
    if (error instanceof JobError) return refuse("too-fast");
    if (error instanceof ServerError) return refuse("not-allowed");
    throw error;
  }
}

/** Whether a request leaves nothing that its answer must wait to have saved. */
export function isPassing(type: RequestType): boolean {
  return ["chat", "inspect", "ping", "plan", "point", "ready", "story"].includes(type);
}

function stageOf(game: Game): Stage {
  if (!game.match) return "lobby";
  return game.playing ? "playing" : "over";
}
