import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, eye, FLYING_HEIGHT } from "../kit/creature.ts";
import { line, placed, rod, solid } from "../kit/paint.ts";
import { GOLD, INK, lit, shaded } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const FEATHERS = "#38436e";

export const crow: CreepArt = {
  frames: cycle([17, 29, 18, 0], paint),
  view: "side",
  height: 25,
  shadowRadius: 6,
  colour: FEATHERS,
};

function paint(pen: Pen, phase: number): void {
  const flap = Math.cos(phase);
  placed(pen, { y: -FLYING_HEIGHT + flap * 1.3 }, () => {
    placed(pen, { x: 1, y: -2, angle: 0.1 + flap * 0.5, scale: 0.85 }, () => wing(pen, shaded(FEATHERS)));
    rod(pen, "M-1 3L-3 6.5M2 3L.5 6.8", GOLD, 0.7);
    solid(pen, "M-4-1.5L-13-1.5L-11 .7L-13 2.5L-10.5 3L-11 5L-3 3Z", FEATHERS, { depth: 0.8 });
    solid(pen, oval(0, 0.5, 6.5, 4.3), FEATHERS);
    solid(pen, "M2-2L.5-6L3-5.5L2.5-8.5L6-6.5Q11-6 10.5-1.5Q9 3.5 3 2Z", FEATHERS, { depth: 1 });
    solid(pen, "M9-4Q14-4.5 16.5-.5L12-.5L14.5 1.2Q11 2 8.5 .3Z", GOLD, { depth: 0.7, outline: 0.7 });
    eye(pen, 6.8, -2.5, 1.8);
    line(pen, "M4.5-4.9L9-3.6", INK, 1);
    placed(pen, { x: -1, angle: -0.85 + flap * 0.95 }, () => wing(pen, lit(FEATHERS, 0.1)));
  });
}

function wing(pen: Pen, colour: string): void {
  const markings = (): void => line(pen, "M.5-3L-2.5-9M-1-2L-4.5-6", "#8ea5e6", 0.8);
  solid(pen, "M2.5 1Q6-8-3-14L-2.5-10L-6.5-11.5L-5-7.5L-8.5-7.5L-5.5-4L-7.5-3L-2.5 1.5Z", colour, {
    depth: 1,
    markings,
  });
}
