import { Decoder, Encoder } from "@colyseus/schema";
import { expect, test } from "vitest";
import { botMatch } from "#shared/bots/play.ts";
import { eventMessages, unpackEvents, unpackMoreEvents } from "#shared/protocol/events.ts";
import { Mirror } from "#shared/protocol/mirror/mirror.ts";
import { MatchState } from "#shared/protocol/state.ts";
import { EVENT_FIELDS } from "#shared/sim/events.ts";
import { arena, begin } from "../support/arena.ts";
import { expectToShow } from "../support/shown.ts";
import { PACKS, run } from "../support/sim.ts";

Encoder.BUFFER_SIZE = 96 * 1024;

test.each([
  ["frontier", "pasture", 9000],
  ["frontier", "meadow", 16_000],
  ["garden", "lawn", 6000],
])("patch by patch, a client of %s on %s is shown the world", (pack, map, ticks) => {
  const { match, tick } = botMatch(PACKS.get(pack)!, { map, mode: "normal", seed: 2, seats: 2 }, "novice");
  const mirror = new Mirror();
  const [encoder, decoder] = [new Encoder(mirror.state), new Decoder(new MatchState())];
  const players = ["a", "b"].map((id, seat) => ({ id, seat, profile: {} }));
  let hurt = 0;
  for (let patch = 0; patch * 2 < ticks; patch++) {
    mirror.write({ fields: { paused: patch % 3 === 0 }, players, match });
    decoder.decode(patch === 0 ? encoder.encodeAll() : encoder.encode());
    encoder.discardChanges();
    if (patch % 37 === 0) {
      expectToShow(decoder.state.toJSON(), match, ["a", "b"]);
      hurt += match.world.creeps.filter(({ hp, maxHp }) => hp < maxHp).length;
    }
    tick();
    tick();
  }
  expect(hurt).toBeGreaterThan(20);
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
