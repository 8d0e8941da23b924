import type { Drawing } from "./drawing.ts";
import { CONTROL_ICONS } from "./icons/controls.ts";
import { BOLD, icon } from "./icons/icon.ts";
import { MENU_ICONS } from "./icons/menus.ts";
import { TEAM_ICONS } from "./icons/team.ts";
import { arch } from "./kit/building.ts";
import { ball, flat, glow, inked, line, placed, rod, solid } from "./kit/paint.ts";
import { BLUE, BONE, GOLD, INK, IRON, ORANGE, RED, shaded, STEEL, STONE, WHITE, WOOD } from "./kit/palette.ts";
import { box, oval, star } from "./kit/shapes.ts";

const SHIELD = "M0-10.5Q4-8 9.5-8.5V-1Q9.5 7 0 10.7Q-9.5 7-9.5-1V-8.5Q-4-8 0-10.5Z";

export const ICONS = {
  coin: icon((pen) => {
    solid(pen, oval(0, 0, 10), GOLD, BOLD);
    line(pen, oval(0, 0, 6.8), "#d18f16", 1.1);
    flat(pen, star(0, 0.2, 5, 5, 2.3), "#c9820f");
  }),
  heart: icon((pen) => {
    solid(pen, "M0 10C-17-1-8-15 0-5.5C8-15 17-1 0 10Z", "#ee3f48", BOLD);
    line(pen, "M-7-2.5Q-7-5.5-4.5-5.3", "#ffffffcc", 1.6);
  }),
  skull: icon((pen) => {
    solid(pen, "M-5.5 5.5C-14 1-10-10 0-10S14 1 5.5 5.5V10H-5.5Z", BONE, BOLD);
    for (const x of [-4, 4]) flat(pen, oval(x, -1, 2.7, 3), INK);
    flat(pen, "M0 2L1.5 5H-1.5Z", INK);
    line(pen, "M-2 7.5V10M2 7.5V10", INK, 1);
  }),
  trophy: icon((pen) => {
    rod(pen, "M-6-7H-10Q-10 0-4 0M6-7H10Q10 0 4 0", GOLD, 1.5);
    solid(pen, "M-6.5-10H6.5Q7 1 1.7 3V7H-1.7V3Q-7 1-6.5-10Z", GOLD, BOLD);
    solid(pen, box(-6, 7, 12, 3.5), WOOD);
  }),
  tower: icon((pen) => {
    solid(pen, "M-8.5-10H-4.5V-7H-2V-10H2V-7H4.5V-10H8.5V-4L6-2L7.5 10H-7.5L-6-2L-8.5-4Z", STONE, BOLD);
    arch(pen, 0, 10, 4.5, 7.5);
  }),
  sword: icon((pen) =>
    placed(pen, { angle: Math.PI / 4 }, () => {
      solid(pen, "M0-14.5L3-10.5V5H-3V-10.5Z", "#dce6ee", BOLD);
      rod(pen, "M0 6V11", WOOD, 2.6);
      rod(pen, "M-5.5 5H5.5", GOLD, 2.4);
      ball(pen, 0, 12, 2, GOLD);
    }),
  ),
  target: icon((pen) => {
    solid(pen, oval(0, 0, 10), RED, { ...BOLD, markings: () => line(pen, oval(0, 0, 5), BONE, 3.6) });
  }),
  hourglass: icon((pen) => {
    const markings = (): void => flat(pen, "M-7-4H7L.6 1V4L8 9H-8L-.6 4V1Z", GOLD);
    solid(pen, "M-6-8H6Q6.5-3 1.8 0Q6.5 3 6 8H-6Q-6.5 3-1.8 0Q-6.5-3-6-8Z", "#cfeaf7", { markings });
    rod(pen, "M-7-9H7M-7 9H7", WOOD, 2.6);
  }),
  wing: icon((pen) => {
    solid(pen, "M-10 7Q-11-5 0-6.5Q6-7 10.5-9.5Q11-4 6-2L8.5-1.5Q7 3 2 3L4 4.5Q0 8-4 6.5Q-7 10-10 7Z", "#dff1ff", BOLD);
    line(pen, "M6-2L-1-1M2 3L-4 2.5", "#5d7fa6", 1);
  }),
  boot: icon((pen) => {
    solid(pen, "M-7.5-7H2V0Q10.5 1 10 8H-8Z", WOOD, BOLD);
    solid(pen, box(-9, -10, 12.5, 4.5, 1.2), "#e0b070");
    inked(pen, box(-8.3, 7.5, 18.6, 2.4), "#5d3a22", 1);
  }),
  shield: icon((pen) => {
    solid(pen, SHIELD, STEEL, BOLD);
    placed(pen, { scale: 0.68 }, () => solid(pen, SHIELD, BLUE, { depth: 3 }));
  }),
  eye: icon((pen) => {
    solid(pen, "M-10.7 0Q0-14 10.7 0Q0 14-10.7 0Z", WHITE, BOLD);
    inked(pen, oval(0, 0, 4.8), BLUE);
    ball(pen, 0, 0, 2.3, INK);
  }),
  crown: icon((pen) => {
    solid(pen, "M-8 8L-9.5-5L-4.5 0L0-8L4.5 0L9.5-5L8 8Z", GOLD, BOLD);
    for (const [x, y] of [
      [-9.3, -5.5],
      [0, -8.5],
      [9.3, -5.5],
    ] as const)
      ball(pen, x, y, 1.7, GOLD);
    ball(pen, 0, 3.5, 2, RED);
  }),
  star: icon((pen) => solid(pen, star(0, 0.8, 5, 11, 5.4), GOLD, BOLD)),
  energy: icon((pen) => {
    glow(pen, 0, 0, 12, GOLD, 0.8);
    inked(pen, star(0, 1, 10, 10, 7), ORANGE, 0.8);
    solid(pen, "M0-10.5C2-6 6.3-3 6.3 2A6.3 6.3 0 0 1-6.3 2C-6.3-3-2-6 0-10.5Z", "#ffe23d", { depth: 1.5, outline: 1 });
    line(pen, "M-3.3 2.5Q-3.6-.5-1.5-2.8", WHITE, 1.6);
  }),
  flag: icon((pen) => {
    solid(pen, "M-6-8.5Q-2-11 2-8.5T10.5-8L7-3L10.5 2Q6 4 2 1.8T-6 2Z", RED, BOLD);
    rod(pen, "M-7-9.5V10", WOOD, 2.2);
  }),
  robot: icon((pen) => {
    rod(pen, "M0-4V-8M-10 1V4M10 1V4", IRON, 2);
    ball(pen, 0, -8.7, 2.1, RED);
    solid(pen, box(-8.5, -4.5, 17, 14.5, 3.5), STEEL, BOLD);
    for (const x of [-3.8, 3.8]) inked(pen, oval(x, 0.8, 2.1), "#4ff0ff", 0.9);
    line(pen, "M-3.5 6.3H3.5", INK, 1.6);
  }),
  tick: icon((pen) => solid(pen, "M-10.5 1L-6.5-3L-3 1L6.5-9L10.5-5L-3 9Z", "#6fd43f", BOLD)),
  lock: icon((pen) => {
    rod(pen, "M-5 0V-4.5A5 5 0 0 1 5-4.5V0", STEEL, 2.8);
    solid(pen, box(-8.5, -2, 17, 12.5, 2.5), GOLD, BOLD);
    flat(pen, "M-1 4A2.2 2.2 0 1 1 1 4L1.6 8H-1.6Z", INK);
  }),
  book: icon((pen) => {
    solid(pen, box(-8.5, -10.3, 17, 20.6, 2.2), "#b8383c", BOLD);
    line(pen, "M-5-10V5", shaded(RED, 0.6), 1);
    inked(pen, box(-6, 5.8, 14.2, 3, 1.2), BONE, 0.8);
    inked(pen, star(1.7, -2.3, 4, 5, 2), GOLD, 0.5);
  }),
  ...CONTROL_ICONS,
  ...MENU_ICONS,
  ...TEAM_ICONS,
} satisfies Record<string, Drawing>;

