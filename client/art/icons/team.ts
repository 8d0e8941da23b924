import type { Drawing } from "../drawing.ts";
import { ball, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BLUE, BONE, GOLD, INK, lit, RED, STEEL, VIOLET, WHITE, WOOD } from "../kit/palette.ts";
import { box, oval, star } from "../kit/shapes.ts";
import { radial } from "../towers/parts.ts";
import { BOLD, icon } from "./icon.ts";

/** For heroes, boons and the ways in which players help each other. */
export const TEAM_ICONS = {
  rally: icon((pen) => {
    rod(pen, oval(-2, 7, 8, 3), GOLD, 1.3);
    solid(pen, "M-2-10L10.5-5L-2 1Z", BLUE, BOLD);
    rod(pen, "M-2.5-9.7V7", WOOD, 2);
  }),
  hero: icon((pen) => {
    solid(pen, "M2-4C5-13-9-13-10.5-2Q-6-6-2-4Z", RED, BOLD);
    solid(pen, "M-6.5 9V1C-6.5-8.5 8.5-8.5 8.5 1V9Q1 12-6.5 9Z", lit(STEEL), BOLD);
    inked(pen, "M-3.5 0H6.5V3H3V9H0V3H-3.5Z", INK, 0.9, GOLD);
  }),
  boon: icon((pen) => {
    placed(pen, { x: -2.5, angle: -0.25 }, () => solid(pen, box(-5.5, -8, 11, 16, 1.6), BLUE, BOLD));
    placed(pen, { x: 2.5, y: 0.5, angle: 0.18 }, () => {
      solid(pen, box(-6.3, -9, 12.6, 18, 1.6), VIOLET, BOLD);
      inked(pen, star(0, 0, 4, 5.8, 2.2), GOLD, 0.5);
    });
  }),
  plan: icon((pen) => {
    solid(pen, box(-8, -8.5, 18.5, 17, 1), BLUE, BOLD);
    solid(pen, box(-10.5, -10, 4.5, 20, 2.2), "#b8dcff");
    line(pen, "M-2-5.5V-2L-.5-1L-1.5 5.5H6.5L5.5-1L7-2V-5.5L4.8-4L2.5-5.5L.3-4Z", WHITE, 1.2);
  }),
  wheel: icon((pen) => {
    radial(pen, {}, 6, () => inked(pen, "M-4-9.7Q0-11.3 4-9.7L2.6-7Q0-8-2.6-7Z", GOLD, 1));
    inked(pen, "M-2.5-3.7H2.5Q5-3.7 5-1T2.5 2H0L-3 4.8V2Q-5 1.5-5-1T-2.5-3.7Z", BONE, 1);
    line(pen, "M-2.4-.8h.1M0-.8h.1M2.4-.8h.1", INK, 1.4);
  }),
  hidden: icon((pen) => {
    solid(pen, "M-10.5 0Q0-14 10.5 0Q0 14-10.5 0Z", "#cfc4f0", BOLD);
    ball(pen, 0, 0, 4, VIOLET);
    rod(pen, "M-8 8L8-8", BONE, 2.4);
  }),
  rest: icon((pen) => {
    rod(pen, "M3-9.5H9.5L3-2H9.5", "#b8dcff", 2);
    rod(pen, "M-9-2H0L-9 9H0", WHITE, 2.8);
  }),
  barrier: icon((pen) => {
    solid(pen, star(0, 0, 3, 10.4, 10.4), "#7fd8ff", BOLD);
    line(pen, star(0, 0, 3, 5, 5), WHITE, 1.2);
    radial(pen, {}, 6, () => line(pen, "M0-5V-10", WHITE, 1));
  }),
  chart: icon((pen) => {
    for (const [i, height] of [9, 19, 14].entries())
      solid(pen, box(7 * i - 10, 9.5 - height, 6, height, 1), GOLD, BOLD);
  }),
} satisfies Record<string, Drawing>;
