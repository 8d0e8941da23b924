import type { CreepArt, Pen } from "../drawing.ts";
import { bob, cycle, glare, snarl } from "../kit/creature.ts";
import { ball, flat, glow, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { DARK_IRON, faded, GREEN, INK, lit, MARBLE, RED, shaded, STONE } from "../kit/palette.ts";
import { box, cloud, oval } from "../kit/shapes.ts";

const SHELL = "#5a62c4";
const LAMP = "#ffe45c";

export const barnacle = crabUnder(lighthouse, 62);
export const crackedBarnacle = crabUnder(ruin, 46);

function crabUnder(house: (pen: Pen, phase: number) => void, height: number): CreepArt {
  const frames = cycle([31, height + 5, 35, 7], (pen, phase) => {
    leftAndRight(pen, () => {
      for (const rank of [0, 1, 2]) {
        const lift = Math.max(0, Math.sin(phase + rank * 2.1)) * 3;
        rod(pen, `M6-7L${22 - rank * 6} ${rank * 2 - 10 - lift}l4 ${12 - rank}`, shaded(SHELL, 0.15), 2.8);
      }
    });
    placed(pen, { y: bob(phase, 1.2) }, () => {
      placed(pen, { x: -4, y: -11, angle: Math.sin(phase) * 0.04 - 0.13 }, () => house(pen, phase));
      crab(pen, phase);
    });
  });
  return { frames, view: "side", height, shadowRadius: 23, colour: SHELL };
}

function crab(pen: Pen, phase: number): void {
  const snap = Math.sin(phase) * 0.16;
  placed(pen, { x: 19, y: -9, angle: 0.4 + snap, scale: 1.1 }, () => claw(pen));
  solid(pen, oval(3, -9, 15, 8), SHELL, { depth: 2.4 });
  rod(pen, "M4-15V-20M11-15V-20", SHELL, 1.8);
  glare(pen, 7.3, -21, 3);
  snarl(pen, 7.5, -9.5, 9);
  placed(pen, { x: -10, y: -3, angle: -0.7 - snap, scale: 0.7, mirrored: true }, () => claw(pen));
}

function claw(pen: Pen): void {
  solid(pen, "M0 2Q-10-5-3-16L1-7L5-17Q14-3 0 2Z", lit(SHELL, 0.25), { depth: 2 });
}

/** A striped tower of this outline, on its footing of rock and weed. */
function masonry(pen: Pen, outline: string, cracks = ""): void {
  const markings = (): void => {
    flat(pen, "M-14-9L14-13V-20L-14-16ZM-14-24L14-28V-35L-14-31Z", RED);
    line(pen, cracks, INK, 1);
  };
  solid(pen, outline, MARBLE, { depth: 3, markings });
  inked(pen, box(-3.5, -22, 4, 6, 2), DARK_IRON);
  solid(pen, cloud(0, -1, 16, 6, 8), STONE, { markings: () => flat(pen, cloud(-10, 0, 6, 5, 6), GREEN) });
}

function lighthouse(pen: Pen, phase: number): void {
  const sweep = Math.cos(phase) * 24;
  flat(pen, `M0-39L${sweep}-46V-32Z`, faded(LAMP, 0.75));
  masonry(pen, "M-12 0L-7.5-34H7.5L12 0Z");
  inked(pen, box(-5, -43, 10, 9), LAMP, 0.9);
  glow(pen, 0, -39, 11, LAMP);
  line(pen, "M-1.7-43v8M1.7-43v8", INK, 0.7);
  solid(pen, box(-9.5, -36, 19, 3, 1), DARK_IRON, { depth: 1 });
  solid(pen, "M-8-43L0-50L8-43Z", RED, { depth: 1.2 });
  ball(pen, 0, -50.5, 1.5, LAMP);
}

function ruin(pen: Pen): void {
  masonry(pen, "M-12 0L-8-31L-4-35L-2-28L2-31L4-24L8.5-27L12 0Z", "M4-24L6-18L3-13L6-8M-8-27L-6-22L-9-15");
}
