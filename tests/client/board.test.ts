import { describe, expect, test } from "vitest";
import { cellOf } from "#shared/content/units.ts";
import { addCreep } from "#shared/sim/actors/creeps.ts";
import { addTower } from "#shared/sim/actors/towers.ts";
import type { Match } from "#shared/sim/match.ts";
import { Camera } from "../../client/board/camera.ts";
import { badgesOf, creepsWithBars, isCloseLook, isMarkedOurs, showsBadges } from "../../client/board/detail.ts";
import { aurasOf } from "../../client/view/auras.ts";
import { bossStretches } from "../../client/view/bosses.ts";
import { fencesIn } from "../../client/view/fences.ts";
import { MatchView } from "../../client/view/match-view.ts";
import { must, newMatch, PACKS, run } from "../support/sim.ts";
import { mirrored, watch } from "./watching.ts";

const frontier = PACKS.get("frontier")!;
const meadow = (heroes = ["knight"], pack = frontier) =>
  newMatch(pack, { map: "meadow", seats: heroes.length, heroes });

function viewOf(match: Match, turned = false) {
  const view = new MatchView(match.pack, match.layout, turned, () => 0);
  view.patched(mirrored(match).state);
  view.advance();
  return view;
}

function build(match: Match, kind: string, x: number, y: number, seat = 0) {
  return addTower(match, match.tables.towers.get(kind)!, seat, { x, y }, "first").id;
}

/** So far along the road, with a share of its hit points. */
function send(match: Match, kind: string, distance: number, health = 0.5) {
  if (match.world.wave === 0) must(match, { type: "next-wave", wave: 1 });
  const birth = { spec: match.tables.creeps.get(kind)!.index, entry: 0, route: 0, strength: 100, distance };
  const creep = addCreep(match, match.world.waves[0], birth)!;
  creep.hp = creep.maxHp * health;
  return creep;
}

describe("fences", () => {
  const joins = (view: MatchView, x: number, y: number, focus = {}) =>
    fencesIn(view, focus).joinsOf(view.centreOf({ x, y }));

  test("a wall joins the walls and towers around it, by the sides of the screen, and cuts no corner that is filled", () => {
    const match = newMatch(frontier, { map: "pasture" });
    build(match, "wall", 5, 2);
    build(match, "wall", 6, 2);
    build(match, "archer", 5, 1);
    build(match, "wall", 4, 3);
    expect(joins(viewOf(match), 5, 2)).toEqual(["north", "east", "southWest"]);
    expect(joins(viewOf(match, true), 5, 2)).toEqual(["northEast", "west", "south"]);
    expect(joins(viewOf(match), 4, 3)).toEqual(["northEast"]);
    expect(joins(viewOf(match), 6, 2)).toEqual(["west"]);
  });

  test.each([
    [false, "east", "west"],
    [true, "south", "north"],
  ])("a ghost and a wall reach for each other, unless the ghost cannot be built (turned: %s)", (turned, to, back) => {
    const match = newMatch(frontier, { map: "pasture" });
    build(match, "wall", 5, 2);
    const [view, cell] = [viewOf(match, turned), { x: 6, y: 2 }];
    expect(joins(view, 6, 2, { ghost: { cell, valid: true } })).toEqual([back]);
    expect(joins(view, 5, 2, { ghost: { cell, valid: true } })).toEqual([to]);
    expect(joins(view, 5, 2, { pending: [{ cell }] })).toEqual([to]);
    expect(joins(view, 5, 2, { ghost: { cell, valid: false } })).toEqual([]);
  });
});

