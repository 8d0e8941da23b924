import { MARKS_OF } from "#shared/content/map/layout.ts";
import type { Point } from "#shared/math/geometry.ts";
import {
  type Block,
  cellsOf,
  holds,
  MARKS,
  markAt,
  minus,
  plus,
  rowsFrom,
  sizeOf,
  toPoint,
  wholeOf,
  withMarks,
} from "./grid.ts";
import { rerouted, withPlacesMoved } from "./routing.ts";
import { type Sketch, withFields } from "./sketch.ts";

/** A copy of a block of a map, with its lairs and keeps counted from its top left cell. */
export interface Clip {
  rows: string[];
  lairs: Point[];
  keeps: Point[];
}

export function clipOf({ map, lairs, keeps }: Sketch, block: Block): Clip {
  const inside = (ends: Point[]): Point[] => ends.filter((end) => holds(block, end)).map((end) => minus(end, block));
  const rows = rowsFrom(block, (cell) => markAt(map.rows, plus(cell, block)) ?? MARKS.grass);
  return { rows, lairs: inside(lairs), keeps: inside(keeps) };
}

export function cleared(sketch: Sketch, block: Block): Sketch {
  return pasted(sketch, { rows: rowsFrom(block, () => MARKS.grass), lairs: [], keeps: [] }, block);
}

/** With its top left cell at `at`. Ground that this kind of map cannot have becomes grass. */
export function pasted(sketch: Sketch, clip: Clip, at: Point): Sketch {
  const block = { x: at.x, y: at.y, ...sizeOf(clip.rows) };
  const allowed = MARKS_OF[sketch.map.kind];
  const rows = withMarks(sketch.map.rows, cellsOf(block), (_, cell) => {
    const mark = markAt(clip.rows, minus(cell, at))!;
    return allowed.includes(mark) ? mark : MARKS.grass;
  });
  const merged = (ends: "lairs" | "keeps"): Point[] => [
    ...sketch[ends].filter((end) => !holds(block, end)),
    ...clip[ends].map((end) => plus(end, at)),
  ];
  return rerouted({ ...withFields(sketch, { rows }), lairs: merged("lairs"), keeps: merged("keeps") });
}

/** Moves a block with all that stands in it, and leaves grass behind. */
export function moved(sketch: Sketch, block: Block, by: Point): Sketch {
  const { rows } = sketch.map;
  const goal = { ...block, ...plus(block, by) };
  const isSpared = (cell: Point): boolean => holds(block, cell) || !holds(goal, cell);
  const shifted = rowsFrom(wholeOf(rows), (cell) => {
    if (holds(goal, cell)) return markAt(rows, minus(cell, by)) ?? MARKS.grass;
    return holds(block, cell) ? MARKS.grass : markAt(rows, cell)!;
  });
  const towers = sketch.map.towers.filter(({ at }) => isSpared(toPoint(at)));
  const spared = {
    ...withFields(sketch, { rows: shifted, towers }),
    lairs: sketch.lairs.filter(isSpared),
    keeps: sketch.keeps.filter(isSpared),
  };
  return rerouted(withPlacesMoved(spared, (cell) => (holds(block, cell) ? plus(cell, by) : cell)));
}
