import type { Drawing, Pen } from "../drawing.ts";
import {
  arch,
  ball,
  banner,
  battlements,
  BLUE,
  BONE,
  box,
  castShadow,
  clipped,
  cloud,
  cylinder,
  DARK_WOOD,
  drawing,
  fang,
  flag,
  flat,
  glow,
  GOLD,
  INK,
  inked,
  line,
  lit,
  ORANGE,
  oval,
  placed,
  RED,
  rod,
  roof,
  shaded,
  solid,
  WOOD,
} from "../kit/index.ts";
import { crag } from "./rocks.ts";

const WALL = "#e3dac4";

/** The origin is the sill of its gate. */
export const KEEP = drawing(31, 64, 37, 18, (pen) => {
  castShadow(pen, -1, -4, 26);
  cylinder(pen, { y: -12, radius: 11, topRadius: 10, height: 17, colour: WALL, texture: "stonework" });
  for (const x of [-4, 4]) arch(pen, x, -18, 2.4, 4.4, GOLD);
  flag(pen, 0, -44, 9, RED);
  roof(pen, 0, -29, 13, 17, BLUE);
  const markings = (): void =>
    line(pen, "M-15-3h30M-15-7h30M-15-11h30M-8-3v-4M8-3v-4M-10-7v-4M10-7v-4", shaded(WALL, 0.3), 0.5);
  solid(pen, "M-15 2V-17h4v3h3v-3h4v3h2v-3h4v3h2v-3h4v3h3v-3h4V2Z", WALL, { markings });
  arch(pen, 0, 2, 14, 14, shaded(WALL, 0.25));
  arch(pen, 0, 2, 10, 12, WOOD);
  line(pen, "M0 2V-10M-5-2H5M-5-5.5H5", shaded(DARK_WOOD), 0.7);
  for (const x of [-18, 18]) {
    cylinder(pen, { x, y: 1, radius: 7.2, topRadius: 6.4, height: 19, colour: WALL, texture: "stonework" });
    banner(pen, x, -11, 5, 11, RED);
    placed(pen, { x }, () => battlements(pen, -17, 7.2, WALL, 6));
    roof(pen, x, -21, 7.4, 13, BLUE);
    ball(pen, x, -34, 1.2, GOLD);
  }
});

/** One of the pair that flank the road where creeps come in. */
export const WAR_BANNER = drawing(14, 38, 15, 8, (pen) => {
  castShadow(pen, 0, 1, 9);
  for (const [x, angle] of [
    [-5, -0.45],
    [5, 0.45],
  ] as const) {
    placed(pen, { x, y: 1, angle }, () => solid(pen, "M-1.7 0V-8L0-12L1.7-8V0Z", WOOD, { depth: 1 }));
  }
  rod(pen, "M0 2V-27M-7.5-23H7.5", DARK_WOOD, 1.7);
  solid(pen, "M-6-23H6V-7L3-10L0-5L-3-10L-6-7Z", "#c22f2c");
  line(pen, "M-2.5-19.5l-1 6M.5-20l-1 7.5M3.5-19.5l-1 6", INK, 1.1);
  for (const x of [-3, 3]) placed(pen, { x, y: -29, angle: x * 0.22 }, () => fang(pen, 0, 0, -5, BONE));
  solid(pen, "M-2-25.5C-7-34 7-34 2-25.5V-24H-2Z", BONE, { depth: 0.8, outline: 0.7 });
  for (const x of [-1.3, 1.3]) flat(pen, oval(x, -28, 0.9, 1), INK);
});

export function cave(stone: string): Drawing {
  return drawing(28, 36, 32, 16, (pen) => {
    castShadow(pen, 0, 0, 22);
    placed(pen, { scale: 1.7 }, () => crag(pen, stone));
    for (const x of [-17, 17]) placed(pen, { x, y: 5, scale: 0.55 }, () => crag(pen, stone));
    arch(pen, 0, 5, 20, 21, "#1b1018");
    glow(pen, 0, 1, 9, ORANGE, 0.35);
    for (const x of [-4, 0, 4]) fang(pen, x, -14.5, 4, lit(stone));
    for (const x of [-2.5, 2.5]) flat(pen, oval(x, -5, 1.2, 0.8), GOLD);
  });
}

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
