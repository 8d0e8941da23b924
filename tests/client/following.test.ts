import { expect, test } from "vitest";
import { Mirror } from "#shared/protocol/mirror/mirror.ts";
import { Feed } from "../../client/view/feed.ts";
import { Following } from "../../client/view/following.ts";
import { MatchView } from "../../client/view/match-view.ts";
import { Whereabouts } from "../../client/view/whereabouts.ts";
import { arena, build } from "../support/arena.ts";
import { must } from "../support/sim.ts";

/** Two players, `a` and `b`, as a spectator's page hears of them. */
function watched(options = {}) {
  const match = arena(options, { seats: 2 });
  const mirror = new Mirror();
  const feed = new Feed(mirror.state);
  const players = ["a", "b"].map((id, seat) => ({ id, seat, profile: { left: false } }));
  const clock = { now: 0 };
  function publish() {
    mirror.write({ fields: {}, players, match });
    feed.patched(mirror.state);
    feed.happened(mirror.takeEvents());
  }
  publish();
  const [view, whereabouts] = [
    new MatchView(match.pack, match.layout, false, () => 0),
    new Whereabouts("a", () => clock.now),
  ];
  for (const listener of [view, whereabouts]) feed.listen(listener);
  function placeAt(now: number) {
    clock.now = now;
    publish();
    view.advance();
    const { x, y } = whereabouts.placeIn(view)!;
    return [x, y];
  }
  return { match, feed, players, publish, placeAt };
}

test("a spectator steps through the players and then no one, and stops following one who leaves", () => {
  const { feed, players, publish } = watched();
  const following = new Following(feed);
  const after = (way) => (following.step(way), following.key);
  expect([1, 1, 1, -1].map(after)).toEqual(["a", "b", undefined, "b"]);
  players[1].profile.left = true;
  publish();
  expect([following.key, after(1), after(1)]).toEqual([undefined, "a", undefined]);
});

test("the camera looks at each build and power of the player for three seconds, and otherwise at their hero", () => {
  const { match, placeAt } = watched({
    heroes: { knight: { powers: ["rain"] } },
    powers: { rain: { effects: [{ do: "damage", amount: 1, to: "creeps" }] } },
  });
  const { x, y } = match.fighters.get(-1)!;
  build(match, "gun", 9, 0, 1);
  expect(placeAt(0)).toEqual([x, y]);
  build(match, "gun", 2, 0);
  expect(placeAt(1)).toEqual([75, 15]);
  build(match, "gun", 20, 0);
  expect([placeAt(3), placeAt(4)]).toEqual([
    [75, 15],
    [x, y],
  ]);
  must(match, { type: "place", power: "rain", x: 10, y: 1 });
  expect(placeAt(5)).toEqual([315, 45]);
});

test("without a hero it stays at their last build", () => {
  const { match, placeAt } = watched();
  build(match, "gun", 2, 0);
  expect([placeAt(0), placeAt(60)]).toEqual([
    [75, 15],
    [75, 15],
  ]);
});
