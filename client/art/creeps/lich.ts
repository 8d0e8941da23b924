import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, skullFace } from "../kit/creature.ts";
import { ball, flat, glow, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, GOLD, lit, shaded, STEEL, WHITE } from "../kit/palette.ts";
import { cloud, oval } from "../kit/shapes.ts";

const ROBE = "#553394";
const SOUL = "#52ffc8";

export const lich: CreepArt = {
  frames: cycle([23, 52, 23, 7], paint),
  view: "side",
  height: 49,
  shadowRadius: 13,
  colour: ROBE,
};

function paint(pen: Pen, phase: number): void {
  const drift = Math.sin(phase);
  glow(pen, 0, 0, 14, SOUL, 0.55, 0.45);
  placed(pen, { y: -4 + drift * 1.5 }, () => {
    robe(pen, Math.cos(phase) * 1.6);
    placed(pen, { x: 15, y: -19, angle: 0.06 }, () => staff(pen, drift));
    leftAndRight(pen, () => {
      solid(pen, "M5-26L13-22L12-12Q7-15 4-20Z", lit(ROBE, 0.1));
      solid(pen, cloud(14.2, -19, 2.2, 2.2, 5), BONE, { depth: 0.6, outline: 0.7 });
      solid(pen, "M0-23L8-25L12.5-37L6-34H0Z", "#b02a5c", { depth: 1 });
    });
    wisp(pen, -15.5, -24, drift);
    ball(pen, 0.5, -21, 2, SOUL);
    placed(pen, { x: 0.5, y: -31.5, scale: 1.12 }, () => {
      skullFace(pen, SOUL);
      solid(pen, "M-6-3.5L-7-10L-3-7L0-12L3-7L7-10L6-3.5Q0-5-6-3.5Z", STEEL, { depth: 0.9, outline: 0.75 });
    });
  });
}

function robe(pen: Pen, sway: number): void {
  const hem = `L${7 + sway} -3L${3 + sway} 2L-1-3L${-6 + sway} 2L-8-3L${-16 + sway} -1`;
  const markings = (): void => {
    inked(pen, "M-1-24H2L5 3H-4Z", shaded(ROBE, 0.6), 0.9, GOLD);
    line(pen, "M-5-15Q-6-8-9-4", shaded(ROBE, 0.5));
  };
  solid(pen, `M-7-27H7Q8-12 ${11 + sway} 0${hem}Q-8-12-7-27Z`, ROBE, { depth: 2, markings });
}

function staff(pen: Pen, flicker: number): void {
  rod(pen, "M0 19V-12M-4-17Q-4-12 0-12T4-17", BONE, 1.3);
  wisp(pen, 0, -16.5, -flicker);
}

function wisp(pen: Pen, x: number, y: number, flicker: number): void {
  glow(pen, x, y - 1, 7, SOUL, 0.6);
  inked(
    pen,
    `M${x + flicker * 1.5} ${y - 7}C${x + 8} ${y + 5} ${x - 8} ${y + 5} ${x + flicker * 1.5} ${y - 7}Z`,
    SOUL,
    0.6,
    "#0d5a52",
  );
  flat(pen, oval(x, y, 1.2, 1.5), WHITE);
}
