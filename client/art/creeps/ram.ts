import type { CreepArt, Pen } from "../drawing.ts";
import { tube } from "../kit/building.ts";
import { bob, burningEye, cycle } from "../kit/creature.ts";
import { inked, line, placed, rod, solid } from "../kit/paint.ts";
import { DARK_WOOD, GOLD, INK, IRON, RED, shaded, STEEL, WOOD } from "../kit/palette.ts";
import { box, oval } from "../kit/shapes.ts";
import { radial, spike } from "../towers/parts.ts";

export const ram: CreepArt = {
  frames: cycle([19, 27, 26, 6], paint),
  view: "side",
  height: 25,
  shadowRadius: 15,
  colour: WOOD,
};

function paint(pen: Pen, phase: number): void {
  placed(pen, { y: bob(phase, 0.6) }, () => {
    inked(pen, box(-12, -16, 22, 13), shaded(DARK_WOOD, 0.6));
    placed(pen, { x: Math.sin(phase) * 1.8, y: -9 }, () => {
      tube(pen, -15, 13, 0, 5, WOOD);
      solid(pen, "M11-4.5Q17-7 20-2L22 2Q21 5 16 4.5H11Z", STEEL);
      rod(pen, "M16-4.5C10-10 6 0 12 1Q14.5 0 12.5-2", GOLD, 2);
      burningEye(pen, 17.8, -1, 0.7, RED);
    });
    rod(pen, "M-11-3V-15M6-3V-15M-14-3H11", DARK_WOOD, 2);
    for (const x of [-8, -2, 4]) spike(pen, { x, y: -20, scale: 0.8 });
    const markings = (): void => line(pen, "M-7-22L-9-12M-2-22V-12M3-22L5-12", shaded(RED, 0.6), 0.8);
    solid(pen, "M-12-20.5H7L10.5-13H-15.5Z", "#9c3030", { markings });
  });
  for (const x of [-9, 5]) {
    solid(pen, oval(x, -0.5, 4.5), IRON, { depth: 0.8 });
    inked(pen, oval(x, -0.5, 3.1), WOOD, 0.3);
    radial(pen, { x, y: -0.5, angle: phase / 4 }, 4, () => line(pen, "M0 0V3", INK, 0.9));
  }
}
