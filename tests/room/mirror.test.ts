import { Decoder, Encoder } from "@colyseus/schema";
import { expect, test } from "vitest";
import { eventMessages, unpackEvents, unpackMoreEvents } from "#shared/protocol/events.ts";
import { Mirror } from "#shared/protocol/mirror/mirror.ts";
import { MatchState } from "#shared/protocol/state.ts";
import { EVENT_FIELDS } from "#shared/sim/events.ts";
import type { Match } from "#shared/sim/match.ts";
import { step } from "#shared/sim/step.ts";
import { arena, begin, route } from "../support/arena.ts";
import { start } from "../support/bots.ts";
import { medley } from "../support/medley.ts";
import { BUSY_MOVES, play } from "../support/random-play.ts";
import { expectToShow } from "../support/shown.ts";
import { must, newMatch, PACKS, run } from "../support/sim.ts";

Encoder.BUFFER_SIZE = 96 * 1024;

const OWNERS = [..."abcdefgh"];

/** A mirror, and a client that is sent its patches. */
function wired(match: Match) {
  const mirror = new Mirror();
  const [encoder, decoder] = [new Encoder(mirror.state), new Decoder(new MatchState())];
  let patches = 0;
  return {
    /** Returns the bytes that it took. */
    patch() {
      const players = match.world.seats.map((_, seat) => ({ id: OWNERS[seat], seat, profile: {} }));
      mirror.write({ fields: { paused: patches % 3 === 0 }, players, match });
      const bytes = patches++ === 0 ? encoder.encodeAll() : encoder.encode();
      decoder.decode(bytes);
      encoder.discardChanges();
      return bytes.length;
    },
    check: () => expectToShow(decoder.state.toJSON(), match, OWNERS),
  };
}

test.each([
  ["frontier", "pasture", 9000],
  ["frontier", "meadow", 16_000],
  ["garden", "lawn", 6000],
])("patch by patch, a client of %s on %s is shown the world", (pack, map, ticks) => {
  const { match, tick } = start(PACKS.get(pack)!, "novice", { map, seed: 2, seats: 2 });
  const client = wired(match);
  let hurt = 0;
  for (let patch = 0; patch * 2 < ticks; patch++) {
    client.patch();
    if (patch % 37 === 0) {
      client.check();
      hurt += match.world.creeps.filter(({ hp, maxHp }) => hp < maxHp).length;
    }
    tick();
    tick();
  }
  expect(hurt).toBeGreaterThan(20);
});

test.each(["field", "maze"])(
  "on the medley's %s, heroes, soldiers, zones and traps are shown, as seats come and go",
  (map) => {
    const match = newMatch(medley, { map, seats: 3 });
    const client = wired(match);
    const seen = new Set<string>();
    play(match, BUSY_MOVES, () => {
      step(match);
      const { tick, zones, traps, fighters } = match.world;
      if (tick % 2 === 0) client.patch();
      if (tick % 14 !== 0) return;
      client.check();
      const fallen = fighters?.filter(({ backAt }) => backAt > 0);
      for (const [name, list] of Object.entries({ zones, traps, fallen })) if (list?.length) seen.add(name);
    });
    expect(seen.size).toBe(3);
  },
);

test("a hero's walk is sent once, and a power that waits between waves costs a few bytes a patch", () => {
  const match = newMatch(medley, { heroes: ["witch"] });
  const client = wired(match);
  const nextPatch = () => (run(match, 2), client.patch());
  nextPatch();
  const still = Math.max(nextPatch(), nextPatch(), nextPatch());
  must(match, { type: "place", hero: true, x: 0, y: 5 });
  nextPatch();
  expect(Math.max(...Array.from({ length: 20 }, nextPatch))).toBe(still);
  must(match, { type: "place", power: "meteor", x: 0, y: 1 });
  run(match, 30);
  nextPatch();
  expect(nextPatch() - still).toBeLessThanOrEqual(10);
});

test("a build in a maze sends a creep that keeps its distance only its new route", () => {
  const map = { kind: "maze", rows: Array(3).fill(".".repeat(40)), routes: [route(0, 1, 39, 1)] };
  const match = begin(arena({ map, waves: [[{ creep: "grunt", count: 50, interval: 0.2 }]] }));
  const client = wired(match);
  run(match, 400);
  client.patch();
  must(match, { type: "place", tower: "gun", x: 30, y: 1 });
  expect(match.world.creeps.map((creep) => creep.route)).toEqual(Array(50).fill(2));
  // Two bytes name a creep, and two its route. The rest is the tower and the route itself.
  expect(client.patch()).toBeLessThan(50 * 4 + 150);
  client.check();
});

test("a flood of new creeps reaches the state over several patches, and all of it arrives", () => {
  const match = begin(arena({ waves: [[{ creep: "grunt", count: 25, interval: 0 }]] }));
  run(match, 1);
  const mirror = new Mirror(10);
  const sizes = [1, 2, 3].map(() => {
    mirror.write({ fields: {}, players: [{ id: "a", seat: 0, profile: {} }], match });
    return mirror.state.creeps.size;
  });
  expect(sizes).toEqual([10, 20, 25]);
  expectToShow(mirror.state.toJSON(), match, ["a"]);
});

test("`events` is the first tick, then `kind + 16 × ticks since` and the fields of each event", () => {
  const events = [
    { type: "shot", tick: 100, tower: 7, creep: 8 },
    { type: "destroyed", tick: 102, x: 15, y: 45 },
  ] as const;
  const packed = [100, 0, 7, 8, 8 + 16 * 2, 15, 45];
  expect(eventMessages(events)).toEqual([["events", packed]]);
  expect(unpackEvents(packed)).toEqual(events);
});

test("a seventeenth kind of event travels apart from `events`, and a client passes over what it does not know", () => {
  const kinds = (count: number, fields: string[]) => ({
    ...EVENT_FIELDS,
    ...Object.fromEntries(Array.from({ length: count }, (_, i) => [`kind${i}`, fields])),
  });
  const leak = { type: "leak", tick: 5, creep: 1 };
  const later = [
    { type: "kind19", tick: 5, a: 1, b: 2 },
    { type: "kind0", tick: 6, a: 3, b: 4 },
  ];
  const sent = Object.fromEntries(eventMessages([later[0], leak, later[1]] as never, kinds(20, ["a", "b"])));
  expect(unpackEvents(sent.events)).toEqual([leak]);
  expect(unpackMoreEvents(sent["more-events"], kinds(20, ["a", "b"]))).toEqual(later);
  expect(unpackMoreEvents(sent["more-events"], kinds(1, ["a"]))).toEqual([{ type: "kind0", tick: 6, a: 3 }]);
});
