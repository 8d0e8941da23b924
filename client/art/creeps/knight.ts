import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, twoLegs } from "../kit/creature.ts";
import { inked, line, placed, rod, solid } from "../kit/paint.ts";
import { GOLD, INK, IRON, STEEL } from "../kit/palette.ts";

const PLATE = "#3f4358";

export const knight: CreepArt = {
  frames: cycle([12, 27, 15, 5], paint),
  view: "side",
  height: 26,
  shadowRadius: 8,
  colour: PLATE,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  solid(pen, `M-2-13Q-8-10 ${-10 - swing} -1L-6.5-2L-4 0L0-3Z`, "#a5202e");
  twoLegs(pen, phase, { x: 1.8, y: -4, ground: 3, stride: 2.8, width: 2.8, colour: PLATE, footColour: IRON });
  placed(pen, { y: bob(phase, 0.9) }, () => {
    placed(pen, { x: 8, y: -6, angle: 0.25 + swing * 0.12 }, () => {
      solid(pen, "M-1.4-2V-13L0-15.5L1.4-13V-2Z", "#e4edf5", { depth: 1, outline: 0.75 });
      rod(pen, "M-2.8-2H2.8", GOLD, 1);
    });
    arm(pen, [3, -9], [8, -5.6], 2.3, IRON);
    solid(pen, "M-5-12H5Q6.5-8 4-5.5L5.3-2H-5.3L-4-5.5Z", PLATE, { markings: () => line(pen, "M-5-5H5", GOLD, 1.1) });
    arm(pen, [-4.5, -9], [-5 - swing * 1.6, -4.5], 2.3, IRON);
    solid(pen, "M-8-8Q-8-13-3.5-12.5Q-1-11-2-8Z", IRON, { depth: 0.8 });
    placed(pen, { x: 1, y: -15 }, () => helm(pen, swing));
  });
}

function helm(pen: Pen, swing: number): void {
  placed(pen, { y: -5, angle: swing * 0.12 }, () => {
    solid(pen, "M1 0C3-7-8-7-10 1L-7.5-.3L-7 2.5Q-4-2.5-1 0Z", "#f03a3a", { depth: 1 });
  });
  solid(pen, "M-5 3.5V-1Q-5-5.5 0-5.5T5.3-1L6 3.5Q1 6-5 3.5Z", PLATE, { depth: 1 });
  line(pen, "M-3.4-1.8Q-3-4-.8-4.2", STEEL, 0.9);
  inked(pen, "M-2.2-1.8L2-1L5.3-1.8V.6L2.8 1V4H1.2V1L-2.2 .6Z", INK, 0.45, STEEL);
  line(pen, "M-.9-.6L.6-.2M3.2-.2L4.4-.6", "#ff6a3d", 1.1);
}
