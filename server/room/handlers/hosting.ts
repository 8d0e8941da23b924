import { Closed } from "#shared/protocol/closing.ts";
import { matchSetup } from "#shared/protocol/messages.ts";
import { type Answer, DONE, refuse } from "#shared/sim/orders/order.ts";
import type { SharedMap } from "../../variants.ts";
import { backToLastWave } from "../retry.ts";
import { addBot, bar, unseat } from "../seating.ts";
import type { Handlers } from "./handler.ts";

type Control = "configure" | "start" | "end" | "rematch" | "retry" | "add-bot" | "kick" | "pause" | "speed";

/** The requests that run the room. One that has waited for the store or a job asks again whether it still applies. */
export const hosting: Handlers<Control> = {
  configure: {
    who: "host",
    run({ game, lobbyMap, player, payload }) {
      const isAboutMatch = Object.entries(payload).some(
        ([key, value]) => key in matchSetup.shape && value !== undefined,
      );
      const configure = (sharedMap?: SharedMap): Answer => {
        if (!player.profile.host) return refuse("not-allowed");
        if (game.match && isAboutMatch) return refuse("wrong-phase");
        game.configure(payload, sharedMap);
        return DONE;
      };
      return game.match ? configure() : lobbyMap.withMap(payload.sharedMap, configure);
    },
  },
  start: {
    who: "host",
    when: "lobby",
    run: ({ game, lobbyMap, player }) =>
      lobbyMap.unlessGone(() => {
        if (!player.profile.host) return refuse("not-allowed");
        if (game.match) return refuse("wrong-phase");
        game.start();
        return DONE;
      }),
  },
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
