import type { CreepArt, Pen } from "../drawing.ts";
import { bob, burningEye, cycle, fang, fourLegs } from "../kit/creature.ts";
import { inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, GOLD, INK, shaded } from "../kit/palette.ts";
import { flame } from "../towers/parts.ts";

/** The dragon warms from phase to phase, and her wings open as she does. */
interface Heat {
  scales: string;
  belly: string;
  wings: string;
  eyes: string;
  /** How far the wings are raised, in radians. */
  spread: number;
  /** Paints what this phase adds, over the body. */
  extra(pen: Pen, phase: number): void;
}

const ICE = "#e6f8ff";

export const vesper = phaseOf({
  scales: "#4f7fd0",
  belly: ICE,
  wings: "#9fd4f5",
  eyes: "#7ff0ff",
  spread: -0.55,
  extra: icicles,
});

export const kindledVesper = phaseOf({
  scales: "#9a3fa8",
  belly: "#ffc98a",
  wings: "#f2708a",
  eyes: GOLD,
  spread: -0.15,
  extra: breath,
});

export const blazingVesper = phaseOf({
  scales: "#e03a26",
  belly: GOLD,
  wings: "#ffa62a",
  eyes: "#fff3b0",
  spread: 0.15,
  extra: blaze,
});

function phaseOf(heat: Heat): CreepArt {
  const frames = cycle([46, 66, 47, 7], (pen, phase) => paint(pen, phase, heat));
  return { frames, view: "side", height: 58, shadowRadius: 25, colour: heat.scales };
}

function paint(pen: Pen, phase: number, heat: Heat): void {
  const { scales, belly, wings, spread } = heat;
  const sway = Math.sin(phase);
  const lift = spread + sway * 0.08;
  placed(pen, { x: 3, y: -22, angle: lift + 0.3, scale: 0.9 }, () => wing(pen, shaded(wings), shaded(scales)));
  placed(pen, { x: -13, y: -12, angle: sway * 0.12 }, () => {
    inked(pen, "M-21-2L-26-13L-16-8Z", wings, 0.9);
    solid(pen, "M2-7Q-12 5-20-7Q-18 12 3 6Z", scales, { depth: 2 });
  });
  fourLegs(pen, phase, { x: 8, y: -9, ground: 4, stride: 4, width: 6, colour: scales }, -9);
  placed(pen, { y: bob(phase, 1.2) }, () => {
    inked(pen, "M9-24L4-29L10-31L6-37L12-38L10-44L17-42Z", wings, 0.8);
    const markings = (): void => {
      line(pen, "M-10-4Q24 0 22-40", belly, 8);
      line(pen, "M2-8v5M9-10l2 5M14-15l5 3M16-22l6 1M17-29h6", shaded(belly), 0.8);
    };
    solid(pen, "M-17-13Q-16-25 0-24Q11-23 11-43L22-42Q25-4 2-4Q-16-3-17-13Z", scales, { depth: 2.6, markings });
    placed(pen, { x: 18, y: -44 }, () => head(pen, heat));
    placed(pen, { x: -1, y: -19, angle: lift }, () => wing(pen, wings, scales));
    heat.extra(pen, phase);
  });
}

function head(pen: Pen, { scales, eyes }: Heat): void {
  solid(pen, "M1-6Q-2-13-9-15Q-5-10-4-5Q-8-7-13-7Q-8-2-4-1Z", BONE, { depth: 1 });
  inked(pen, "M0 2H14L12 6H0Z", "#6a1826");
  solid(pen, "M-4 3L13 6Q9 11-3 7Z", scales, { depth: 1 });
  solid(pen, "M-7 0Q-7-8 1-7L7-4L13-4L15-6Q18-1 15 2L2 2.6Q-7 8-7 0Z", scales);
  for (const x of [6, 9.5, 13]) fang(pen, x, 2.3, 2.8);
  burningEye(pen, 2, -2, 1.5, eyes);
  line(pen, "M-1.5-5.4L5.5-3M14-1.8h.1", INK, 1.4);
}

function wing(pen: Pen, skin: string, bones: string): void {
  const markings = (): void => line(pen, "M-2-31L-25-19M-2-31L-18-5", shaded(skin, 0.4), 1);
  solid(pen, "M2 1L-2-31Q-16-39-29-32Q-20-28-25-19Q-15-17-18-5Q-8-7-6 2Z", skin, { depth: 2, markings });
  rod(pen, "M0 1L3-14L-2-31Q-16-38-28-32", bones, 2.4);
  fang(pen, -2, -32, -4.5, BONE);
}

function icicles(pen: Pen): void {
  for (const x of [17, 21, 25]) fang(pen, x, -36.5, x === 21 ? 8 : 5, ICE);
  inked(pen, "M13-50Q18-55 24-49L21-49.5L19-48L16-50Z", ICE);
}

function breath(pen: Pen, phase: number): void {
  flame(pen, { x: 32, y: -40, angle: 1.75, scale: 0.7 + Math.sin(phase * 2) * 0.08, mirrored: phase > Math.PI });
}

function blaze(pen: Pen, phase: number): void {
  breath(pen, phase);
  for (const x of [-18, -8, 17]) flame(pen, { x, y: x < 0 ? -54 : -50, scale: 0.6, mirrored: phase > Math.PI });
}
