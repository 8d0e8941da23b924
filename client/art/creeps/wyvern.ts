import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, eye, fang, FLYING_HEIGHT } from "../kit/creature.ts";
import { inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, INK, shaded } from "../kit/palette.ts";

const SCALES = "#17a392";
const WING = "#ffa03a";

export const wyvern: CreepArt = {
  frames: cycle([24, 34, 21, 0], paint),
  view: "side",
  height: 33,
  shadowRadius: 11,
  colour: SCALES,
};

function paint(pen: Pen, phase: number): void {
  const flap = Math.cos(phase);
  placed(pen, { y: -FLYING_HEIGHT + flap * 1.4 }, () => {
    placed(pen, { x: 1, y: -3, angle: 0.15 + flap * 0.4, scale: 0.85 }, () => wing(pen, shaded(WING)));
    placed(pen, { x: -5, y: 1, angle: flap * 0.15 }, () => {
      inked(pen, "M-14 1L-17.5-4.5L-10.5-2.5Z", WING, 0.8);
      solid(pen, "M1-3Q-7 5-13-1.5Q-9 9 2 3.5Z", SCALES, { depth: 1 });
    });
    rod(pen, "M-2 4L-4 8L-1.5 9M3 4L1.5 8L4 8.7", shaded(SCALES), 1.7);
    solid(pen, "M-8 1Q-7-5 1-4Q6-4 6-10L12-8Q11 6 0 6Q-7 6-8 1Z", SCALES, {
      markings: () => line(pen, "M-4 6Q10 7 11.5-6", "#ffe6a0", 4),
    });
    placed(pen, { x: 10, y: -9 }, () => head(pen));
    placed(pen, { x: -1, y: -1.5, angle: -0.65 + flap * 0.75 }, () => wing(pen, WING));
  });
}

function head(pen: Pen): void {
  inked(pen, "M0-3.5L-7-7.5L-4-2L-7.5-1.5L-3 1Z", BONE, 0.7);
  inked(pen, "M0 1H8L6.5 3.5H0Z", "#b8323c");
  inked(pen, "M-2 2L7.5 3.6Q5 6.5-2 4Z", SCALES, 0.75);
  solid(pen, "M-4 0Q-4-5 1-4.3L4-2.5L8.5-2.5Q10.5 0 9 1.3L1 1.6Q-4 5-4 0Z", SCALES, { depth: 0.9 });
  for (const x of [4, 7]) fang(pen, x, 1.5, 1.7);
  eye(pen, 1, -1.3, 1.5, "#ffe14d");
  line(pen, "M-1-3.5L3-2.2M8-1.1h.1", INK, 1);
}

function wing(pen: Pen, colour: string): void {
  const markings = (): void => line(pen, "M2-12L-11-7M2-12L-7-1", shaded(colour, 0.4), 0.7);
  solid(pen, "M1 1L2-12Q-5-18-13-15Q-8-12-11.5-7Q-6-7-7.5-1Q-3-2.5 1 1Z", colour, { depth: 1, markings });
  rod(pen, "M0 1L3-6L2-12Q-5-17.5-12.5-15", SCALES, 1.3);
}
