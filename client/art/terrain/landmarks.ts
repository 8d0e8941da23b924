import type { Pen } from "../drawing.ts";
import { arch, barred } from "../kit/building.ts";
import { castShadow, clipped, flat, inked, placed, solid } from "../kit/paint.ts";
import { INK, lit, RED, shaded, STONE } from "../kit/palette.ts";
import { box, cloud, drawing, oval } from "../kit/shapes.ts";

export const ANT_HILL = drawing(24, 24, 28, 18, (pen) => {
  const soil = "#bd8350";
  castShadow(pen, 0, 4, 21);
  const markings = (): void => {
    for (let grain = 0; grain < 26; grain++) {
      flat(pen, oval(Math.sin(grain * 2.4) * 16, grain * 0.85 - 11, 1, 0.7), grain % 2 ? lit(soil) : shaded(soil));
    }
  };
  solid(pen, "M-21 5Q-13-2-8-16Q0-21 8-16Q13-2 21 5Q17 13 0 13T-21 5Z", soil, { depth: 4, markings });
  inked(pen, oval(0, -14, 5.5, 2.8), INK, 0.9, lit(soil));
  arch(pen, 0, 11, 9, 9);
});

/** Paints over the ant hill: a pebble on its top, and bars on its door. */
export function shutAntHill(pen: Pen): void {
  solid(pen, cloud(0, -16, 8, 5, 5), STONE);
  placed(pen, { y: 5, scale: 0.6 }, () => barred(pen, 0));
}

export const COOKIE = drawing(36, 34, 36, 34, (pen) => {
  placed(pen, { angle: 0.14, scale: 1.08 }, () => blanket(pen));
  placed(pen, { y: -1, scale: 1.3 }, () => cookie(pen));
});

function cookie(pen: Pen): void {
  const dough = "#e5ac5c";
  const bitten = "M4-16.5A17 16.5 0 1 0 16.7-3Q11-1 10.5-6Q5-6 6.5-11Q1.5-12 4-16.5Z";
  placed(pen, { x: 2, y: 4 }, () => flat(pen, bitten, "#1c142e4d"));
  placed(pen, { y: 2 }, () => inked(pen, bitten, shaded(dough, 0.3), 0.9));
  solid(pen, bitten, dough, { depth: 2.2, outline: 0.7 });
  for (const [x, y] of [
    [-9, -6],
    [-2, -10],
    [0, -1],
    [-10, 4],
    [-2, 9],
    [8, 5],
  ] as const) {
    solid(pen, cloud(x, y, 2.5, 2.1, 4, x), "#63381f", { depth: 0.8, outline: 0 });
  }
  for (const [x, y] of [
    [13, -11],
    [17, -8],
    [11, -16],
  ] as const)
    inked(pen, oval(x, y, 1.2, 1), dough, 0.4);
}

function blanket(pen: Pen): void {
  const cloth = box(-25, -25, 50, 50, 2);
  flat(pen, box(-24, -23, 51, 51, 3), "#1c142e38");
  inked(pen, cloth, "#fff8ea", 0.7, shaded(RED, 0.5));
  clipped(pen, cloth, () => {
    for (let at = -25; at < 25; at += 100 / 9) {
      flat(pen, box(at, -25, 50 / 9, 50, 0), "#e0342c66");
      flat(pen, box(-25, at, 50, 50 / 9, 0), "#e0342c66");
    }
  });
}
