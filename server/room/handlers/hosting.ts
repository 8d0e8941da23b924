import { Closed } from "#shared/protocol/closing.ts";
import { matchSetup } from "#shared/protocol/messages.ts";
import { DONE, refuse } from "#shared/sim/orders/order.ts";
import { backToLastWave } from "../retry.ts";
import { addBot, bar, unseat } from "../seating.ts";
import type { Handlers } from "./handler.ts";

type Control = "configure" | "start" | "end" | "rematch" | "retry" | "add-bot" | "kick" | "pause" | "speed";

/** The requests that run the room. */
export const hosting: Handlers<Control> = {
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
  rematch: { who: "host", when: "over", run: ({ game, payload }) => game.rematch(payload ?? {}) },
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
};
