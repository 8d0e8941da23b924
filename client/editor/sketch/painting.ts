import { MARKS_OF } from "#shared/content/map/layout.ts";
import type { MapKind } from "#shared/content/words.ts";
import type { Point } from "#shared/math/geometry.ts";
import { withEndsOfStroke } from "./ends.ts";
import { MARKS, type Rows, withMarks } from "./grid.ts";
import { rerouted } from "./routing.ts";
import { hasRoads, type Sketch, withFields } from "./sketch.ts";

export type Ground = keyof typeof MARKS;

const USUAL_FLOODS = [4, 8, 12, 16];

export interface Stroke {
  ground: Ground;
  cells: readonly Point[];
  /** Whether the cells run from one end to the other, as a brush's and a line's do. */
  isPath: boolean;
}

/** What can be painted on a kind of map, in the order of `MARKS`. */
export function groundsOf(kind: MapKind): Ground[] {
  return (Object.keys(MARKS) as Ground[]).filter((ground) => MARKS_OF[kind].includes(MARKS[ground]));
}

export function isPaving(ground: Ground): boolean {
  return ground === "road" || ground === "bridge" || ground === "ford";
}

export function isPaved(mark: string | undefined): boolean {
  return mark === MARKS.road || mark === MARKS.bridge || mark === MARKS.ford;
}

/** Where a stroke of road meets water, or one of water meets a road, there is a bridge. */
export function rowsAfter(rows: Rows, { ground, cells, isPath }: Stroke): string[] {
  const meets = isPath ? { road: MARKS.water, water: MARKS.road }[ground as string] : undefined;
  return withMarks(rows, cells, (old) => {
    if (meets && (old === MARKS.bridge || old === MARKS.ford)) return old;
    return old === meets ? MARKS.bridge : MARKS[ground];
  });
}

export function hasFords(rows: Rows): boolean {
  return rows.some((row) => row.includes(MARKS.ford));
}

/** Fords start out flooding in every fourth wave, and floods go with the last ford. */
export function withFloodsToSuit(sketch: Sketch): Sketch {
  const { rows, waves } = sketch.map;
  const floods = hasFords(rows) ? USUAL_FLOODS.filter((wave) => waves.length === 0 || wave <= waves.length) : [];
  return withFields(sketch, { floods });
}

export function painted(sketch: Sketch, stroke: Stroke): Sketch {
  const rows = rowsAfter(sketch.map.rows, stroke);
  if (rows.every((row, y) => row === sketch.map.rows[y])) return sketch;
  const next =
    hasFords(rows) === hasFords(sketch.map.rows)
      ? withFields(sketch, { rows })
      : withFloodsToSuit(withFields(sketch, { rows }));
  const laysRoad = stroke.isPath && isPaving(stroke.ground) && hasRoads(sketch.map.kind);
  return rerouted(laysRoad ? withEndsOfStroke(next, sketch.map, stroke.cells) : next);
}
