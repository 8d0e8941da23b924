import type { Drawing, Pen } from "./drawing.ts";
import { flat, glow, inked, line, placed, solid } from "./kit/paint.ts";
import { GOLD, WHITE } from "./kit/palette.ts";
import { cloud, drawing, oval, star, TURN } from "./kit/shapes.ts";

function centred(radius: number, paint: (pen: Pen) => void): Drawing {
  return drawing(radius, radius, radius, radius, paint);
}

/** Those from `puff` to `star` are white, to be tinted. */
export const PARTICLES = {
  puff: centred(8, (pen) => {
    flat(pen, cloud(0, 0, 7, 6.5, 7), "#d9d9e0");
    flat(pen, cloud(-0.9, -1, 5.6, 5, 6, 1), WHITE);
  }),
  spark: centred(5, (pen) => flat(pen, "M-5 0L1.5-1.3L5 0L1.5 1.3Z", WHITE)),
  flash: centred(13, (pen) => {
    glow(pen, 3, 0, 8, WHITE, 0.6);
    flat(
      pen,
      "M-1.5 0Q-1.5-2.5 1-3L2.5-5.5L3.8-2.8L8.5-4.2L6.8-1.5L12.5 0L6.8 1.5L8.5 4.2L3.8 2.8L2.5 5.5L1 3Q-1.5 2.5-1.5 0Z",
      WHITE,
    );
  }),
  ring: centred(16, (pen) => {
    line(pen, oval(0, 0, 13.4), "#ffffff50", 3);
    line(pen, oval(0, 0, 14.4), WHITE, 1.2);
  }),
  glow: centred(15, (pen) => glow(pen, 0, 0, 15, WHITE, 1)),
  shard: centred(4, (pen) => {
    flat(pen, "M-3.5-.5L0-2.5L3.5 .5L-1 2.5Z", "#cfcfd8");
    flat(pen, "M-3.5-.5L0-2.5L3.5 .5Z", WHITE);
  }),
  flame: centred(7, (pen) => {
    flat(pen, "M.5-7Q1-3.5 3.5-1C6.5 7-6 8-4 0L-2.5-3L-1.8-1.5Q-2-5 .5-7Z", "#e0e0e0");
    flat(pen, "M0-1.5C5 5.5-4.5 6 0-1.5Z", WHITE);
  }),
  snowflake: centred(6, (pen) => {
    for (let arm = 0; arm < 6; arm++) {
      placed(pen, { angle: (arm * TURN) / 6 }, () => line(pen, "M0 0V-5M-1.4-4.2L0-2.8L1.4-4.2", WHITE, 0.9));
    }
  }),
  star: centred(6, (pen) => inked(pen, star(0, 0, 5, 5, 2.3), WHITE, 0.4, WHITE)),
  shadow: centred(10, (pen) => {
    for (const radius of [10, 9.2, 8.3, 7.2]) flat(pen, oval(0, 0, radius, radius / 2), "#1c142e1c");
  }),
  scorch: centred(14, (pen) => {
    glow(pen, 0, 0, 14, "#24160f", 0.6, 0.7);
    pen.save();
    pen.scale(1, 0.7);
    flat(pen, star(0, 0, 9, 11, 6), "#24160f40");
    pen.restore();
  }),
  coin: centred(5, (pen) => {
    solid(pen, oval(0, 0, 4), GOLD, { depth: 1, outline: 0.7, ink: "#6b3d0c" });
    line(pen, "M0-1.8V1.8", "#c98512", 1.2);
  }),
  pip: centred(3, (pen) => solid(pen, star(0, 0, 4, 2.3, 1.5), GOLD, { depth: 0.6, outline: 0.6 })),
  chevron: centred(5, (pen) => inked(pen, "M-3-3.8H0L3.5 0L0 3.8H-3L.3 0Z", WHITE, 0.7)),
} satisfies Record<string, Drawing>;
