import { expect, test } from "vitest";
import { centreOf, toTicks } from "#shared/content/units.ts";
import { distance } from "#shared/math/geometry.ts";
import { addCreep } from "#shared/sim/actors/creeps.ts";
import { fall } from "#shared/sim/actors/fighters.ts";
import { refreshKits } from "#shared/sim/heroes/boons.ts";
import { kitOf, positionOf } from "#shared/sim/match.ts";
import { CueSounds } from "../../client/audio/cue-sounds.ts";
import { Callouts } from "../../client/view/combinations.ts";
import { MatchView } from "../../client/view/match-view.ts";
import { lineOf } from "../../client/view/piercing.ts";
import { must, newMatch, PACKS, run, withGold } from "../support/sim.ts";
import { FRAME, LATENCY, mirrored, watch } from "./watching.ts";

const frontier = withGold(PACKS.get("frontier")!, 5000);
const meadow = (...heroes: string[]) => newMatch(frontier, { map: "meadow", seats: heroes.length, heroes });
const middle = ({ x, y }) => ({ x: centreOf(x), y: centreOf(y) });
const greatest = (numbers: number[]) => numbers.reduce((a, b) => Math.max(a, b));

/** Creeps that will not die, so far along the road. */
function addOrcs(match, ...distances: number[]) {
  if (match.world.wave === 0) must(match, { type: "next-wave", wave: 1 });
  const birth = { spec: match.tables.creeps.get("orc").index, entry: 0, route: 0, strength: 1000 };
  return distances.map((along) => addCreep(match, match.world.waves[0], { ...birth, distance: along }));
}

function joinLate(match) {
  const view = new MatchView(match.pack, match.layout, false, () => 0);
  view.patched(mirrored(match).state);
  return { view, cues: view.advance() };
}

/** Gives seat 0's orders at their times as a page does: foreseen at once, and applied when they reach the server. */
function command(match, orders, { seconds, frame, ...link }) {
  const [waiting, sent] = [[...orders], []];
  return watch(match, {
    ...link,
    seconds,
    patch(now) {
      while (sent[0]?.at + LATENCY <= now) {
        const { cell, power } = sent.shift();
        must(match, { type: "place", ...cell, ...(power ? { power } : { hero: true }) });
      }
    },
    frame(view, cues, now) {
      frame(view, cues, now);
      if (!(waiting[0]?.at <= now)) return;
      const { cell, power } = waiting[0];
      view.foresee(power ? { power: view.tables.powers.get(power), cell, owner: "p0" } : { hero: "-1", cell });
      sent.push(waiting.shift());
    },
  });
}

test.each([false, true])("heroes and soldiers are drawn where the world has them (turned: %s)", (turned) => {
  const match = meadow("knight", "falconer");
  must(match, { type: "place", tower: "barracks", x: 3, y: 6 });
  must(match, { type: "place", hero: true, x: 2, y: 9 });
  must(match, { type: "place", hero: true, x: 5, y: 4 }, 1);
  must(match, { type: "next-wave", wave: 1 });
  const truth = new Map();
  const errors = [];
  const seen = new Set();
  watch(match, {
    seconds: 16,
    turned,
    patch: () => truth.set(match.world.tick, structuredClone(match.fighters)),
    frame(view, cues) {
      for (const cue of cues) if (cue.type === "strike") seen.add(cue.fighter.spec.kind);
      for (const [id, fighter] of truth.get(Math.round(view.tick)) ?? [])
        if (view.fighters.has(id) && !fighter.gone) errors.push(distance(view.orient(view.fighters.get(id)), fighter));
    },
  });
  expect([...seen]).toEqual(expect.arrayContaining(["barracks", "falconer"]));
  expect(errors.length).toBeGreaterThan(1000);
  expect(greatest(errors)).toBeLessThan(5);
});

test.each([
  ["one order", [{ at: 1, cell: { x: 12, y: 6 } }]],
  [
    "a change of mind",
    [
      { at: 1, cell: { x: 12, y: 6 } },
      { at: 2, cell: { x: 17, y: 8 } },
    ],
  ],
  [
    "two orders within the delay",
    [
      { at: 1, cell: { x: 10, y: 12 } },
      { at: 1.15, cell: { x: 17, y: 6 } },
    ],
  ],
])("a foreseen hero sets off at once, and joins the server's walk with no jump or halt: %s", (_, orders) => {
  const match = meadow("knight");
  const pace = match.tables.heroes.get("knight").speed * FRAME;
  const goal = middle(orders.at(-1).cell);
  const strides = [];
  let last;
  const view = command(match, orders, {
    seconds: 8,
    jitter: 0.03,
    frame({ fighters }, _cues, now) {
      const hero = fighters.get(-1);
      if (now > 1 + 1.5 * FRAME && distance(hero, goal) > 20) strides.push(distance(hero, last) / pace);
      last = hero && { x: hero.x, y: hero.y };
    },
  });
  expect(Math.min(...strides)).toBeGreaterThan(0.3);
  expect(greatest(strides)).toBeLessThan(1.8);
  expect(view.fighters.get(-1)).toMatchObject({ ...goal, isWalking: false, isBound: false });
});

