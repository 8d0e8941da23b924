import { expect, test } from "vitest";
import { Survey } from "#shared/bots/survey.ts";
import { cellOf } from "#shared/content/units.ts";
import { distance } from "#shared/math/geometry.ts";
import { middleOfCell } from "#shared/sim/actors/fighters.ts";
import { heroOf } from "#shared/sim/heroes/heroes.ts";
import { type Match, specOf } from "#shared/sim/match.ts";
import { arena, build, FISTS, gun, on, post, RAY } from "../support/arena.ts";
import { play, start } from "../support/bots.ts";
import { PACKS, recordEvents, withGold } from "../support/sim.ts";

const ordersWith = ({ log }: Match, field: string) => log.map(({ order }) => order).filter((order) => field in order);
const kindsOn = (match: Match) => match.world.towers.map((tower) => specOf(match, tower).kind);
const grunts = (count, rest = {}) => ({ creep: "grunt", count, interval: 0.2, ...rest });
const HARMLESS = { weapon: RAY, damage: 0 };

test.each(["novice", "expert"] as const)("the %s moves its hero, casts both powers and takes a boon", (skill) => {
  const { match, tick } = start(PACKS.get("frontier")!, skill);
  while (match.world.wave < 6) tick();
  expect(ordersWith(match, "hero").length).toBeGreaterThan(0);
  expect(new Set(ordersWith(match, "power").map((order) => order["power"])).size).toBe(2);
  expect(match.world.seats[0].hero!.boons).toHaveLength(1);
});

test("the expert keeps a power for the crowd, and catches it although the power lands late", () => {
  const { pack } = arena({
    towers: { gun: post() },
    heroes: { ada: { ...HARMLESS, powers: ["rock"] } },
    powers: { rock: { cooldown: 600, delay: 2, effects: [{ do: "damage", amount: 1000 }] } },
    waves: [[grunts(1), grunts(6, { delay: 5 })]],
  });
  expect(play(pack, "expert").world.lives).toBe(99);
});

test("the expert sets off a team-mate's condition", () => {
  const burst = { name: "Burst", on: "struck", combination: true, when: { element: ["fire"] } };
  const { pack } = arena({
    towers: { gun: post() },
    heroes: { ada: { ...HARMLESS, powers: ["oil"] }, bo: { ...HARMLESS, powers: ["spark"] } },
    powers: {
      oil: { effects: [{ do: "buff", buff: "oiled" }] },
      spark: { effects: [{ do: "damage", amount: 1, element: "fire" }] },
    },
    buffs: { oiled: { seconds: 5, abilities: [{ ...burst, effects: [{ do: "damage", amount: 500 }] }] } },
    waves: [[grunts(6)]],
  });
  const { match, tick } = start(pack, "expert", { seats: 2 });
  const events = recordEvents(match);
  while (match.world.phase === "playing") tick();
  expect(events).toContainEqual(expect.objectContaining({ type: "combination", maker: 0, striker: 1 }));
});

test("the expert posts its hero among the towers that it favours", () => {
  const favour = on("aura", { do: "buff", buff: "keen", to: "towers", radius: 90 });
  const { pack } = arena({
    towers: { gun: gun({ range: 70, cooldown: 10 }) },
    heroes: { ada: favour },
    buffs: { keen: { modifiers: [{ stat: "damage", amount: 0.2 }] } },
  });
  const match = play(withGold(pack, 100), "expert");
  expect(distance(heroOf(match, 0)!.post, match.world.towers[0])).toBeLessThanOrEqual(70);
});

test("the expert takes the boon for the towers that it has", () => {
  const doubled = (family) => ({ towers: [family], modifiers: [{ stat: "damage", amount: 1 }] });
  const { pack } = arena({
    towers: { gun: gun({ range: 100, cooldown: 10 }), kite: gun({ weapon: { hits: "air" } }) },
    heroes: { ada: HARMLESS },
    boons: { a: doubled("kite"), b: doubled("gun"), c: {} },
    boonOffers: 1,
    waves: [[grunts(2)], [grunts(2)]],
  });
  expect(play(withGold(pack, 200), "expert").world.seats[0].hero!.boons).toEqual(["b"]);
});

test.each(["novice", "expert"] as const)(
  "the %s builds a tower that reveals only if hidden creeps are coming",
  (skill) => {
    const hasLamp = (hidden) => {
      const { pack } = arena({
        towers: {
          gun: gun({ range: 100, cooldown: 10 }),
          lamp: post({ range: 120, ...on("aura", { do: "buff", buff: "lit", to: "creeps" }) }),
        },
        buffs: { lit: { reveals: true } },
        creeps: { grunt: { hidden } },
      });
      return kindsOn(play(withGold(pack, 300), skill)).includes("lamp");
    };
    expect([hasLamp(false), hasLamp(true)]).toEqual([false, true]);
  },
);

test("the expert buys a shot that pierces for a file of creeps, and a heavier one for a creep alone", () => {
  const towers = {
    gun: gun({ range: 100, cooldown: 10, damage: 15 }),
    lance: gun({ range: 100, cooldown: 10, weapon: { pierce: 5 } }),
  };
  const bought = (count) => kindsOn(play(withGold(arena({ towers, waves: [[grunts(count)]] }).pack, 100), "expert"));
  expect([bought(1), bought(12)]).toEqual([["gun"], ["lance"]]);
});

test("the expert rallies its soldiers where the towers' fire is thickest", () => {
  const squad = { look: "militia", count: 2, hp: 50 };
  const { pack } = arena({
    towers: { gun: gun({ range: 200, cooldown: 10, weapon: FISTS, squad }), bow: gun({ range: 45, damage: 0 }) },
  });
  const { match, tick } = start(withGold(pack, 200), "expert");
  tick();
  const [barracks] = match.world.towers;
  const beside = { x: cellOf(barracks.x) + 3, y: cellOf(barracks.y) };
  const bow = build(match, "bow", beside.x, beside.y);
  while (match.world.phase === "playing") tick();
  expect(distance(middleOfCell(barracks.rally!), bow)).toBeLessThanOrEqual(45);
});

test("the expert buys fewer earners when each is dearer, and none when they pay for a second a wave", () => {
  const earners = (priceRise, earning) => {
    const { pack } = arena({
      pacing: { kind: "cleared", seconds: 5, earning },
      towers: {
        gun: gun({ cooldown: 5, damage: 1000 }),
        mine: post({ priceRise, ...on("periodic", { do: "gold", amount: 8 }, { every: 1 }) }),
      },
      waves: Array.from({ length: 5 }, () => [grunts(10, { interval: 2 })]),
    });
    return kindsOn(play(withGold(pack, 200), "expert")).filter((kind) => kind === "mine").length;
  };
  expect(earners(0, 1)).toBe(0);
  expect(earners(1, 60)).toBeGreaterThan(0);
  expect(earners(1, 60)).toBeLessThan(earners(0, 60));
});

test("a lone expert builds by the open road only", () => {
  const { match, tick } = start(PACKS.get("frontier")!, "expert", { map: "caldera" });
  while (match.world.wave < 3) tick();
  const { tracks } = new Survey(match, [match.routes.get(match.world.entries[1].ground)!]);
  const isIdle = (tower) => tower.range > 0 && tracks[0].every((point) => distance(point, tower) > tower.range);
  expect(match.world.towers.length).toBeGreaterThan(1);
  expect(match.world.towers.filter(isIdle)).toEqual([]);
});
