import type { CreepArt, Pen } from "../drawing.ts";
import { cycle } from "../kit/creature.ts";
import { flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, faded, GOLD, INK, lit, ORANGE, RED, shaded } from "../kit/palette.ts";
import { box, cloud, oval } from "../kit/shapes.ts";

const SKIN = "#8fc43a";
const THROAT = "#f6eaa0";
const HAT = "#6a3fb0";
const FOG = "#e4dcff";

export const murk: CreepArt = {
  frames: cycle([32, 60, 31, 9], paint),
  view: "side",
  height: 54,
  shadowRadius: 23,
  colour: SKIN,
};

function paint(pen: Pen, phase: number): void {
  const hop = Math.max(0, Math.sin(phase));
  placed(pen, { y: -hop * 3.5, angle: -hop * 0.07 }, () => {
    foreleg(pen, 17, shaded(SKIN));
    toadstool(pen, -17, -18, -0.7);
    toadstool(pen, -11, -24, -0.4);
    const markings = (): void => {
      flat(pen, oval(14, -5, 15, 9 + Math.cos(phase)), THROAT);
      line(pen, "M-10-20h.1M-4-16h.1M-15-14h.1M-3-23h.1", shaded(SKIN, 0.3), 3.2);
    };
    solid(pen, "M-22-3C-24-22-8-30 8-30Q24-30 25-17Q26 1 4 1Q-21 3-22-3Z", SKIN, { depth: 3.4, markings });
    solid(pen, oval(-12, -5, 10, 8), SKIN, { depth: 2 });
    solid(pen, "M-18 0H-5L1 1L-2 2.5L1 4.5H-17Z", SKIN, { depth: 1 });
    foreleg(pen, 5, SKIN);
    line(pen, "M1-18Q3-13 13-14.5T24.5-17M18-21h.1M21-21.5h.1", INK, 1.3);
    placed(pen, { x: 7, y: -33, angle: hop * 0.1 - 0.16 }, () => hat(pen));
    for (const x of [18, 7]) toadEye(pen, x, -27);
  });
  for (const x of [-22, 21]) flat(pen, cloud(x + Math.sin(phase + x) * 2, 3, 7, 3.6, 6), faded(FOG, 0.9));
}

function foreleg(pen: Pen, x: number, colour: string): void {
  rod(pen, `M${x}-7q-3 5 1 9.5`, colour, 4.2);
  solid(pen, `M${x - 2} 1h4l5 1l-3 1.2l2 1.8h-8Z`, colour, { depth: 0.8 });
}

function toadEye(pen: Pen, x: number, y: number): void {
  const markings = (): void => {
    flat(pen, box(x - 2.2, y - 0.4, 5.4, 2.2, 1), INK);
    inked(pen, `M${x - 5} ${y - 5}h10v${x > 10 ? 2.6 : 4.2}L${x - 5} ${y - (x > 10 ? 0.8 : 2.4)}Z`, SKIN, 0.8);
  };
  solid(pen, oval(x, y, 4.2), ORANGE, { depth: 0.8, markings });
}

function hat(pen: Pen): void {
  solid(pen, oval(0, 1, 18, 4), HAT);
  solid(pen, "M-9 0L-5-14L-15-13L-4-22Q3-20 9 0Q0 3-9 0Z", lit(HAT, 0.1), {
    depth: 2,
    markings: () => line(pen, "M-10-3Q0 0 10-3", GOLD, 3),
  });
}

function toadstool(pen: Pen, x: number, y: number, angle: number): void {
  placed(pen, { x, y, angle }, () => {
    rod(pen, "M0 1V-5", BONE, 2);
    const markings = (): void => line(pen, "M-2-6.5h.1M1.5-8h.1", BONE, 1.6);
    solid(pen, "M-5-4.5Q-4-10 0-10T5-4.5Z", RED, { depth: 1, markings });
  });
}