/** After Okabe and Ito's palette, whose colours stay apart under each kind of colour blindness. */
const HERALDRY = [
  {
    field: "#1a80c8",
    metal: WHITE,
    charge: "M0-6.5L1.9-2.3L6.3-1.9L3 1.2L3.9 5.6L0 3.3L-3.9 5.6L-3 1.2L-6.3-1.9L-1.9-2.3Z",
  },
  { field: "#e69f00", metal: INK, charge: "M-1.9-6H1.9V-2.4H6V1.4H1.9V6.5H-1.9V1.4H-6V-2.4H-1.9Z" },
  { field: "#009e73", metal: WHITE, charge: "M0-6.5L6 3.5H-6Z" },
  { field: "#cc79a7", metal: WHITE, charge: "M0 6C-11-1-5-9 0-3.3C5-9 11-1 0 6Z" },
  { field: "#f0e442", metal: INK, charge: "M2.5-7L-5 1H-1L-2.5 7.5L5-1.5H1Z" },
  { field: "#56b4e9", metal: INK, charge: "M2.5-5.6A5.8 5.8 0 1 0 5.3 2.4A4.5 4.5 0 0 1 2.5-5.6Z" },
  { field: "#d55e00", metal: WHITE, charge: "M0-7L5.3 0L0 7L-5.3 0Z" },
  {
    field: "#e8e8ee",
    metal: INK,
    charge: "M-5.5 0a5.5 5.5 0 0 1 11 0a5.5 5.5 0 0 1-11 0M-2.5 0a2.5 2.5 0 0 0 5 0a2.5 2.5 0 0 0-5 0",
  },
] as const;

export const SEAT_COLOURS: readonly string[] = HERALDRY.map(({ field }) => field);

/** The colour of the seat with this index, counted from 0. */
export function seatColour(index: number): string {
  return heraldryOf(index).field;
}

/** The shield of the seat with this index, counted from 0. */
export function emblem(index: number): Drawing {
  const { field, metal, charge } = heraldryOf(index);
  return icon((pen) => {
    solid(pen, SHIELD, field, { depth: 1.5, outline: 1.2 });
    flat(pen, charge, metal);
  });
}

function heraldryOf(index: number): (typeof HERALDRY)[number] {
  return HERALDRY[index % HERALDRY.length] ?? HERALDRY[0];
}
