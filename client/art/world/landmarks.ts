import type { Drawing } from "../drawing.ts";
import { flag } from "../kit/building.ts";
import { ball, castShadow, flat, glow, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, DARK_WOOD, GOLD, INK, ORANGE, RED, shaded, TEAL, WHITE, WOOD } from "../kit/palette.ts";
import { cloud, drawing, oval, star } from "../kit/shapes.ts";
import { softInk } from "../terrain/plants.ts";
import type { Theme } from "../terrain/theme.ts";

/** What only the world map has. */

export const FOAM = "#e4fbf8";

export const SHIP = drawing(22, 36, 24, 6, (pen) => {
  line(pen, "M-20 2q3-2 6 0t6 0t6 0t6 0t6 0t6 0", FOAM, 1.2);
  flag(pen, 0, -23, 9, RED);
  rod(pen, "M0-4V-25M13-7L21-11", DARK_WOOD, 1.2);
  const stripes = (): void => line(pen, "M-3-24Q1-16-2-8M5-24Q9-16 6-8", RED, 2.6);
  solid(pen, "M-8-23H8Q13-16 9-9H-8Q-4-16-8-23Z", BONE, { markings: stripes, outline: 0.7 });
  solid(pen, "M-17-10H-9V-6H9L16-9Q14 0 9 1H-11Q-16-1-17-10Z", WOOD, {
    markings: () => line(pen, "M-17-3H16", DARK_WOOD),
  });
});

export const SERPENT = drawing(30, 26, 30, 6, (pen) => {
  for (const x of [-20, -4]) inked(pen, `M${x + 1}-9l2-6 3 4 3-4 1 7Z`, ORANGE);
  rod(pen, "M-20 0C-20-11-10-11-10 0M-4 0C-4-12 7-12 7 0M14 0C17-8 11-12 15-18", TEAL, 4.4);
  solid(pen, "M12-19Q14-25 20-22L27-19Q28-15 23-15H15Z", TEAL, { depth: 1 });
  ball(pen, 19, -20, 1.3, GOLD);
  for (const x of [-20, -10, -4, 7, 14]) flat(pen, cloud(x, 1.5, 5, 2, 6), FOAM);
});

export const WHALE = drawing(22, 28, 20, 6, (pen) => {
  line(pen, "M6-12V-20M6-17Q3-25-1-20M6-17Q9-25 13-20", FOAM, 1.6);
  solid(pen, "M-13 1Q-17-4-16-9L-20-13L-15-12L-11-15L-12-9Q-10-3-6-5C0-16 17-13 17 1Z", "#5a78b0", { depth: 2 });
  flat(pen, oval(10, -4, 1), INK);
  line(pen, "M-17 2q3-2 6 0t6 0t6 0t6 0t6 0t6 0", FOAM, 1.6);
});

export const COMPASS = drawing(26, 26, 26, 26, (pen) => {
  line(pen, oval(0, 0, 16), FOAM, 1);
  placed(pen, { angle: Math.PI / 4 }, () => inked(pen, star(0, 0, 4, 15, 4), GOLD, 0.5));
  solid(pen, star(0, 0, 4, 23, 5.5), BONE, { markings: () => flat(pen, "M0 0L-6-6L0-24L6-6Z", RED) });
  ball(pen, 0, 0, 2.2, GOLD);
});

export const VOLCANO = drawing(56, 104, 60, 18, (pen) => {
  const rock = "#5a4652";
  castShadow(pen, 0, 2, 52);
  for (const [x, y, size] of [
    [22, -88, 14],
    [10, -78, 11],
    [1, -67, 8],
  ] as const)
    solid(pen, cloud(x, y, size * 1.3, size, 8), "#8c8088", { ink: softInk(rock), depth: 3 });
  const markings = (): void => {
    rod(pen, "M-5-54Q-9-38-4-30T-14-8Q-18 2-12 12M5-54Q9-42 16-32T20-12", "#ff8a2e", 3.4, "#b8341c");
    flat(pen, "M8-56L12-24L24-6L20 16H60V-56Z", "#24183f42");
  };
  solid(pen, "M-53 6Q-26-14-14-55H14Q26-14 54 5L22 15L-20 14Z", rock, { ink: softInk(rock), depth: 3, markings });
  inked(pen, oval(0, -55, 14, 4), "#ffb43a", 1, softInk(rock));
  glow(pen, 0, -57, 24, "#ff7a2e", 0.55);
});

export function field(crop: string): Drawing {
  return drawing(30, 16, 30, 16, (pen) => {
    const markings = (): void => line(pen, `M-34 14${"l14-28m-8 28".repeat(10)}`, shaded(crop, 0.2), 1.6);
    solid(pen, "M-27 9L-17-12L27-9L18 13Z", crop, { ink: shaded(crop, 0.45), outline: 0.6, depth: 0.6, markings });
  });
}

/** Of whatever lies in a biome's hollows: water, ice or lava. */
export function lake({ shore, shallows, depths, afloat, banks }: Theme): Drawing {
  const outline = "M-38 0C-40-16-18-22-4-17S30-24 38-8S26 16 10 15S-8 24-22 17S-37 8-38 0Z";
  return drawing(46, 36, 46, 28, (pen) => {
    line(pen, outline, shore, 8);
    inked(pen, outline, shallows, 0.6, shaded(shore, 0.4));
    placed(pen, { y: 1, scale: 0.72 }, () => flat(pen, outline, depths));
    [-18, 2, 20].forEach((x, i) => placed(pen, { x, y: i % 2 ? 7 : -4 }, () => afloat[i % afloat.length]!.paint(pen)));
    for (const x of [-30, -22, 28]) placed(pen, { x, y: 17 - Math.abs(x + 20) / 7 }, () => banks[0].paint(pen));
  });
}

export const CLOUD = drawing(48, 22, 52, 24, (pen) => {
  const puffs = [cloud(-20, 2, 24, 11, 8), cloud(20, 3, 26, 10, 9), cloud(0, -5, 24, 14, 8, 1)];
  for (const puff of puffs) placed(pen, { x: 1, y: 3 }, () => flat(pen, puff, "#c4d8ec"));
  for (const puff of puffs) flat(pen, puff, WHITE);
});
