import { MARKS_OF } from "#shared/content/map/layout.ts";
import { MAX_MAP_CELLS } from "#shared/content/schema/map.ts";
import type { Point } from "#shared/math/geometry.ts";
import {
  type Block,
  holds,
  isAmong,
  isOnRim,
  MARKS,
  markAt,
  minus,
  nearestIn,
  plus,
  rowsFrom,
  toPoint,
  wholeOf,
  withMarks,
} from "./grid.ts";
import { isPaved } from "./painting.ts";
import { layoutOfSketch, rerouted, withPlacesMoved } from "./routing.ts";
import { elbowBetween } from "./shapes.ts";
import { type DrawnKind, hasRoads, type Sketch, walkedMark, withFields } from "./sketch.ts";

const LEAST_SIDE = 5;

/** The way along which a mirror swaps cells. */
export type Axis = "x" | "y";

/** The map's frame with a side moved out by some cells, or in. `side` is the step off the map there. */
export function frameWith(sketch: Sketch, side: Point, cells: number): Block | undefined {
  const { width, height } = wholeOf(sketch.map.rows);
  const frame = {
    x: side.x < 0 ? -cells : 0,
    y: side.y < 0 ? -cells : 0,
    width: width + Math.abs(side.x) * cells,
    height: height + Math.abs(side.y) * cells,
  };
  const length = side.x === 0 ? frame.height : frame.width;
  return (cells > 0 ? length <= MAX_MAP_CELLS : length >= LEAST_SIDE) ? frame : undefined;
}

/** The part of the map in `frame`, which may reach beyond it. Lairs and keeps at the edge stay there, and rivers run on. */
export function resized(sketch: Sketch, frame: Block): Sketch {
  const { kind, rows } = sketch.map;
  const old = wholeOf(rows);
  const ends = [...sketch.lairs, ...sketch.keeps];
  const newPlaceOf = (end: Point): Point => {
    const along = (at: number, size: number, from: number, newSize: number): number =>
      at === 0 ? from : at === size - 1 ? from + newSize - 1 : at;
    const x = along(end.x, old.width, frame.x, frame.width);
    const y = x === end.x ? along(end.y, old.height, frame.y, frame.height) : end.y;
    return isOnRim(old, end) ? nearestIn(frame, { x, y }) : end;
  };

  const framed = rowsFrom(frame, (cell) => {
    const at = plus(cell, frame);
    const nearest = markAt(rows, nearestIn(old, at))!;
    return holds(old, at) || nearest === MARKS.water ? nearest : MARKS.grass;
  });
  const approaches = ends.flatMap((end) => elbowBetween(end, newPlaceOf(end))).map((cell) => minus(cell, frame));
  const towers = sketch.map.towers.filter(({ at }) => holds(frame, toPoint(at)));
  const paved = withMarks(framed, approaches, (mark) => (isPaved(mark) ? mark : walkedMark(kind)));
  return rerouted(
    withPlacesMoved(withFields(sketch, { rows: paved, towers }), (cell) =>
      minus(isAmong(ends, cell) ? newPlaceOf(cell) : cell, frame),
    ),
  );
}

function reflection(block: Block, axis: Axis, { x, y }: Point): Point {
  return axis === "x" ? { x: 2 * block.x + block.width - 1 - x, y } : { x, y: 2 * block.y + block.height - 1 - y };
}

/** Mirrors a block of the map in place, or all of it. */
export function mirrored(sketch: Sketch, axis: Axis, block = wholeOf(sketch.map.rows)): Sketch {
  const { rows } = sketch.map;
  const move = (cell: Point): Point => (holds(block, cell) ? reflection(block, axis, cell) : cell);
  const flipped = rowsFrom(wholeOf(rows), (cell) => markAt(rows, move(cell))!);
  return rerouted(withPlacesMoved(withFields(sketch, { rows: flipped }), move));
}

/** A maze loses its roads, and a map that had none gets them where its creeps walked. Only a map of pads has pads. */
export function withKind(sketch: Sketch, kind: DrawnKind): Sketch {
  const { map } = sketch;
  if (kind === map.kind) return sketch;
  const corners = layoutOfSketch(sketch).routes;
  const ends = map.kind === "random" ? { lairs: [corners[0]![0]!], keeps: [corners[0]!.at(-1)!] } : {};
  const walked = corners.flatMap((route) => route.slice(1).flatMap((to, i) => elbowBetween(route[i]!, to)));

  let rows = map.rows.map((row) =>
    Array.from(row, (mark) => (MARKS_OF[kind].includes(mark) ? mark : MARKS.grass)).join(""),
  );
  if (hasRoads(kind) && !hasRoads(map.kind))
    rows = withMarks(rows, walked, (mark) => (isPaved(mark) ? mark : MARKS.road));
  const written = hasRoads(kind) && hasRoads(map.kind) ? sketch.written : [];
  return rerouted({ ...withFields(sketch, { kind, rows, mowers: false }), ...ends, written });
}
