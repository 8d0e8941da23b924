import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, eye } from "../kit/creature.ts";
import { flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { INK, shaded, WHITE } from "../kit/palette.ts";
import { box, cloud, oval } from "../kit/shapes.ts";

const FUR = "#f6f0ea";
const PINK = "#f78fa8";

export const rabbit: CreepArt = {
  frames: cycle([13, 25, 13, 5], paint),
  view: "side",
  height: 23,
  shadowRadius: 8,
  colour: FUR,
};

function paint(pen: Pen, phase: number): void {
  const kick = Math.sin(phase);
  placed(pen, { y: -3.5 - Math.max(0, kick) * 4, angle: Math.cos(phase) * -0.18 }, () => {
    solid(pen, cloud(-8.3, -1.5, 2.9, 2.9, 6), WHITE, { depth: 0.7 });
    rod(pen, `M3 1L${5 + kick * 2} 5`, FUR, 1.9);
    solid(pen, oval(-1, 0, 6.6, 5), FUR);
    placed(pen, { x: -4, y: 3.8, angle: 0.5 + kick * 0.7 }, () =>
      solid(pen, oval(1.5, 0.6, 3.8, 1.6), FUR, { depth: 0.7 }),
    );
    line(pen, "M-4.5-.8Q-.5-1.5-.8 2.6", shaded(FUR, 0.5));
    placed(pen, { x: 5.5, y: -4.5 }, () => head(pen, kick));
  });
}

function head(pen: Pen, kick: number): void {
  for (const lean of [-0.15, -0.75]) {
    placed(pen, { x: -0.5, y: -2, angle: lean - kick * 0.25 }, () => {
      solid(pen, oval(0, -5.5, 2, 5.6), FUR, { depth: 0.6, markings: () => flat(pen, oval(0.2, -6, 0.95, 3.8), PINK) });
    });
  }
  inked(pen, box(2.6, 2.5, 2.2, 2.8, 0.4), WHITE, 0.45);
  solid(pen, "M-4.5 0Q-4-4.5 1-4Q5.5-2.5 5.8 1Q5 3.5 0 4Q-4.5 4-4.5 0Z", FUR, { depth: 0.9 });
  inked(pen, oval(5.5, 0.3, 0.9), PINK, 0.35);
  eye(pen, 1.4, -0.7, 1.6, "#ffc2c8");
  line(pen, "M-.5-2.9L3.2-1.9M1.5 2.2q1.5 .8 3 0", INK, 0.7);
}
