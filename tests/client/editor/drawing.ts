import { problemsOf } from "../../../client/editor/checks/problems.ts";
import { toPoint } from "../../../client/editor/sketch/grid.ts";
import { type Ground, painted } from "../../../client/editor/sketch/painting.ts";
import { rerouted } from "../../../client/editor/sketch/routing.ts";
import { trailTo } from "../../../client/editor/sketch/shapes.ts";
import { blankSketch, type Sketch, withFields } from "../../../client/editor/sketch/sketch.ts";
import { PACKS } from "../../support/sim.ts";

export const frontier = PACKS.get("frontier")!;

export const blank = (kind = "road" as Sketch["map"]["kind"]) => blankSketch(kind, { width: 12, height: 9 }, 1);

/** From rows in which L is a lair and K a keep. */
export function drawn(picture: string, kind = "road" as Sketch["map"]["kind"]) {
  const lines = picture.trim().split(/\s+/);
  const where = (mark: string) =>
    lines.flatMap((line, y) => [...line].flatMap((each, x) => (each === mark ? { x, y } : [])));
  const rows = lines.map((line) => line.replace(/[LK]/g, kind === "maze" ? "." : "#"));
  return rerouted({ ...withFields(blank(kind), { rows }), lairs: where("L"), keeps: where("K") });
}

/** One stroke of the brush, through these cells. */
export function brush(sketch: Sketch, ground: Ground, ...through: [number, number][]) {
  const cells = through
    .map(toPoint)
    .reduce((trail, to) => trailTo(trail, to, ground === "road"), [toPoint(through[0])]);
  return painted(sketch, { ground, cells, isPath: true });
}

/** Each as "x,y x,y …". */
export const routesOf = ({ map }: Sketch) => map.routes.map((route) => route.join(" "));

export const problems = (sketch: Sketch) => problemsOf(frontier, sketch, true);