test.each(["refused", "never answered"])("a hero whose order is %s walks back", (fate) => {
  const match = meadow("knight");
  const { x, y } = match.fighters.get(-1);
  const away = [];
  let takeBack;
  const view = watch(match, {
    seconds: 9,
    frame(shown, _, now) {
      if (now < 1) return;
      takeBack ??= shown.foresee({ hero: "-1", cell: { x: 14, y: 12 } });
      if (fate === "refused" && now > 1 + 2 * LATENCY) takeBack();
      away.push(distance(shown.fighters.get(-1), { x, y }));
    },
  });
  expect(greatest(away)).toBeGreaterThan(25);
  expect(greatest(away.slice(1).map((next, i) => Math.abs(next - away[i])))).toBeLessThan(3);
  expect(view.fighters.get(-1)).toMatchObject({ x, y, post: { x, y } });
});

test.each([
  ["knight", "challenge"],
  ["pyromancer", "meteor"],
  ["engineer", "oil"],
])("the %s's foreseen %s shows at once, is never doubled, and is heard once as it lands", (hero, power) => {
  const match = meadow(hero);
  const [counts, heard] = [[], []];
  const sounds = new CueSounds((name) => heard.push(name));
  const view = command(match, [{ at: 1, power, cell: { x: 5, y: 10 } }], {
    seconds: 11,
    frame({ zones }, cues, now) {
      if (now > 1 + 1.5 * FRAME && now < 2.2) counts.push(zones.all.length);
      sounds.hear(cues, now);
    },
  });
  expect(new Set(counts)).toEqual(new Set([1]));
  expect(heard).toEqual([`power:${power}`]);
  expect(view.zones.all).toEqual([]);
});

test("a refused cast is taken off the board", () => {
  const { view } = joinLate(meadow("knight"));
  const takeBack = view.foresee({ power: view.tables.powers.get("challenge"), cell: { x: 1, y: 1 }, owner: "p0" });
  expect(view.zones.all).toHaveLength(1);
  takeBack();
  expect(view.zones.all).toEqual([]);
});

test("a late joiner finds the walkers, the fallen, the traps and a lasting power, with none of their cues", () => {
  const match = meadow("engineer", "knight");
  must(match, { type: "place", tower: "trapper", x: 3, y: 6 }, 1);
  run(match, 300);
  must(match, { type: "place", hero: true, x: 2, y: 9 });
  must(match, { type: "place", power: "oil", x: 5, y: 10 });
  fall(match, match.fighters.get(-2));
  run(match, 60);

  const { view, cues } = joinLate(match);
  expect(distance(view.fighters.get(-1), match.fighters.get(-1))).toBeLessThan(0.01);
  expect(view.fighters.get(-2)).toMatchObject({
    colour: 1,
    now: { backAt: 300 + toTicks(frontier.heroes.knight.returns) },
  });
  expect(view.zones.all).toMatchObject([{ ...middle({ x: 5, y: 10 }), landsAt: 301, owner: { name: "Player 0" } }]);
  expect(view.traps.size).toBeGreaterThan(0);
  expect([...view.traps.values()]).toMatchObject(match.world.traps.map(({ x, y }) => ({ x, y })));
  expect(cues).toEqual([{ type: "jump" }]);
});

test("seeking back leaves nothing of what came later", () => {
  const match = meadow("engineer");
  const [early, { x, y }] = [mirrored(match).state.clone(), match.fighters.get(-1)];
  must(match, { type: "place", tower: "barracks", x: 3, y: 6 });
  must(match, { type: "place", hero: true, x: 2, y: 9 });
  must(match, { type: "place", power: "oil", x: 5, y: 10 });
  run(match, 60);
  const { view } = joinLate(match);
  view.patched(early);
  view.advance();
  expect([...view.fighters.values()]).toMatchObject([{ x, y }]);
  expect(view.zones.all).toEqual([]);
});

