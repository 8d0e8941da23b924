import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, skullFace, twoLegs } from "../kit/creature.ts";
import { inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, DARK_IRON, INK } from "../kit/palette.ts";

const RUST = "#b9835e";

export const skeleton: CreepArt = {
  frames: cycle([10, 24, 17, 5], paint),
  view: "side",
  height: 23,
  shadowRadius: 7,
  colour: BONE,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  twoLegs(pen, phase, { x: 1.5, y: -3, ground: 3, stride: 3, width: 1.4, colour: BONE });
  placed(pen, { y: bob(phase), angle: swing * 0.05 }, () => {
    placed(pen, { x: 8, y: -6.5, angle: 0.45 + swing * 0.25 }, () => {
      solid(pen, "M-1-1Q-.5-7-2.5-12Q4-9 2.3-6L1.2-5.5L2-4.5L1-1Z", RUST, { depth: 0.7, outline: 0.7 });
      rod(pen, "M-2-1.2H2", DARK_IRON, 0.8);
    });
    arm(pen, [2, -9], [8, -6], 1.3, BONE);
    arm(pen, [-4, -9.5], [-6.5 - swing * 1.5, -4.5], 1.3, BONE);
    inked(pen, "M-4-10.5H4L2.8-3H-2.8Z", INK, 0.9);
    line(pen, "M0-10V-3M-3.5-9.5q3.5 1 7 0M-3.2-7.5q3.2 1 6.4 0M-2.3-5.5q2.3 .8 4.6 0", BONE, 1.1);
    inked(pen, "M-3.2-3.6H3.2L3.8-.8L1.5-1.7L0 0L-1.8-1.7L-4-.8Z", "#6b4aa0", 0.6);
    placed(pen, { x: 0.3, y: -16, angle: swing * 0.12, scale: 0.92 }, () => skullFace(pen, "#ff4d3d"));
  });
}
