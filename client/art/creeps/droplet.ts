import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, eye } from "../kit/creature.ts";
import { inked, line, solid } from "../kit/paint.ts";
import { lit } from "../kit/palette.ts";
import { JELLY, wobble } from "./slime.ts";

const COLOUR = lit(JELLY, 0.18);

export const droplet: CreepArt = {
  frames: cycle([8, 16, 8, 4], paint),
  view: "side",
  height: 14,
  shadowRadius: 6,
  colour: COLOUR,
};

function paint(pen: Pen, phase: number): void {
  wobble(pen, phase, 3, () => {
    solid(pen, "M-2-13C0-10 6-9.5 6-4Q6 .5 0 .5T-6-4C-6-8-2-9-2-13Z", COLOUR, { depth: 1.2 });
    line(pen, "M-4.1-4.5Q-4-6.5-2.6-7.6", "#ffffffd0", 1.1);
    for (const x of [0, 3.5]) eye(pen, x, -5, 1.5);
    inked(pen, "M.6-2.4H3.2Q1.9 0 .6-2.4Z", "#6a1826", 0.3);
  });
}
