import { describe, expect, test } from "vitest";
import { begin, build, FISTS, gun, lost, on, type Options, RAY } from "../support/arena.ts";
import { must, refusal, run, runUntil } from "../support/sim.ts";
import { act, playWaves, standings, teamOf } from "../support/team.ts";

const plain = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`boon${i}`, {}]));
/** It harms nothing. */
const ann = { weapon: RAY, damage: 0, powers: ["zap"] };
const powers = { zap: { radius: 1000, effects: [{ do: "damage", amount: 10 }] } };
const heroOf = ({ world }, seat = 0) => world.seats[seat].hero;

describe("offers", () => {
  const offering = (settings = {}, seats = 1, boons: object = plain) =>
    teamOf(seats, { heroes: { ann, bea: {} }, powers, boons }, settings);

  test("five times in a match a player picks one of three, and never one that they have", () => {
    const match = offering();
    const offers: [number, number][] = [];
    while (match.world.wave < 12) {
      run(begin(match), 1);
      const { offer } = heroOf(match);
      if (offer.length === 0) continue;
      offers.push([match.world.wave, new Set(offer).size]);
      must(match, { type: "upgrade", boon: offer[0] });
    }
    expect(offers).toEqual([2, 4, 6, 8, 10].map((wave) => [wave, 3]));
    expect(new Set(heroOf(match).boons).size).toBe(5);
  });

  test("they are drawn from the match's seed, whatever others do", () => {
    const [first, again, other] = [offering({ seed: 1 }), offering({ seed: 1 }, 2), offering({ seed: 2 })].map(
      (match) => (playWaves(match, 2), heroOf(match).offer),
    );
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  test("one waits until it is taken while the match goes on, and those owed follow it", () => {
    const match = offering();
    playWaves(match, 2);
    const { offer } = heroOf(match);
    playWaves(match, 2);
    expect(heroOf(match).offer).toEqual(offer);
    const other = Object.keys(plain).find((id) => !offer.includes(id))!;
    expect(refusal(match, { type: "upgrade", boon: other })).toBe("invalid");
    must(match, { type: "upgrade", boon: offer[1] });
    expect(refusal(match, { type: "upgrade", boon: offer[1] })).toBe("stale");
    must(match, { type: "upgrade", boon: heroOf(match).offer[0] });
    expect(heroOf(match).offer).toEqual([]);
  });

  test("a boon for another hero or its power is not offered", () => {
    const match = offering({}, 2, { any: {}, hers: { heroes: ["bea"] }, mine: { power: { id: "zap" } } });
    playWaves(match, 2);
    expect([0, 1].map((seat) => heroOf(match, seat).offer.toSorted())).toEqual([
      ["any", "mine"],
      ["any", "hers"],
    ]);
  });

  test("leaving and coming back brings neither another offer nor another boon", () => {
    const match = offering();
    const comeBack = () => (["leave-seat", "take-seat"] as const).forEach((type) => must(match, { type }));
    playWaves(match, 2);
    const { offer } = heroOf(match);
    comeBack();
    expect(heroOf(match).offer).toEqual(offer);
    must(match, { type: "upgrade", boon: offer[0] });
    comeBack();
    expect(heroOf(match)).toMatchObject({ boons: [offer[0]], offer: [] });
  });
});

describe("a boon", () => {
  /** The last seat has taken it. Three creeps walk in file. */
  function taken(boon: object, options: Options = {}, seats = 1) {
    const waves = Array.from({ length: 6 }, () => [{ creep: "grunt", count: 3, interval: 1 }]);
    const match = begin(teamOf(seats, { heroes: { ann }, powers, boons: { boon }, waves, ...options }));
    must(match, { type: "upgrade", boon: "boon" }, seats - 1);
    runUntil(match, () => match.world.creeps.length === 3);
    return { match, creeps: [...match.world.creeps] };
  }
  const double = { towers: ["gun"], modifiers: [{ stat: "damage", amount: 1 }] };
  const dealtBy = ({ world }) => world.seats.map(({ damage }) => damage);

  test.each([
    [false, [10, 20]],
    [true, [20, 20]],
  ])("for a family, with `team: %s`, makes two seats' towers deal %j", (team, damage) => {
    const { match } = taken({ ...double, team }, {}, 2);
    for (const seat of [0, 1]) build(match, "gun", seat, 0, seat);
    run(match, 1);
    expect(dealtBy(match)).toEqual(damage);
  });

  test("for the team holds only while its taker counts", () => {
    const { match } = taken({ towers: "all", team: true, modifiers: [{ stat: "range", amount: 1 }] }, {}, 2);
    const tower = build(match);
    const ranges = [tower.range];
    for (const type of ["leave-seat", "take-seat"] as const) {
      must(match, { type }, 1);
      ranges.push(tower.range);
    }
    act(match, 1);
    ranges.push(tower.range);
    playWaves(match, 3);
    expect([standings(match)[1], ...ranges, tower.range]).toEqual(["rests", 4000, 2000, 2000, 4000, 2000]);
  });

  test("can make shots pierce", () => {
    const towers = { gun: gun({ range: 200 }) };
    const lane = { kind: "lanes", rows: ["=".repeat(40), "=".repeat(40), "=".repeat(40)] };
    const { match, creeps } = taken({ towers: ["gun"], weapon: { pierce: 1 } }, { towers, map: lane });
    build(match, "gun", 4, 1);
    run(match, 1);
    expect(lost(creeps)).toEqual([10, 10, 0]);
  });

  test("can give the hero an ability", () => {
    const { match, creeps } = taken(
      on("periodic", { do: "damage", amount: 5, to: "creeps", radius: 4000 }, { every: 3 }),
    );
    run(match, 30);
    expect(lost(creeps)).toEqual([5, 5, 5]);
  });

  test("can make a power stronger and quicker", () => {
    const { match, creeps } = taken({ power: { id: "zap", strength: 0.5, cooldown: -0.25 } });
    must(match, { type: "place", power: "zap", x: 0, y: 0 });
    expect(heroOf(match).readyAt[0] - match.world.tick).toBe(450);
    run(match, 1);
    expect(lost(creeps)).toEqual([15, 15, 15]);
  });

  test("adds a soldier to a standing barracks, and none to one that its taker's first command sells", () => {
    const barracks = gun({ weapon: FISTS, range: 100, squad: { look: "militia", count: 1, hp: 9 } });
    const match = teamOf(1, {
      heroes: { ann },
      powers,
      towers: { barracks },
      boons: { more: { towers: "all", blocks: 1 } },
    });
    const soldiers = () => match.world.fighters!.filter((fighter) => fighter.barracks).length;
    const { id } = build(match, "barracks", 5, 0);
    for (let i = 0; i < 2; i++) run(begin(match), 1);
    must(match, { type: "upgrade", boon: "more" });
    expect(soldiers()).toBe(2);
    for (const type of ["leave-seat", "take-seat"] as const) must(match, { type });
    must(match, { type: "sell", id });
    expect(soldiers()).toBe(0);
  });
});
