import { groundOf, isBuildable } from "#shared/content/map/layout.ts";
import type { Point } from "#shared/math/geometry.ts";
import { withPadsScattered } from "../random/scattering.ts";
import { cellsOf, isAmong, isSame, keyOf, MARKS, markAt, stepsBetween, toPoint, wholeOf } from "../sketch/grid.ts";
import { withMarks } from "../sketch/grid.ts";
import { isPaved } from "../sketch/painting.ts";
import { explore, isWide } from "../sketch/roads.ts";
import { layoutOfSketch, rerouted, walkableIn, waysOf } from "../sketch/routing.ts";
import { type Edit, hasRoads, type Sketch, withFields } from "../sketch/sketch.ts";
import type { Problem } from "./problem.ts";

/** What is wrong with the drawing itself. An unfinished one has no routes for a pack's checks to speak of. */
export function problemsOfDrawing(sketch: Sketch): Problem[] {
  const ofEnds = sketch.map.kind === "random" ? [] : endProblems(sketch);
  if (ofEnds.some(({ isFault }) => isFault)) return ofEnds;
  return [...buildingProblems(sketch), ...ofEnds, ...strayRoadProblems(sketch)];
}

function endProblems(sketch: Sketch): Problem[] {
  const { map, lairs, keeps } = sketch;
  const fault = (text: string, cells?: Point[]): Problem => ({ text, isFault: true, path: ["routes"], cells });
  const nextStep = (text: string): Problem => ({ ...fault(text), isNextStep: true });
  if (hasRoads(map.kind) && !map.rows.some((row) => [...row].some(isPaved)))
    return [nextStep("Draw a road across the map, the way that creeps are to walk it.")];
  if (lairs.length === 0) return [nextStep("Place a lair, where the creeps come in.")];
  if (keeps.length === 0) return [nextStep("Place a keep, for the creeps to march on.")];

  const ways = waysOf(sketch).filter((way) => way !== undefined);
  const cure = hasRoads(map.kind) ? "Join the road up, side to side." : "Clear a way for them.";
  const stranded = lairs.filter((lair) => !ways.some(([start]) => isSame(start, lair)));
  if (stranded.length > 0)
    return stranded.map((lair) =>
      fault(`Creeps from this lair cannot reach a keep. ${cure}`, [lair, deadEndOf(sketch, lair)]),
    );
  return keeps
    .filter((keep) => !ways.some((way) => isSame(way.at(-1), keep)))
    .map((keep) => ({
      ...fault("No creep comes to this keep, so it will not be on the map.", [keep]),
      isFault: false,
      fix: {
        label: "Remove it",
        edit: (now) => rerouted({ ...now, keeps: now.keeps.filter((each) => !isSame(each, keep)) }),
      },
    }));
}

/** The likeliest place of the gap: on a road, as far as creeps get, and on open ground, as near as they get to a keep. */
function deadEndOf({ map, keeps }: Sketch, lair: Point): Point {
  const reached = [
    lair,
    ...Array.from(
      explore(walkableIn(map), lair, () => true),
      ({ cell }) => cell,
    ),
  ];
  if (hasRoads(map.kind)) return reached.at(-1)!;
  return reached.reduce((best, cell) => (stepsBetween(cell, keeps[0]!) < stepsBetween(best, keeps[0]!) ? cell : best));
}

function buildingProblems(sketch: Sketch): Problem[] {
  const { kind, rows, towers } = sketch.map;
  const layout = { ...groundOf(sketch.map), routes: kind === "maze" ? layoutOfSketch(sketch).routes : [] };
  if (!cellsOf(wholeOf(rows)).some((cell) => isBuildable(layout, cell))) {
    const cure = kind === "pads" ? "Paint pads by the road." : "Leave some open ground.";
    const fix = kind === "pads" ? { label: "Add pads", edit: withPadsScattered } : undefined;
    return [{ text: `Towers have nowhere to stand. ${cure}`, isFault: true, path: ["rows"], fix }];
  }
  const cells = towers.map(({ at }) => toPoint(at)).filter((cell) => !isBuildable(layout, cell));
  if (cells.length === 0) return [];
  const edit: Edit = (now) =>
    withFields(now, { towers: now.map.towers.filter(({ at }) => !isAmong(cells, toPoint(at))) });
  const text = "A tower that the map starts with stands where none can be built.";
  return [{ text, isFault: true, path: ["towers"], cells, fix: { label: "Remove it", edit } }];
}

/** The road that no route takes. */
export function strayRoadOf(sketch: Sketch): Point[] {
  const { kind, rows } = sketch.map;
  if (!hasRoads(kind)) return [];
  const walked = new Set(waysOf(sketch).flatMap((way) => way?.map(keyOf) ?? []));
  return cellsOf(wholeOf(rows)).filter((cell) => isPaved(markAt(rows, cell)) && !walked.has(keyOf(cell)));
}

function strayRoadProblems(sketch: Sketch): Problem[] {
  const cells = strayRoadOf(sketch);
  if (cells.length === 0) return [];
  const roads = walkableIn(sketch.map);
  const text = cells.some((cell) => isWide(roads, cell))
    ? "Creeps skip this road. Keep roads one cell wide, and apart."
    : "No creep walks this road. Join it up, or put a lair at its end.";
  const bare = (mark: string): string => (mark === MARKS.road ? MARKS.grass : MARKS.water);
  const edit: Edit = (now) => rerouted(withFields(now, { rows: withMarks(now.map.rows, cells, bare) }));
  return [{ text, isFault: false, path: ["rows"], cells, fix: { label: "Remove it", edit } }];
}
