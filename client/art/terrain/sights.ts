import type { Drawing, Pen } from "../drawing.ts";
import { arch, cylinder, roof } from "../kit/building.ts";
import { castShadow, flat, glow, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, CANVAS, DARK_WOOD, GOLD, lit, MARBLE, ORANGE, shaded, STONE, WOOD } from "../kit/palette.ts";
import { box, cloud, drawing, oval } from "../kit/shapes.ts";
import { softInk } from "./plants.ts";
import { crag } from "./rocks.ts";

/** A set piece for a clearing beyond the map. Each is far wider than a cell, so none passes for a tower. */
export function sight(paint: (pen: Pen) => void): Drawing {
  return drawing(46, 62, 48, 26, paint);
}

export function mass(pen: Pen, shape: string, colour: string, markings = (): void => {}): void {
  solid(pen, shape, colour, { depth: 2, ink: softInk(colour), markings });
}

function fence(pen: Pen, x: number, y: number, posts: number): void {
  rod(pen, `M${x} ${y - 4}h${posts * 7 - 7}`, WOOD, 1, softInk(WOOD));
  rod(pen, `M${x} ${y}${"v-6.5m7 6.5".repeat(posts)}`, lit(WOOD, 0.15), 1.4, softInk(WOOD));
}

export function homestead(tiles: string, wall = MARBLE): Drawing {
  return sight((pen) => {
    castShadow(pen, 0, 0, 28);
    mass(pen, "M-21 3V-15H21V3Z", wall, () => line(pen, "M-21-12H21M-7-12V3M7-12V3", DARK_WOOD, 1.2));
    arch(pen, 0, 3, 7, 11, DARK_WOOD);
    for (const x of [-14, 14]) arch(pen, x, -2, 5, 6.5, GOLD);
    mass(pen, "M-26-12L-18-31H18L26-12Q0-9-26-12Z", tiles, () => {
      for (const y of [-26, -21, -16]) line(pen, `M${y} ${y}m-12 0${"q3 3 6 0".repeat(12)}`, shaded(tiles, 0.25), 0.6);
    });
    mass(pen, "M8-25V-36h6v11Z", STONE);
    for (const puff of [0, 1, 2]) flat(pen, cloud(12 + puff * 4, -41 - puff * 6, 3 + puff, 2.5 + puff, 6), "#ffffff60");
    fence(pen, -34, 14, 5);
    fence(pen, 10, 14, 4);
  });
}

export const WINDMILL = sight((pen) => {
  const wheat = "#e2b94e";
  mass(pen, "M-32 2H30L36 18H-38Z", wheat, () => {
    for (const y of [6, 11, 16]) line(pen, `M-40 ${y}${"l1.5-2.5 1.5 2.5".repeat(26)}`, shaded(wheat, 0.22), 0.7);
  });
  castShadow(pen, 1, -1, 16);
  cylinder(pen, { y: -1, radius: 12, topRadius: 8, height: 28, colour: MARBLE, texture: "stonework" });
  arch(pen, 0, 5, 6, 9, DARK_WOOD);
  roof(pen, 0, -29, 10.5, 13, "#b85a44");
  for (let sail = 0; sail < 4; sail++) {
    placed(pen, { y: -29, angle: 0.55 + (sail * Math.PI) / 2 }, () => {
      inked(pen, box(6, 0, 20, 7), BONE, 0.6, DARK_WOOD);
      line(pen, "M11 0v7M16 0v7M21 0v7", WOOD, 0.5);
      line(pen, "M0 0H27", DARK_WOOD, 1.6);
    });
  }
  fence(pen, -35, 21, 11);
});

export function camp(cloth: string): Drawing {
  const tent = (pen: Pen): void => {
    castShadow(pen, 0, -1, 18);
    line(pen, "M0-22L-23 3M0-22L23 3", CANVAS, 0.5);
    mass(pen, "M-17 0Q-7-10 0-24Q7-10 17 0Q0 6-17 0Z", BONE, () => flat(pen, "M0-24L-14 5h6ZM0-24L14 5H8Z", cloth));
    flat(pen, "M0-13L4.5 3h-9Z", softInk(cloth));
  };
  return sight((pen) => {
    placed(pen, { x: 17, y: -8, scale: 0.85 }, () => tent(pen));
    placed(pen, { x: -14 }, () => tent(pen));
    glow(pen, 14, 9, 15, ORANGE, 0.5, 0.7);
    rod(pen, "M10 12l8-2M10 10l8 2", DARK_WOOD, 1.3);
    flat(pen, "M11.5 10Q10 7 14 2Q18 8 16.5 10Z", GOLD);
  });
}

