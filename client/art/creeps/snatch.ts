import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, eye, fang, fourLegs, gallop, glare, twoLegs } from "../kit/creature.ts";
import { ball, flat, glow, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, CANVAS, DARK_WOOD, GOLD, INK, ORANGE, RED, shaded, VIOLET, WHITE } from "../kit/palette.ts";
import { box, cloud, oval } from "../kit/shapes.ts";
import { flame } from "../towers/parts.ts";

const SCALES = "#d9502e";
const BELLY = "#ffd08a";
const HIDE = "#6b5560";
const MANE = "#35283a";

export const snatch: CreepArt = {
  frames: cycle([29, 61, 35, 7], (pen, phase) => {
    fourLegs(pen, phase, { x: 9, y: -7, ground: 4, stride: 5, width: 5, colour: HIDE, footColour: MANE }, -13);
    placed(pen, gallop(phase, -13, 1.4), () => {
      warBoar(pen);
      sack(pen, -15, -14, 0.7, phase);
      placed(pen, { x: -1, y: -7, scale: 0.95 }, () => king(pen, phase));
    });
  }),
  view: "side",
  height: 54,
  shadowRadius: 22,
  colour: GOLD,
};

export const snatchAfoot: CreepArt = {
  frames: cycle([30, 53, 26, 7], (pen, phase) => {
    twoLegs(pen, phase, { x: 2.5, y: -5, ground: 4, stride: 5, width: 3.6, colour: SCALES });
    placed(pen, { y: -3 + bob(phase, 2), angle: 0.1, scale: 1.15 }, () => {
      sack(pen, -13, -17, 1, phase);
      king(pen, phase);
    });
  }),
  view: "side",
  height: 46,
  shadowRadius: 15,
  colour: GOLD,
};

function warBoar(pen: Pen): void {
  rod(pen, "M-20-3q-7 0-5-6", HIDE, 1.5);
  solid(pen, "M2-9L5-17L8-12L12-17L13-10L18-12L17-3Z", MANE, { depth: 1 });
  solid(pen, "M-21 0C-21-14 7-17 16-8L27 0V8Q12 13-4 10.5Q-21 12-21 0Z", HIDE, { depth: 3 });
  solid(pen, "M-14-10.5Q-4-14 5-12L6 7L1 4L-4 8L-9 4L-14 7Z", RED, {
    markings: () => line(pen, "M6 5L1 2L-4 6L-9 2L-14 5", GOLD, 1.8),
  });
  solid(pen, oval(27.3, 3.8, 3.2, 5), "#f29c98", { depth: 1 });
  line(pen, "M26.6 3v2M28.6 3v2", INK, 0.9);
  inked(pen, "M9-4L7-12L14-7Z", "#d98a80", 0.8);
  eye(pen, 16, -2.5, 2.3, "#ffd0a0");
  line(pen, "M12.8-6L19-3.6", INK, 1.6);
  solid(pen, "M13 6Q23 6 23-9Q30 9 15 10.5Z", BONE, { depth: 1 });
}

/** From his seat upwards. */
function king(pen: Pen, phase: number): void {
  const sway = Math.sin(phase);
  solid(pen, `M-3-16Q-9-10 ${sway - 11} 0L-1 1Z`, VIOLET);
  solid(pen, oval(0, -7, 6.5, 7.5), SCALES, { markings: () => flat(pen, oval(3.5, -5.5, 4.2, 5.6), BELLY) });
  placed(pen, { x: 10, y: -8, angle: 0.5 + sway * 0.15 }, () => {
    rod(pen, "M0 3V-9", GOLD, 1.4);
    ball(pen, 0, -10, 2.4, RED);
  });
  arm(pen, [-1, -10], [9.5, -8], 2.6, SCALES);
  solid(pen, cloud(-0.5, -13.5, 7.5, 3, 7), WHITE, { depth: 1 });
  placed(pen, { x: 1, y: -20, angle: sway * 0.06 }, () => {
    inked(pen, "M-4 3L-11 2L-8-.5L-12-4L-4-4Z", GOLD, 0.8);
    solid(pen, "M-6.5 0Q-6.5-6.5 0-6.5Q5-6.5 6.5-2.6L12-2Q14.5 1.3 11 4Q-6.5 9-6.5 0Z", SCALES, {
      markings: () => flat(pen, oval(6.5, 5.2, 9, 3), BELLY),
    });
    line(pen, "M.6 1.7Q5 3.2 12 1.6M10.5-.6h.1", INK, 0.9);
    for (const x of [4.5, 9]) fang(pen, x, 2.5, 2.1, x > 5 ? GOLD : WHITE);
    glare(pen, 1.6, -1.6, 1.8, "#fff2a0");
    placed(pen, { x: -0.5, y: -5, angle: -0.2 }, () => {
      solid(pen, "M-7 0L-10-11L-4.5-6L0-13L4.5-6L10-11L7 0Q0-1.5-7 0Z", GOLD, { depth: 1.2 });
      ball(pen, 0, -4, 1.7, RED);
    });
  });
}

/** Full of beacon fire. */
function sack(pen: Pen, x: number, y: number, scale: number, phase: number): void {
  placed(pen, { x, y, scale, angle: Math.cos(phase) * 0.06 - 0.2 }, () => {
    glow(pen, 0, -11, 10, ORANGE);
    flame(pen, { y: -10, scale: 0.65, mirrored: phase > Math.PI });
    solid(pen, "M-5-12H5L3.5-8C15-1 13 11 0 11S-15-1-3.5-8Z", CANVAS, {
      depth: 2.4,
      markings: () => inked(pen, box(-7, 1, 5, 5), shaded(CANVAS), 0.4),
    });
    line(pen, "M-4-8H4", DARK_WOOD, 1.8);
  });
}
