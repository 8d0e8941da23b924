import { Closed } from "#shared/protocol/closing.ts";
import { admit, depart, pickHero } from "../seating.ts";
import type { Handlers } from "./handler.ts";

/** The requests by which people say how they take part. */
export const joining: Handlers<"ready" | "pick" | "dress" | "role"> = {
  ready: { who: "player", run: ({ player, payload }) => void (player.profile.ready = payload.ready) },
  pick: { who: "player", run: ({ game, player, payload }) => pickHero(game, player, payload.hero) },
  dress: { who: "player", run: ({ player, payload }) => void (player.profile.outfit = payload.outfit) },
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
