import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, fang, glare, twoLegs } from "../kit/creature.ts";
import { flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, GOLD, INK, STEEL, WOOD } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const SCALES = "#d9502e";
const BELLY = "#ffd08a";

export const kobold: CreepArt = {
  frames: cycle([14, 23, 20, 5], paint),
  view: "side",
  height: 20,
  shadowRadius: 7,
  colour: SCALES,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  placed(pen, { x: -2, y: -4, angle: swing * 0.2 }, () =>
    solid(pen, "M1-2.5Q-6 0-10-5Q-9 4 1 2Z", SCALES, { depth: 1 }),
  );
  twoLegs(pen, phase, { x: 1.3, y: -3, ground: 3, stride: 3, width: 2.1, colour: SCALES });
  placed(pen, { y: bob(phase) }, () => {
    solid(pen, oval(0, -5.3, 4, 4.6), SCALES, { markings: () => flat(pen, oval(2, -4.5, 2.6, 3.6), BELLY) });
    placed(pen, { x: 0.5, y: -12, angle: swing * 0.06 }, () => head(pen));
    placed(pen, { x: 3 + swing, y: -3.8, angle: -0.2 }, () => {
      rod(pen, "M-7 0H9", WOOD, 1.1);
      solid(pen, "M7.5 0L9.5-2.2L15 0L9.5 2.2Z", STEEL, { depth: 0.8, outline: 0.7 });
    });
    arm(pen, [-1.5, -6.5], [2.5 + swing, -3.8], 1.8, SCALES);
  });
}

function head(pen: Pen): void {
  inked(pen, "M-3 2L-8 1.5L-5.5-.5L-8.5-3L-3-3Z", GOLD, 0.75);
  inked(pen, "M-3.5-3L-5.5-8L-.5-4.5L0-8.2L2.5-4Z", BONE, 0.7);
  solid(pen, "M-5 0Q-5-5 0-5Q4-5 5-2L9-1.5Q11 1 8.5 3Q-5 7-5 0Z", SCALES, {
    depth: 1,
    markings: () => flat(pen, oval(5, 4, 7, 2.4), BELLY),
  });
  line(pen, "M.5 1.3Q4 2.4 9.3 1.2M8-.4h.1", INK, 0.7);
  for (const x of [3.5, 6.8]) fang(pen, x, 1.9, 1.5);
  glare(pen, 1.2, -1.4, 1.4, "#fff2a0");
}