test("a fallen hero comes back at the keep without crossing the board, and its player hears both", () => {
  const match = meadow("knight");
  const { x, y } = match.fighters.get(-1);
  must(match, { type: "place", hero: true, x: 2, y: 9 });
  run(match, 400);
  const heard = [];
  const sounds = new CueSounds((name) => heard.push(name));
  let back;
  watch(match, {
    seconds: frontier.heroes.knight.returns + 2,
    patch: () => match.world.tick === 420 && fall(match, match.fighters.get(-1)),
    frame(_, cues, now) {
      sounds.hear(cues, now);
      for (const cue of cues) if (cue.type === "returned") back = distance(cue.fighter, { x, y });
    },
  });
  expect(back).toBeLessThan(10);
  expect(heard).toEqual(["heroFell", "heroReturned"]);
});

test("a pushed creep slides to its new place", () => {
  const match = meadow("tidecaller");
  const [orc] = addOrcs(match, 330);
  const strides = [];
  let last;
  const view = watch(match, {
    seconds: 3,
    patch: () => match.world.tick === 20 && must(match, { type: "place", power: "gale", x: 5, y: 10 }),
    frame({ creeps }) {
      const creep = creeps.get(orc.id);
      if (last) strides.push(distance(creep, last));
      last = creep && { x: creep.x, y: creep.y };
    },
  });
  const pushed = frontier.powers.gale.effects.find((effect) => effect.do === "push").distance;
  expect(greatest(strides)).toBeGreaterThan(3);
  expect(greatest(strides)).toBeLessThan(pushed / 5);
  expect(view.creeps.get(orc.id).slide).toBe(0);
  expect(distance(view.creeps.get(orc.id), positionOf(match, orc))).toBeLessThan(20);
});

test("the combinations of one burst make one callout, which names both makers", () => {
  const match = meadow("engineer", "pyromancer");
  addOrcs(match, 300, 310, 320, 330);
  must(match, { type: "place", power: "oil", x: 5, y: 10 });
  must(match, { type: "place", power: "meteor", x: 5, y: 10 }, 1);
  const callouts = new Callouts();
  watch(match, {
    seconds: 2,
    frame: (_, cues, now) => cues.forEach((cue) => cue.type === "combination" && callouts.add(cue, now)),
  });
  const makers = [{ name: "Player 0" }, { name: "Player 1" }];
  expect(callouts.at(2)).toMatchObject([{ name: "Wildfire", count: 4, makers }]);
  expect(callouts.at(5)).toEqual([]);
});

test("a tower has its own player's boons, and its shot goes through as many as they say", () => {
  const match = meadow("knight", "falconer");
  const [boon, { towers }] = Object.entries(frontier.boons).find(
    ([, row]) => row.weapon?.pierce && !row.team && row.towers?.includes("archer"),
  );
  const ids = [0, 1].map((seat) => must(match, { type: "place", tower: towers[0], x: 1, y: 10 + seat }, seat));
  match.world.seats[0].hero.boons = [boon];
  refreshKits(match);
  const orcs = addOrcs(match, 250, 262, 274, 286, 298);
  const { view } = joinLate(match);
  const [ours, theirs] = ids.map((id) => view.towers.get(id));
  const { pierce } = kitOf(match, 0).towers.get(towers[0]).weapon;
  expect([ours.spec.weapon.pierce, theirs.spec.weapon.pierce]).toEqual([pierce, 0]);

  const { met } = lineOf(ours, ours.spec.weapon, view.creeps.get(orcs[0].id), view.creeps.values(), view.tick);
  expect(met.map(({ creep }) => creep.id)).toEqual(orcs.slice(0, pierce).map(({ id }) => id));
});

test("only our own power's readiness and our own boons are heard", () => {
  const match = meadow("knight", "falconer");
  addOrcs(match, 0);
  const boon = Object.keys(frontier.boons)[0];
  const heard = [];
  watch(match, {
    seconds: 3,
    patch() {
      const { tick, seats } = match.world;
      for (const [seat, { hero }] of seats.entries()) {
        if (tick === 10) hero.readyAt = [20 + 4 * seat, 0];
        if (tick === 30 + 4 * seat) hero.offer = [boon];
        if (tick === 50 + 4 * seat) must(match, { type: "upgrade", boon }, seat);
      }
    },
    frame: (_, cues) => heard.push(...cues.map(({ type }) => type).filter((type) => /^(power|boon)/.test(type))),
  });
  expect(heard).toEqual(["powerReady", "boonOffered", "boonTaken"]);
});

test("a ping that names a creep goes along with it, and one whose creep is gone marks its cell", () => {
  const match = meadow("knight");
  const [orc] = addOrcs(match, 100);
  const { view } = joinLate(match);
  for (const id of [orc.id, 999]) view.pinged({ from: "", player: "p0", x: 1, y: 2, creep: String(id) });
  const [named, gone] = view.advance();
  expect(named.at).toBe(view.creeps.get(orc.id));
  expect(gone.at).toEqual(middle({ x: 1, y: 2 }));
});
