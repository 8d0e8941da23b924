import { type Layout, terrainAt } from "../../content/map/layout.ts";
import type { Pack } from "../../content/schema/pack.ts";
import type { Point } from "../../math/geometry.ts";

/** The share of its range that a tower gains by standing on this cell. It adds to the tower's other bonuses. */
export function heightBonus({ terrain }: Pick<Pack, "terrain">, layout: Layout, cell: Point): number {
  return terrainAt(layout, cell) === "high" ? terrain.highGround : 0;
}
