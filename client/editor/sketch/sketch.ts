import { generateWaves } from "#shared/authoring/generate.ts";
import { markOf } from "#shared/content/check/routes.ts";
import { GROUND } from "#shared/content/map/layout.ts";
import { type MapRow, map as mapSchema } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { MapKind } from "#shared/content/words.ts";
import type { Point } from "#shared/math/geometry.ts";
import { MARKS, rowsFrom, type Size } from "./grid.ts";

/** A route as a file gave it, and how many cells it took then. */
export interface WrittenRoute {
  waypoints: Point[];
  length: number;
}

/** The editor's document. It is plain data that is never changed in place: an edit is a function from one to the next. */
export interface Sketch {
  /** Its `routes` follow from the rest, by `rerouted`. A lair with no way to a keep has one that cannot be walked. */
  map: MapRow;
  lairs: Point[];
  keeps: Point[];
  /** Each is used for as long as it fits the drawing. */
  written: WrittenRoute[];
  /** Until the author changes the waves, they are generated from this to suit the drawing. */
  waveSeed?: number;
}

export type Edit = (sketch: Sketch) => Sketch;

export const DRAWN_KINDS = ["road", "pads", "maze"] as const satisfies MapKind[];
export type DrawnKind = (typeof DRAWN_KINDS)[number];

export const UNNAMED = "My map";

export function blankSketch(kind: MapKind, size: Size, waveSeed: number): Sketch {
  const map = mapSchema.parse({ name: UNNAMED, kind, rows: rowsFrom(size, () => MARKS.grass) });
  return { map, lairs: [], keeps: [], written: [], waveSeed };
}

/** For the fields that no route depends on. */
export function withFields(sketch: Sketch, fields: Partial<MapRow>): Sketch {
  return { ...sketch, map: { ...sketch.map, ...fields } };
}

/** Whether creeps follow a road that the author draws. */
export function hasRoads(kind: MapKind): boolean {
  return kind === "road" || kind === "pads";
}

/** The plain ground that creeps walk on. */
export function walkedMark(kind: MapKind): string {
  return markOf(GROUND[kind].walked);
}

/** The map that is tested, played and saved as a file. */
export function finishedMap(pack: Pack, { map, waveSeed }: Sketch): MapRow {
  return waveSeed === undefined ? map : generateWaves(pack, map, waveSeed);
}

/** Takes in a finished map whose waves the author has changed. From then on they are the author's. */
export function withWavesOf({ lairs, keeps, written }: Sketch, map: MapRow): Sketch {
  return { map, lairs, keeps, written };
}
