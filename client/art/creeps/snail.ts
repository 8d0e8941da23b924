import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, eye } from "../kit/creature.ts";
import { flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { WHITE } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const SHELL = "#e0703a";
const FLESH = "#f5e08e";

export const snail: CreepArt = {
  frames: cycle([15, 17, 15, 4], paint),
  view: "side",
  height: 20,
  shadowRadius: 10,
  colour: SHELL,
};

function paint(pen: Pen, phase: number): void {
  const reach = Math.sin(phase) * 1.3;
  solid(pen, `M${-13 - reach} 2.5Q-6-2 3-3Q${3 + reach} -10 ${8 + reach} -9.5T${12 + reach} -4Q12 3 5 3Z`, FLESH, {
    depth: 1.2,
  });
  placed(pen, { x: 8 + reach, y: -9 }, () => {
    for (const side of [-1, 1]) {
      const x = side * 2.6 + Math.cos(phase + side) * 0.7;
      rod(pen, `M${side * 1.3} 0L${x} -4.5`, FLESH, 1);
      inked(pen, oval(x, -5.3, 2), WHITE);
      eye(pen, x, -5.3, 1.9);
    }
    line(pen, "M-.5 3.5Q1.5 5.8 3.5 3.5");
    flat(pen, oval(-1.8, 3, 1.2, 0.9), "#f59a88");
  });
  placed(pen, { x: -3, y: -7.5, angle: reach * 0.07 }, () => {
    const spiral = "M0 0a1.4 1.4 0 0 1 2.4 1a3 3 0 0 1-5.8 0a4.7 4.7 0 0 1 9.2-1.5Q6.5 4 3 7.5";
    solid(pen, oval(0, 0, 8), SHELL, { depth: 1.8, markings: () => line(pen, spiral, "#7a2f22", 1.3) });
  });
}
