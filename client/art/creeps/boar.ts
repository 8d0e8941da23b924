import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, eye, fourLegs, gallop } from "../kit/creature.ts";
import { flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, faded, INK, lit } from "../kit/palette.ts";
import { cloud, oval, TURN } from "../kit/shapes.ts";

const HIDE = "#8f5236";
const MANE = "#4b2a26";

export const boar: CreepArt = {
  frames: cycle([19, 21, 17, 5], paint),
  view: "side",
  height: 20,
  shadowRadius: 11,
  colour: HIDE,
};

function paint(pen: Pen, phase: number): void {
  for (const lag of [0, Math.PI]) {
    const age = ((phase + lag) % TURN) / TURN;
    flat(pen, cloud(-10 - age * 6, 1 - age * 3, 2 + age * 1.6, 1.6 + age * 1.4, 5), faded(BONE, 0.9 - age * 0.6));
  }
  fourLegs(pen, phase, { x: 4, y: -3, ground: 3, stride: 3.6, width: 2.5, colour: HIDE, footColour: MANE }, -6);
  placed(pen, gallop(phase, -7), () => {
    rod(pen, "M-9-1q-4 0-3-3", HIDE, 0.9);
    solid(pen, "M-9-2L-10-6.5L-6.5-6L-6.5-9.5L-3-8L-2-11.5L1-9L3.5-11.5L7-5Z", MANE, { depth: 1 });
    solid(pen, "M-10 0C-10-7 4-9 8-4.5L13-.5V4Q6 6.5-2 5.5Q-10 6-10 0Z", HIDE, {
      markings: () => line(pen, "M-6.5-3q-1 2 0 4M-3.5-4q-1 2.5 0 5", lit(HIDE, 0.3), 1.1),
    });
    inked(pen, "M2-2.5L.5-7.5L5.5-4.5Z", "#d98a80", 0.7);
    solid(pen, oval(13.3, 1.5, 2, 2.8), "#f29c98", { depth: 0.6, outline: 0.7 });
    line(pen, "M12.9 1v1M14.2 1v1", INK, 0.6);
    eye(pen, 6.6, -1.5, 1.5, "#ffd0a0");
    line(pen, "M4.6-3.7L8.6-2.2", INK, 1.1);
    inked(pen, "M6 3.2Q10 3 10.5-3Q13 5 7 5.3Z", BONE, 0.55);
  });
}