export function ruin(stone: string, cover?: string): Drawing {
  return sight((pen) => {
    castShadow(pen, 0, 0, 30);
    mass(pen, "M-28 2V-14h5v-6h6V-33H2v4h7v7h5V2H4V-14a7 7 0 0 0-14 0V2Z", stone, () => {
      for (let row = 0; row < 7; row++) {
        line(pen, `M${(row % 2) * 4 - 32} ${-3 - row * 5}${"h8v5m0-5".repeat(6)}`, shaded(stone, 0.28), 0.5);
      }
      if (cover) for (const x of [-24, -10]) flat(pen, cloud(x, x < -20 ? -15 : -32, 9, 5, 7), cover);
    });
    mass(pen, "M21 6V-13l3 3 2-6 3 4V6Q25 8 21 6Z", stone, () => line(pen, "M24-9V7M26.5-9V7", shaded(stone), 0.5));
    for (const x of [-20, 9, 15]) placed(pen, { x, y: 10 + x / 7, scale: 0.4 }, () => crag(pen, stone));
  });
}

export const CARCASS = sight((pen) => {
  const bone = "#cdbfa4";
  castShadow(pen, 0, 2, 30);
  rod(pen, "M-16-12Q2-30 20-12T34 2", bone, 2.8, softInk(bone));
  for (const [x, top] of [
    [-8, -19],
    [0, -21],
    [8, -20],
    [16, -15],
  ] as const) {
    rod(pen, `M${x} ${top}Q${x - 7} -12 ${x - 4} -5`, shaded(bone), 1.8, softInk(bone));
    rod(pen, `M${x} ${top}Q${x + 9} -8 ${x + 2} 6`, bone, 2.3, softInk(bone));
  }
  mass(pen, "M-38 4L-36-3L-27-7Q-26-14-19-13L-10-21L-14-9Q-11 0-17 5l-3-3-3 4-3-4-3 4-3-4-3 4Z", bone);
  flat(pen, oval(-21, -6, 2.8, 2.4), softInk(bone));
});

/** A pyramid or a mountain, with a peak of gold, snow or lava. */
export function peak(stone: string, tip: string, built = false): Drawing {
  const outline = built
    ? "M-38 2L0-44L40-2L8 14Z"
    : "M-42 6L-27-13L-21-15L-8-44L0-41L7-45L19-19L26-15L42 5L12 14L-16 13Z";
  return sight((pen) => {
    castShadow(pen, 2, 3, 37);
    mass(pen, outline, stone, () => {
      if (built) for (let y = -30; y < 10; y += 6) line(pen, `M-40 ${y - 8}L8 ${y + 4}l34-16`, shaded(stone, 0.2), 0.6);
      else line(pen, "M-14-14l-5 12 3 8M-28-4l-3 8M18-8l5 12", shaded(stone, 0.3), 0.8);
      flat(pen, built ? "M-12-35L2-31L12-36L0-46Z" : "M-20-25l8-4 2 12 6-13 5 7 5-8 12 7V-50H-20Z", tip);
      flat(pen, built ? "M0-44L8 14H44V-44Z" : "M2-45L0-22L9-8L6 15H44V-45Z", "#24183f42");
    });
  });
}

export function cliff(stone: string, top: string): Drawing {
  const ledge = (pen: Pen): void => {
    mass(pen, "M-38 4L-35-19H36L39 3L27 10L10 9L-3 14L-24 11Z", stone, () => {
      flat(pen, "M-24-14V14h5L-17-14ZM-3-14V16L10 9V-14ZM25-14L27 12H42V-20Z", shaded(stone, 0.24));
      line(pen, "M-38-3l14 5 21 3 13-4 17 1 12-6", shaded(stone, 0.3), 0.6);
    });
    mass(pen, "M-36-19L-28-29L-6-34L22-31L37-20L26-12L10-13L-3-8L-23-11Z", top);
  };
  return sight((pen) => {
    castShadow(pen, 0, 3, 38);
    ledge(pen);
    placed(pen, { x: -7, y: -24, scale: 0.52 }, () => ledge(pen));
    for (const x of [-30, 22]) placed(pen, { x, y: 14, scale: 0.5 }, () => crag(pen, stone));
  });
}
