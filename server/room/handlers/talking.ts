import { terrainAt } from "#shared/content/map/layout.ts";
import type { Ping } from "#shared/protocol/notices.ts";
import { refuse } from "#shared/sim/orders/order.ts";
import { type Player, POINTING_NOWHERE } from "../roster.ts";
import type { Handlers } from "./handler.ts";

/** What people tell each other. None of it reaches the simulation or the store. */
export const talking: Handlers<"ping" | "plan" | "point" | "chat"> = {
  ping: {
    who: "player",
    when: "playing",
    run({ game, player, payload: { x, y, tower, creep, plan }, broadcast }) {
      const { layout, towers, creeps } = game.match!;
      if (!terrainAt(layout, { x: Math.floor(x), y: Math.floor(y) })) return refuse("invalid");
      // What it names may have gone while it was on its way, and then it marks only the place.
      const ping: Ping = { ...senderOf(player), x, y };
      if (towers.has(Number(tower))) ping.tower = String(Number(tower));
      if (creeps.has(Number(creep))) ping.creep = String(Number(creep));
      if (game.plans.list.some(({ id }) => id === plan)) ping.plan = plan;
      return broadcast("ping", ping);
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
};

function senderOf({ id, profile }: Player): { from: string; player: string } {
  return { from: profile.person, player: id };
}
