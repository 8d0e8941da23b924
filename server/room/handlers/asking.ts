import { readTower } from "#shared/sim/combat/readings.ts";
import { refuse } from "#shared/sim/orders/order.ts";
import { storyOf } from "#shared/story/story.ts";
import { TokenBucket } from "../../token-bucket.ts";
import type { Visitor } from "../visitor.ts";
import type { Handlers } from "./handler.ts";

/** A story is some kilobytes for a request of a few bytes, so it has a limit of its own. */
const STORIES = { burst: 5, perSecond: 1 };
const storyBuckets = new WeakMap<Visitor, TokenBucket>();

/** What is too large and too seldom wanted to be in the synced state. */
export const asking: Handlers<"inspect" | "story"> = {
  inspect: {
    who: "anyone",
    run({ game, payload }) {
      const tower = game.match?.towers.get(Number(payload.tower));
      return tower ? { ok: true, body: { tower: readTower(tower) } } : refuse("unknown-tower");
    },
  },
  story: {
    who: "anyone",
    run({ game: { match, roster }, visitor }) {
      if (!match) return refuse("wrong-phase");
      if (!storyBuckets.has(visitor)) storyBuckets.set(visitor, new TokenBucket(STORIES.burst, STORIES.perSecond));
      if (!storyBuckets.get(visitor)!.take()) return refuse("too-fast");
      const seats = roster.players.flatMap(({ seat }) => seat ?? []);
      return { ok: true, body: storyOf(match, seats) };
    },
  },
};
