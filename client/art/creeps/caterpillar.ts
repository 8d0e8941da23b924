import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, eye, snarl } from "../kit/creature.ts";
import { ball, flat, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { GOLD, GREEN, INK, ORANGE } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const SKIN = "#c9e63a";

export const caterpillar: CreepArt = {
  frames: cycle([16, 18, 16, 4], paint),
  view: "side",
  height: 18,
  shadowRadius: 12,
  colour: SKIN,
};

function paint(pen: Pen, phase: number): void {
  for (let segment = 0; segment < 5; segment++) {
    const hump = Math.max(0, Math.sin(phase - segment * 1.1)) * 3;
    const radius = 3.1 + segment * 0.3;
    placed(pen, { x: segment * 4.2 - 12, y: 1 - radius - hump }, () => {
      rod(pen, `M0 0V${radius + 1.3}h.8`, ORANGE, 1.1);
      line(pen, `M0 0L-.8 ${-radius - 2.3}`, INK, 0.8);
      solid(pen, oval(0, 0, radius * 0.9, radius), segment % 2 ? GREEN : SKIN, { depth: 1 });
      flat(pen, oval(-0.8, -0.4, 0.95), ORANGE);
    });
  }
  placed(pen, { x: 9, y: -7 + Math.sin(phase + 1) }, () => {
    leftAndRight(pen, () => {
      line(pen, "M1.5-4Q1.5-7 3.3-8", INK, 0.9);
      ball(pen, 3.3, -8, 1.1, GOLD);
    });
    solid(pen, oval(0, 0, 5.2), "#f2643a", { depth: 1.1 });
    for (const x of [-0.7, 2.9]) eye(pen, x, -1, 1.6);
    snarl(pen, 1.2, 1.8, 4.4);
  });
}
