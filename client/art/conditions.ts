import type { Drawing } from "./drawing.ts";
import { flat, inked, line } from "./kit/paint.ts";
import { faded, INK, lit, WHITE } from "./kit/palette.ts";
import { drawing, oval, star } from "./kit/shapes.ts";
import { radial } from "./towers/parts.ts";

export const BARRIER_COLOUR = "#7fe3ff";
export const WARD_COLOUR = "#c78bff";

/** What a creep is seen through. Each is drawn for a body of this radius about the origin, and scaled to fit. */
export const CASING_RADIUS = 18;

export const CASINGS = {
  ice: drawing(22, 24, 22, 19, (pen) => {
    inked(pen, "M-17 15L-20-3L-13-18L-3-15L5-22L17-13L20 4L16 15L0 17.5Z", "#a8e4ff80", 1.2, "#2f6fa8");
    flat(pen, "M-20-3L-13-18L-3-15L-10-4L-12 15.7L-17 15Z", faded(WHITE, 0.45));
    flat(pen, "M17-13L20 4L16 15L8 16.3L12 0Z", "#3f86dc55");
    line(pen, "M-15-4L-11.5-13M4-17L10-13", WHITE, 1.6);
  }),
  barrier: drawing(20, 20, 20, 20, (pen) => {
    const skin = pen.createRadialGradient(0, 0, 9, 0, 0, CASING_RADIUS);
    skin.addColorStop(0, faded(BARRIER_COLOUR, 0.05));
    skin.addColorStop(1, faded(BARRIER_COLOUR, 0.6));
    flat(pen, oval(0, 0, CASING_RADIUS), skin);
    line(pen, oval(0, 0, CASING_RADIUS), "#2f6fa8aa", 2);
    line(pen, oval(0, 0, CASING_RADIUS), "#dff8ff", 0.9);
    line(pen, "M-13.5-5Q-12-11.5-5.5-13.5", WHITE, 1.8);
  }),
  ward: drawing(21, 21, 21, 21, (pen) => {
    flat(pen, oval(0, 0, CASING_RADIUS), faded(WARD_COLOUR, 0.25));
    line(pen, oval(0, 0, CASING_RADIUS), "#5a2a9acc", 2);
    line(pen, oval(0, 0, CASING_RADIUS), lit(WARD_COLOUR), 1);
    line(pen, "M-14-6Q-12-12.5-6-14.5", WHITE, 1);
    radial(pen, {}, 6, () => inked(pen, star(0, -17.6, 4, 2.6, 1.2), lit(WARD_COLOUR, 0.6), 0.4));
  }),
  cracks: drawing(18, 18, 18, 18, (pen) => {
    const cracks = "M3-2L-1-7L1-11L-3-16M3-2L9-5L13-11M3-2L7 4L6 9L11 12M3-2L-4 2L-9 0L-16 4M-4 2L-6 9";
    line(pen, cracks, INK, 1.6);
    line(pen, cracks, WHITE, 0.8);
  }),
} satisfies Record<string, Drawing>;