describe("health bars", () => {
  const barred = (match: Match, focus = {}) =>
    Array.from(creepsWithBars(viewOf(match).creeps.values(), focus), ({ id }) => id);

  test("a swarm shows none, but for the one that is pointed at or selected", () => {
    const match = meadow();
    const rats = [270, 310, 350].map((along) => send(match, "rat", along));
    expect(barred(match)).toEqual([]);
    expect(barred(match, { hoveredCreep: rats[0].id })).toEqual([rats[0].id]);
    expect(barred(match, { creep: rats[2].id })).toEqual([rats[2].id]);
  });

  test("only a creep that has lost health or barrier shows one", () => {
    const match = meadow();
    const [, hurt, , worn] = [
      send(match, "orc", 260, 1),
      send(match, "orc", 300),
      send(match, "crystal", 340, 1),
      send(match, "crystal", 380, 1),
    ];
    worn.barrier! /= 2;
    expect(barred(match)).toEqual([hurt.id, worn.id]);
  });

  test("of a heap, the oldest shows its bar", () => {
    const match = meadow();
    const [oldest] = [305, 300, 310].map((along) => send(match, "orc", along));
    expect(barred(match)).toEqual([oldest.id]);
  });

  test("a champion's bar comes before those of its escort", () => {
    const match = meadow();
    // On the upright stretch, a shorter creep's head passes the champion's.
    for (let along = 60; along < 200; along += 5) send(match, "orc", along);
    const { id } = send(match, "minotaur", 150);
    expect(barred(match)).toContain(id);
  });
});

describe("badges", () => {
  test("a tower wears its badges only when it is pointed at, selected or seen from close by", () => {
    const match = meadow();
    const [id, other] = [build(match, "archer", 5, 9), build(match, "archer", 6, 9)];
    const shows = (focus, isClose = false) => showsBadges({ focus, isClose }, viewOf(match).towers.get(id)!);
    expect([shows({}), shows({ hovered: other, tower: other, creep: id })]).toEqual([false, false]);
    expect([shows({ hovered: id }), shows({ tower: id }), shows({}, true)]).toEqual([true, true, true]);
  });

  test("a close look is zoomed in, with large cells: not a large screen, nor a phone as it opens", () => {
    const isClose = (width: number, height: number, zoom: number) => {
      const camera = new Camera(meadow().layout, 28);
      camera.fit({ left: 0, top: 0, width, height }, { width, height });
      camera.zoom(zoom, { x: 0, y: 0 });
      return isCloseLook(camera);
    };
    expect([isClose(1920, 1000, 1), isClose(390, 500, 1)]).toEqual([false, false]);
    expect([isClose(1920, 1000, 1.2), isClose(390, 500, 2)]).toEqual([true, true]);
  });

  test("a creep wears its buffs when it is picked, and its condition while a power is aimed", () => {
    const match = meadow();
    const { id } = send(match, "orc", 300);
    const view = viewOf(match);
    const buffs = view.buffsIn("chill oiled");
    const worn = (focus, isClose = false) => badgesOf({ focus, isClose }, view.creeps.get(id)!, buffs, true);
    expect(worn({})).toEqual([]);
    expect([worn({ creep: id }), worn({}, true)]).toEqual([buffs, buffs]);
    expect(worn({ aim: {} })).toEqual([frontier.buffs.oiled]);
  });

  test("in a team, the towers of the player through whose eyes we look are marked, and alone none is", () => {
    const marked = (match: Match, eyes?: string) => {
      const { team, towers } = viewOf(match);
      team.eyes = eyes;
      return [...towers.values()].filter((tower) => isMarkedOurs(team, tower)).map(({ id }) => id);
    };
    const [pair, alone] = [meadow(["knight", "healer"]), meadow()];
    const [first, second] = [build(pair, "archer", 5, 9), build(pair, "archer", 6, 9, 1)];
    build(alone, "archer", 5, 9);
    expect([marked(pair, "p0"), marked(pair, "p1"), marked(pair)]).toEqual([[first], [second], []]);
    expect(marked(alone, "p0")).toEqual([]);
  });
});

