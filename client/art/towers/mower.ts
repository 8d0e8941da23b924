import type { Drawing } from "../drawing.ts";
import { ball, castShadow, flat, line, rod, solid } from "../kit/paint.ts";
import { DARK_IRON, GOLD, RED, STEEL, WHITE } from "../kit/palette.ts";
import { box, drawing } from "../kit/shapes.ts";

/** A lawn mower facing east, centred on the origin. */
export const MOWER: Drawing = drawing(14, 12, 14, 11, (pen) => {
  castShadow(pen, 0.5, 4, 10.5);
  rod(pen, "M-4 1L-10 -9", STEEL, 1.2);
  rod(pen, "M-12 -9.6L-9.4 -9", DARK_IRON, 1.8);
  solid(pen, box(-2.5, -6, 8.5, 6, 1.6), STEEL, { depth: 1.2 });
  line(pen, "M0-3.6v2M2-3.6v2M4-3.6v2", DARK_IRON, 0.6);
  solid(pen, box(-3, -7.2, 9.5, 2.6, 1.3), RED, { depth: 0.8 });
  solid(pen, "M-7.5 5V1Q-7.5-1.5-5-1.5H6Q11.5-1 11.8 5Z", RED);
  flat(pen, box(-1.5, 1.4, 6, 1.1, 0.5), WHITE);
  for (const [x, radius] of [
    [-5, 3.2],
    [7.5, 2.6],
  ] as const) {
    ball(pen, x, 8 - radius, radius, DARK_IRON);
    ball(pen, x, 8 - radius, 1.1, GOLD);
  }
});
