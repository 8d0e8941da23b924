import fc from "fast-check";
import { expect, test } from "vitest";
import { botMatch } from "#shared/bots/play.ts";
import { defaultMode } from "#shared/content/choices.ts";
import { STEPS } from "#shared/content/map/flow.ts";
import { hashOf } from "#shared/math/hash.ts";
import { problemsOfDrawing } from "../../../client/editor/checks/drawing.ts";
import { checkMap } from "../../../client/editor/checks/pack-checks.ts";
import { openMap } from "../../../client/editor/files/open-map.ts";
import { writeMap } from "../../../client/editor/files/write-map.ts";
import { cleared, clipOf, moved, pasted } from "../../../client/editor/sketch/clips.ts";
import { withEndToggled } from "../../../client/editor/sketch/ends.ts";
import { blockAround, minus, nearestIn, wholeOf } from "../../../client/editor/sketch/grid.ts";
import { advanced, type History, redone, undone } from "../../../client/editor/sketch/history.ts";
import { groundsOf, painted } from "../../../client/editor/sketch/painting.ts";
import { frameWith, mirrored, resized, withKind } from "../../../client/editor/sketch/reshaping.ts";
import { rerouted, sketchOf } from "../../../client/editor/sketch/routing.ts";
import { elbowBetween, patchAt, rectangleBetween } from "../../../client/editor/sketch/shapes.ts";
import { DRAWN_KINDS, type Sketch, withFields } from "../../../client/editor/sketch/sketch.ts";
import { PACKS } from "../../support/sim.ts";
import { frontier } from "./drawing.ts";

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);

const groundOf = ({ map }: Sketch, n: number) => groundsOf(map.kind)[n % groundsOf(map.kind).length];

/** Each takes a sketch, two of its cells and a number. */
const EDITS: Record<string, (sketch: Sketch, a, b, n: number) => Sketch> = {
  road: (sketch, a, b) => painted(sketch, { ground: groundOf(sketch, 0), cells: elbowBetween(a, b), isPath: true }),
  line: (sketch, a, b, n) => painted(sketch, { ground: groundOf(sketch, n), cells: elbowBetween(a, b), isPath: true }),
  box: (sketch, a, b, n) =>
    painted(sketch, { ground: groundOf(sketch, n), cells: rectangleBetween(a, b, n % 2 === 0), isPath: false }),
  fill: (sketch, a, _, n) =>
    painted(sketch, { ground: groundOf(sketch, n), cells: patchAt(sketch.map.rows, a), isPath: false }),
  end: (sketch, a, _, n) => withEndToggled(sketch, n % 2 ? "lairs" : "keeps", a),
  resize: (sketch, _, __, n) => resized(sketch, frameWith(sketch, STEPS[n % 4], n < 50 ? 1 : -1)!),
  mirror: (sketch, a, b, n) => mirrored(sketch, n % 2 ? "x" : "y", n < 50 ? blockAround([a, b]) : undefined),
  move: (sketch, a, b) => moved(sketch, blockAround([a, b]), minus({ x: 1, y: 1 }, blockAround([a, b]))),
  paste: (sketch, a, b) => pasted(sketch, clipOf(sketch, blockAround([a, b])), b),
  clear: (sketch, a, b) => cleared(sketch, blockAround([a, b])),
  kind: (sketch, _, __, n) => withKind(sketch, DRAWN_KINDS[n % 3]),
  name: (sketch, _, __, n) => withFields(sketch, { name: `Map ${n}` }),
};

const cell = fc.record({ x: fc.nat(24), y: fc.nat(15) });
const step = fc.tuple(fc.constantFrom("undo", "redo", "road", "road", ...Object.keys(EDITS)), cell, cell, fc.nat(99));

function after(history: History<Sketch>, [name, a, b, n]) {
  if (name === "undo" || name === "redo") return (name === "undo" ? undone : redone)(history);
  const whole = wholeOf(history.present.map.rows);
  const next = EDITS[name](history.present, nearestIn(whole, a), nearestIn(whole, b), n);
  return advanced(history, next, name === "name" ? name : undefined);
}

function toTheEnd(history: History<Sketch>, go: typeof undone) {
  while (go(history) !== history) history = go(history);
  return history;
}

test("any run of edits undoes to the start and redoes to the end, and a sound drawing has routes that a pack takes", () => {
  const run = fc.property(
    fc.constantFrom(...Object.keys(frontier.maps)),
    fc.array(step, { minLength: 4, maxLength: 8 }),
    (id, steps) => {
      const start = sketchOf(frontier.maps[id]);
      const before = structuredClone(start);
      let history: History<Sketch> = { present: start };
      for (const each of steps) history = after(history, each);

      expect(toTheEnd(history, undone).present).toEqual(before);
      expect(toTheEnd(toTheEnd(history, undone), redone).present).toBe(toTheEnd(history, redone).present);
      const isSound = !problemsOfDrawing(history.present).some(({ isFault }) => isFault);
      const faults = isSound ? checkMap(frontier, history.present.map).faults : [];
      expect(faults.filter(({ path }) => path[0] === "routes" || path[0] === "rows")).toEqual([]);
    },
  );
  fc.assert(run, { seed: SEED, numRuns: 25 * SCALE });
});

const BUILT_IN = [...PACKS.values()].flatMap((pack) => Object.keys(pack.maps).map((id) => [pack.id, id]));

test.each(BUILT_IN)("%s's %s goes through the editor, and plays to the same hash", (packId, id) => {
  const pack = PACKS.get(packId)!;
  const opened = sketchOf(pack.maps[id]);
  const edited = fc.sample(step, { seed: SEED, numRuns: 3 }).reduce(after, { present: opened });
  const { sketch, faults } = openMap(pack, Buffer.from(writeMap(toTheEnd(edited, undone).present.map)));
  expect([sketch!.map, faults]).toEqual([pack.maps[id], []]);
  expect(hashAfterPlay({ ...pack, maps: { ...pack.maps, [id]: sketch!.map } }, id)).toBe(hashAfterPlay(pack, id));
  // Nor does tracing the routes again, as any stroke has it, change them.
  expect(rerouted(opened).map).toEqual(pack.maps[id]);
});

function hashAfterPlay(pack, map: string) {
  const game = botMatch(pack, { map, mode: defaultMode(pack), seed: 1, seats: 1 }, "novice");
  for (let tick = 0; tick < 300; tick++) game.tick();
  return hashOf(game.match.world);
}
