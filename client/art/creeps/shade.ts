import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, twoLegs } from "../kit/creature.ts";
import { flat, placed, solid } from "../kit/paint.ts";
import { DARK_IRON, INK, lit, STEEL } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const CLOAK = "#3d3566";

export const shade: CreepArt = {
  frames: cycle([18, 25, 17, 6], paint),
  view: "side",
  height: 21,
  shadowRadius: 7,
  colour: CLOAK,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  twoLegs(pen, phase, { x: 1.2, y: -3, ground: 3, stride: 4, width: 1.8, colour: DARK_IRON });
  placed(pen, { y: bob(phase), angle: 0.12 }, () => {
    solid(pen, `M3-12Q-7-14-14 ${swing - 3}L-9-3.5L-8 0L-4-2.5L-1 0L5-3Z`, CLOAK);
    solid(pen, `M-2-10L-9 ${-9 + swing}L-15 ${-12 - swing}L-12 ${-13 - swing}Q-8-11-2-13Z`, "#e0408a", { depth: 0.6 });
    solid(pen, "M-4-10Q-5-15-9-19Q6-23 9-12Q4-6-4-10Z", lit(CLOAK, 0.14));
    flat(pen, oval(3.3, -13, 4.4, 3.2), INK);
    flat(pen, "M0-14.5L3-13.2L.8-12ZM7-14.5L4.5-13.2L6.5-12Z", "#7dfff0");
    solid(pen, "M7-6Q12-6 14.5-10Q14-3 7-3.8Z", lit(STEEL), { depth: 0.6, outline: 0.7 });
    arm(pen, [1, -7], [6.5, -5], 1.9, CLOAK);
  });
}
