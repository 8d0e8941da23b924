import type { Payload } from "#shared/protocol/messages.ts";
import { type Answer, type Command, refuse } from "#shared/sim/orders/order.ts";
import type { Game } from "../game.ts";
import { orderFor } from "../plans.ts";
import type { Player } from "../roster.ts";
import type { Handler, Handlers, Request } from "./handler.ts";

/** The four requests that reach the simulation. */
export const commands: Handlers<Command["type"]> = {
  place: command("place"),
  upgrade: command("upgrade"),
  sell: command("sell"),
  "next-wave": command("next-wave"),
};

function command<T extends Command["type"]>(type: T): Handler<T> {
  return {
    who: "player",
    run({ game, player, payload }: Request<T, Player>): Answer {
      const { key, ...fields } = payload as Payload<Command["type"]>;
      const earlier = key === undefined ? undefined : player.answers.get(key);
      const result =
        earlier ??
        ("plan" in fields
          ? payFor(game, player.seat ?? -1, fields.plan)
          : give(game, player, { type, ...fields } as Command));
      if (key !== undefined) player.answers.set(key, result);
      return result;
    },
  };
}

function give(game: Game, { seat = -1, profile }: Player, order: Command): Answer {
  const isHostsAlone = order.type === "next-wave" && game.options.hostCalls;
  return isHostsAlone && !profile.host ? refuse("not-allowed") : game.order(seat, order);
}

function payFor(game: Game, seat: number, id: string): Answer {
  const plan = game.plans.list.find((each) => each.id === id);
  return plan ? game.order(seat, orderFor(plan, game.roster.withId(plan.owner)!.seat!)) : refuse("stale");
}
