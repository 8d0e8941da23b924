import type { CreepArt, Pen } from "../drawing.ts";
import { burningEye, cycle, FLYING_HEIGHT } from "../kit/creature.ts";
import { inked, leftAndRight, line, placed, solid } from "../kit/paint.ts";
import { BONE, CANVAS, GOLD, INK, ORANGE } from "../kit/palette.ts";
import { cloud, oval } from "../kit/shapes.ts";
import { leaf } from "../towers/parts.ts";

const WING = "#c5ecd8";
const DUSK = "#6a5a9c";

export const moth: CreepArt = {
  frames: cycle([19, 32, 19, 4], paint),
  view: "side",
  height: 27,
  shadowRadius: 7,
  colour: WING,
};

function paint(pen: Pen, phase: number): void {
  const flap = Math.cos(phase);
  placed(pen, { y: -FLYING_HEIGHT + flap * 1.2, angle: 0.15 }, () => {
    leftAndRight(pen, () => {
      pen.scale(0.8 + flap * 0.2, 1);
      solid(pen, "M1 0Q13-1 10 6L8 12Q2 8 1 0Z", DUSK, { depth: 1 });
      solid(pen, "M1-2Q7-12 15.5-10Q16 3 1 2Z", WING, { depth: 1.2 });
      inked(pen, oval(9.5, -4.5, 1.5), INK, 1.2, ORANGE);
    });
    solid(pen, oval(0, 3, 2.6, 5), CANVAS, { depth: 1, markings: () => line(pen, "M-3 3H3M-3 5.5H3", DUSK, 1) });
    leftAndRight(pen, () => leaf(pen, { x: 1, y: -5, angle: 0.4, scale: 0.7 }, GOLD));
    solid(pen, cloud(0, -2.5, 4.4, 4, 8), BONE, { depth: 0.9 });
    for (const x of [-1.3, 2]) burningEye(pen, x, -2.8, 0.8, "#ff5ab0");
  });
}
