import type { Drawing, Pen } from "../drawing.ts";
import { ball, castShadow, flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, DARK_WOOD, lit, shaded, WOOD } from "../kit/palette.ts";
import { cloud, drawing, oval } from "../kit/shapes.ts";

/** Scenery that stands at its origin and casts a shadow of this radius. */
export function standing(shadow: number, paint: (pen: Pen) => void): Drawing {
  return drawing(22, 42, 24, 12, (pen) => {
    castShadow(pen, 1, 0, shadow);
    paint(pen);
  });
}

/** Scenery is outlined in a dark tone of its own colour, so that it stays behind all that acts. */
export function softInk(colour: string): string {
  return shaded(colour, 0.66);
}

export function oak(leaf: string, fruit?: string): Drawing {
  return standing(14, (pen) => {
    solid(pen, "M-5 2Q-2-1-2.5-10H2.5Q2-1 5 2Q2 1.5 0 3Q-2 1.5-5 2Z", DARK_WOOD, { ink: softInk(DARK_WOOD) });
    foliage(pen, -17, 15, 13, leaf);
    if (fruit)
      for (const [x, y] of [
        [-8, -14],
        [2, -21],
        [7, -12],
        [-2, -10],
        [-6, -24],
      ] as const)
        ball(pen, x, y, 1.3, fruit);
  });
}

export function bush(leaf: string, blossom?: string): Drawing {
  return standing(11, (pen) => {
    foliage(pen, -6, 11.5, 8.5, leaf);
    if (!blossom) return;
    for (const [x, y] of [
      [-6, -6],
      [0, -10],
      [5, -5],
      [-1, -3],
      [6, -10],
    ] as const)
      flat(pen, cloud(x, y, 1.7, 1.6, 5), blossom);
  });
}

export function pine(leaf: string, snow?: string): Drawing {
  return standing(12, (pen) => {
    solid(pen, "M-2.5 2V-6H2.5V2Z", DARK_WOOD, { ink: softInk(DARK_WOOD) });
    for (const [y, scale] of [
      [-4, 1],
      [-13, 0.8],
      [-22, 0.58],
    ] as const) {
      const markings = (): void => {
        if (snow) flat(pen, "M-14-5Q-8-1-5-4Q-1 1 3-4Q8-1 14-6L0-24Z", snow);
        else flat(pen, "M0-20L-12-2L-6-4L-5-1L-2-6Z", lit(leaf, 0.16));
      };
      placed(pen, { y, scale }, () => {
        const boughs = "M0-20Q5-8 13.5-1Q10 1 7.5 0Q5 3.5 2 1.5Q-1 4-4 1.5Q-7 3-8.5 0Q-11 1-13.5-1Q-5-8 0-20Z";
        solid(pen, boughs, leaf, { depth: 3.4, outline: 0.85 / scale, ink: softInk(leaf), markings });
      });
    }
  });
}

export function cactus(skin: string): Drawing {
  return standing(8, (pen) => {
    rod(pen, "M0-7Q-8-6-8-11V-16M0-11Q8-10 8-15V-20", skin, 4.2, softInk(skin));
    solid(pen, "M-3.5 1V-22a3.5 3.5 0 0 1 7 0V1Q0 3-3.5 1Z", skin, { ink: softInk(skin) });
    line(pen, "M-.5-22V0", shaded(skin), 0.5);
    flat(pen, cloud(1, -25.5, 2.2, 1.8, 5), "#f77fa0");
  });
}

export function palm(leaf: string): Drawing {
  return standing(11, (pen) => {
    rod(pen, "M-2 0Q-3-12 2-21", WOOD, 3.6, softInk(WOOD));
    line(pen, "M-3.5-4h3M-3-9h3M-2-14h3", DARK_WOOD, 0.6);
    for (const angle of [-0.9, 0.7, -0.1]) {
      for (const mirrored of [false, true]) {
        placed(pen, { x: 2, y: -22, angle: mirrored ? -angle : angle, mirrored }, () => {
          solid(pen, "M0 0Q8-8 16 3L12 1L11 2.5L8 .5L6 2Z", leaf, { depth: 1.2, outline: 0.7, ink: softInk(leaf) });
        });
      }
    }
    for (const x of [0.3, 3.7]) ball(pen, x, -20, 1.7, DARK_WOOD);
  });
}

export function deadTree(bark: string, moss?: string): Drawing {
  return standing(9, (pen) => {
    rod(pen, "M0-12Q-9-14-11-23M-8-16L-14-16M1-16Q9-17 11-26M8-19L14-18M0-18Q-3-24 0-30", bark, 1.9, softInk(bark));
    solid(pen, "M-7 2Q-2-2-3-10L-2-19H2L3.5-9Q3-2 7 2L2 1L0 3L-2 1Z", bark, { ink: softInk(bark) });
    flat(pen, oval(0, -7, 1.2, 2), softInk(bark));
    if (moss) line(pen, "M-9-17v6M-7-15v3M8-19v7M10-21v5M13-18v4", moss, 1.4);
  });
}

export function mushroom(cap: string): Drawing {
  const markings = (pen: Pen): void => {
    for (const [x, y] of [
      [-5, -12],
      [1, -16],
      [5, -11],
    ] as const)
      flat(pen, oval(x, y, 2, 1.4), BONE);
  };
  const one = (pen: Pen): void => {
    solid(pen, "M-2.5-9L-3.5 1Q0 3 3.5 1L2.5-9Z", "#dfd3b0", { ink: softInk(cap) });
    solid(pen, "M-10-9C-9-22 9-22 10-9Q0-4-10-9Z", cap, { depth: 2, ink: softInk(cap), markings: () => markings(pen) });
  };
  return standing(10, (pen) => {
    placed(pen, { x: -2 }, () => one(pen));
    placed(pen, { x: 8, y: 3, scale: 0.55, angle: 0.2 }, () => one(pen));
  });
}

export function foliage(pen: Pen, y: number, width: number, height: number, leaf: string): void {
  inked(pen, cloud(0, y, width, height, 10), shaded(leaf, 0.3), 0.85, softInk(leaf));
  const clumps = [
    [0.38, 0.05, 0.5, 0],
    [-0.42, 0.12, 0.48, 0.04],
    [-0.02, 0.3, 0.44, 0],
    [-0.14, -0.42, 0.58, 0.12],
  ] as const;
  for (const [across, down, size, sun] of clumps) {
    const clump = (shift: number, share: number): Path2D =>
      cloud(
        (across + shift) * width,
        y + (down + shift) * height,
        width * size * share,
        height * size * share,
        7,
        across * 9,
      );
    flat(pen, clump(0.06, 1), shaded(leaf, 0.22));
    flat(pen, clump(0, 1), lit(leaf, sun));
    flat(pen, clump(-0.13, 0.52), lit(leaf, sun + 0.17));
  }
}
