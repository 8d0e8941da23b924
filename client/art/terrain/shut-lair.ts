import type { Layout } from "#shared/content/map/layout.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Drawing } from "../drawing.ts";
import { barred } from "../kit/building.ts";
import { leftAndRight, placed, rod } from "../kit/paint.ts";
import { DARK_WOOD } from "../kit/palette.ts";
import { drawing } from "../kit/shapes.ts";
import { isGarden } from "./garden.ts";
import { gatesOf } from "./scene.ts";
import { entrance } from "./scenery.ts";

const HURDLE = drawing(18, 20, 18, 8, (pen) => {
  leftAndRight(pen, () => rod(pen, "M11 4V-16", DARK_WOOD, 2.6));
  barred(pen, -7);
});

/**
 * What to lay over the lair at the start of a route while it is closed, and where. A garden has no lairs, so there a
 * hurdle stands on the route. Each call makes a new drawing.
 */
export function shutLair(layout: Layout, route: Point[]): { art: Drawing; at: Point } {
  const [gate] = gatesOf(layout, [route]);
  if (!gate) throw new Error("A route with no points has no lair.");
  const exits = gatesOf(
    layout,
    layout.routes.map((each) => each.toReversed()),
  );
  if (isGarden({ layout, exits })) return { art: HURDLE, at: gate };
  const { shut, at, scale } = entrance(layout.biome, gate);
  const reach = 24 * scale;
  return { art: drawing(reach, reach * 2, reach, reach / 2, (pen) => placed(pen, { scale }, () => shut(pen))), at };
}
