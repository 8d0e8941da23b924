import { footingOf } from "#shared/content/map/footpath.ts";
import type { Layout } from "#shared/content/map/layout.ts";
import { type Regions, regionsOf } from "#shared/content/map/regions.ts";
import { CELL } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { roadCells } from "./road.ts";

export const STRANDED = "Its soldiers cannot get to the creeps from here.";

const landmasses = new WeakMap<Layout, Regions>();

/** Whether a barracks on this cell, with this range in units, has no road that its soldiers can walk to. */
export function isStranded(layout: Layout, towers: Iterable<Point>, cell: Point, range: number): boolean {
  if (!landmasses.has(layout)) landmasses.set(layout, regionsOf(footingOf(layout)));
  const landOf = landmasses.get(layout)!;
  return !roadCells(layout, [...towers, cell]).some(
    (road) => distance(road, cell) * CELL <= range && landOf(road.x, road.y) === landOf(cell.x, cell.y),
  );
}
