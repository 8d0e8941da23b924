import type { MapRow } from "#shared/content/schema/map.ts";
import type { Point } from "#shared/math/geometry.ts";
import { isAmong, isOnRim, isSame, markAt, stepsBetween, wholeOf, withMarks } from "./grid.ts";
import { isRoad, roadsFrom } from "./roads.ts";
import { rerouted, walkableIn } from "./routing.ts";
import { type Sketch, walkedMark, withFields } from "./sketch.ts";

/** Lairs, where creeps come in, and keeps, where they go. */
export type Ends = "lairs" | "keeps";

/** A stroke this short that touches an end means to move it, whichever way it was drawn. */
const NUDGE = 3;

/** Puts one on a cell, or takes away the one that is there. */
export function withEndToggled(sketch: Sketch, ends: Ends, cell: Point): Sketch {
  if (!isAmong(sketch[ends], cell)) return withEndsAt(sketch, ends, [...sketch[ends], cell], cell);
  return rerouted({ ...sketch, [ends]: sketch[ends].filter((end) => !isSame(end, cell)) });
}

export function withEndMoved(sketch: Sketch, ends: Ends, from: Point, to: Point): Sketch {
  return withEndsAt(sketch, ends, replaced(sketch[ends], from, to), to);
}

/** The new one takes the place of whatever is on its cell, and gets ground that creeps can walk. */
function withEndsAt(sketch: Sketch, ends: Ends, cells: Point[], added: Point): Sketch {
  const { map } = sketch;
  if (map.kind === "random" || !markAt(map.rows, added)) return sketch;
  const rows = isRoad(walkableIn(map), added) ? map.rows : withMarks(map.rows, [added], () => walkedMark(map.kind));
  const others = ends === "lairs" ? "keeps" : "lairs";
  const left = sketch[others].filter((end) => !isSame(end, added));
  return rerouted({ ...withFields(sketch, { rows }), [ends]: cells, [others]: left });
}

/**
 * A road is drawn the way that creeps walk it. The first gets a lair and a keep, and one that is drawn on from an end takes
 * that end along. After that, a road in from the map's edge gets a lair, and one out to the edge a keep.
 */
export function withEndsOfStroke(sketch: Sketch, before: MapRow, stroke: readonly Point[]): Sketch {
  const [was, roads, whole] = [walkableIn(before), walkableIn(sketch.map), wholeOf(before.rows)];
  const [first, last] = [stroke[0]!, stroke.at(-1)!];
  const isNewTip = (cell: Point): boolean => !isRoad(was, cell) && roadsFrom(roads, cell).length <= 1;
  const tipBy = (ends: Point[], cell: Point): Point | undefined =>
    ends.find((end) => stepsBetween(end, cell) <= 1 && roadsFrom(was, end).length <= 1);
  const isNudge = stroke.length <= NUDGE;
  let { lairs, keeps } = sketch;

  if (isNewTip(last)) {
    const [keep, lair] = [tipBy(keeps, first), tipBy(lairs, first)];
    if (keep) return { ...sketch, keeps: replaced(keeps, keep, last) };
    if (lair && keeps.length > 0 && !isOnRim(whole, lair)) return { ...sketch, lairs: replaced(lairs, lair, last) };
  }
  if (isNewTip(first)) {
    const [lair, keep] = [tipBy(lairs, last), tipBy(keeps, last)];
    if (lair && keeps.length > 0) return { ...sketch, lairs: replaced(lairs, lair, first) };
    if (keep && isNudge) return { ...sketch, keeps: replaced(keeps, keep, first) };
  }

  const isOnward = lairs.length > 0 && keeps.length === 0 && isSame(first, last);
  if (!isOnward && isNewTip(first) && (lairs.length === 0 || isOnRim(whole, first))) lairs = [...lairs, first];
  if (isNewTip(last) && !isAmong(lairs, last) && (keeps.length === 0 || isOnRim(whole, last))) keeps = [...keeps, last];
  return { ...sketch, lairs, keeps };
}

function replaced(cells: readonly Point[], from: Point, to: Point): Point[] {
  return cells.map((cell) => (isSame(cell, from) ? to : cell));
}