describe("auras", () => {
  /** Archers and ice by turns, round a gap at 10,3. */
  function block(match: Match, x = 10, y = 3) {
    for (let i = 0; i < 49; i++)
      if (i !== 24) build(match, i % 2 ? "ice" : "archer", x - 3 + (i % 7), y - 3 + Math.floor(i / 7));
  }
  const ids = (actors) => actors.map(({ id }) => id).sort();
  const bearers = (match: Match, buff: string) =>
    ids(match.world.towers.filter(({ buffs }) => buffs.some(({ kind }) => kind === buff)));

  test.each([false, true])("a drum and its ghost show the very towers that it hastens (turned: %s)", (turned) => {
    const match = meadow();
    block(match);
    const [before, spec] = [viewOf(match, turned), match.tables.towers.get("drum")!];
    const [foreseen] = aurasOf(before, { spec, range: spec.range, rank: 0 }, before.centreOf({ x: 10, y: 3 }));
    const id = build(match, "drum", 10, 3);
    run(match, 15);
    const view = viewOf(match, turned);
    const [aura] = aurasOf(view, view.towers.get(id)!, view.towers.get(id)!);
    // 65 units reach the eight around it, and the four that are two cells away in a line.
    expect(bearers(match, "haste")).toHaveLength(12);
    expect([ids(foreseen.helped), ids(aura.helped)]).toEqual([bearers(match, "haste"), bearers(match, "haste")]);
    expect(aura.missed).toEqual([]);
  });

  test("a hero shows the favourites that it reaches, and those that it misses", () => {
    const match = meadow();
    const { x, y } = match.fighters.get(-1)!;
    block(match, cellOf(x) - 3, cellOf(y) - 3);
    must(match, { type: "next-wave", wave: 1 });
    run(match, 15);
    const view = viewOf(match);
    const hero = view.fighters.get(-1)!;
    const [{ helped, missed }] = aurasOf(view, hero, hero);
    expect(helped).not.toEqual([]);
    expect(ids(helped)).toEqual(bearers(match, "favour"));
    expect(ids([...helped, ...missed])).toEqual(ids([...view.towers.values()].filter((t) => t.spec.kind === "archer")));
  });

  test("a hero's range counts its buffs", () => {
    const { knight } = frontier.heroes;
    const effects = [{ ...knight.abilities[0].effects[0], to: "self", buff: "sight", families: undefined }];
    const sight = { ...frontier.buffs.farsight, seconds: 9, modifiers: [{ stat: "range", amount: 1, against: [] }] };
    const abilities = [{ ...knight.abilities[0], effects }];
    const pack = {
      ...frontier,
      buffs: { ...frontier.buffs, sight },
      heroes: { ...frontier.heroes, knight: { ...knight, abilities } },
    };
    const match = meadow(["knight"], pack);
    must(match, { type: "next-wave", wave: 1 });
    run(match, 15);
    expect(viewOf(match).fighters.get(-1)!.range).toBe(2 * knight.range);
  });
});

test("a combination names its makers in a pack without heroes", () => {
  const match = newMatch({ ...frontier, heroes: {}, boons: {} }, { map: "meadow", seats: 2 });
  const buff = Object.keys(frontier.buffs).indexOf("oiled");
  const makers = [];
  watch(match, {
    seconds: 1,
    patch(now) {
      const event = { type: "combination", tick: match.world.tick, x: 0, y: 0, buff, slot: 0, maker: 1, striker: 0 };
      if (now > 0.4 && now < 0.5) match.observer.happened!(event as never);
    },
    frame: (_, cues) => makers.push(...cues.flatMap((cue) => cue.makers ?? [])),
  });
  expect(match.fighters.size).toBe(0);
  expect(makers.map(({ name }) => name)).toEqual(["Player 1", "Player 0"]);
});

describe("the bosses' bar", () => {
  const stretches = (match: Match) => bossStretches(frontier, mirrored(match).state);

  test("up to three bosses each have a stretch, with the phases that are still to come", () => {
    const match = meadow();
    for (const kind of ["orc", "colossus", "colossus-warded", "giant"]) send(match, kind, 100, 1);
    const [warded, molten] = ["colossus", "colossus-warded"].map((kind) => frontier.creeps[kind].becomes!.below);
    expect(stretches(match)).toMatchObject([
      { name: "Colossus", health: 1, phases: [warded, molten] },
      { name: "Warded Colossus", phases: [molten] },
      { name: "Hill Giant", phases: [] },
    ]);
  });

  test("more share a stretch by kind, and the last takes all the rest, so that none is left out", () => {
    const match = meadow();
    send(match, "giant", 100, 1);
    send(match, "giant", 100, 0.2);
    for (const kind of ["lich", "treant", "colossus", "treant"]) send(match, kind, 100, 1);
    expect(stretches(match)).toMatchObject([
      { name: "Hill Giant", count: 2, health: expect.closeTo(0.6, 2) },
      { name: "Lich", count: 1 },
      { name: "Bosses", count: 3, health: 1, phases: [] },
    ]);
  });
});
