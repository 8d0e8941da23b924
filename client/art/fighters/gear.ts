import type { Pen } from "../drawing.ts";
import { ball, flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { DARK_WOOD, GOLD, INK, shaded, STEEL, WHITE } from "../kit/palette.ts";
import { box, oval, type Shape, star } from "../kit/shapes.ts";

export const FAIR = "#ffd2a8";
export const TANNED = "#e0a070";
export const BROWN = "#a8683f";
export const SILVER = "#dfe9f2";

/** A round, open face: level brows and a smile are what tell a friend from a creep. */
export function face(pen: Pen, skin: string, brows: string): void {
  solid(pen, oval(0, 0, 6.3, 5.9), skin, { depth: 0.8 });
  for (const x of [-0.7, 3.7]) {
    flat(pen, oval(x, 0.3, 1.35, 1.6), WHITE);
    flat(pen, oval(x + 0.3, 0.35, 0.95, 1.35), INK);
    flat(pen, oval(x, -0.2, 0.4), WHITE);
    line(pen, `M${x - 1.2} -1.8q1.2-.7 2.4-.1`, brows, 0.7);
  }
  flat(pen, oval(-2.6, 2.6, 1.4, 0.9), "#ff5a5a55");
  line(pen, "M.3 3.3Q1.8 4.5 3.2 3.2", "#7a2a24", 0.6);
}

/** Hair, a hat or any other thin thing worn. */
export function worn(pen: Pen, shape: Shape, colour: string): void {
  solid(pen, shape, colour, { depth: 0.9, outline: 0.75 });
}

export function tunic(pen: Pen, colour: string): void {
  const markings = (): void => {
    line(pen, "M-7-7H7", shaded(DARK_WOOD), 1.7);
    inked(pen, box(0.2, -8.1, 2.4, 2.2, 0.4), GOLD, 0.3);
  };
  solid(pen, "M-5-16H5Q6.5-11 5-7L6.3-3Q0-1.5-6.3-3L-5-7Q-6.5-11-5-16Z", colour, { markings });
}

export function robe(pen: Pen, colour: string, trim: string): void {
  const markings = (): void => {
    line(pen, "M1.3-15L2-1M-8-2.8Q0-.3 8-2.8", trim, 2);
    inked(pen, star(1.5, -10, 4, 2.6, 1.5), GOLD, 0.4);
  };
  solid(pen, "M-4.5-16H4.5Q5.5-8 7.8-2.3Q0 .5-7.8-2.3Q-5.5-8-4.5-16Z", colour, { markings });
}

export function armour(pen: Pen, livery: string): void {
  tunic(pen, livery);
  for (const x of [5, -5]) worn(pen, `M${x - 3.3} -12a3.3 3.8 0 0 1 6.6 0Z`, SILVER);
}

/** A helmet that leaves the face open. */
export function helmet(pen: Pen, metal: string, trim: string): void {
  worn(pen, "M-7 4.5V-2C-7-10.5 7-10.5 7-2.5H-3V3.5Z", metal);
  rod(pen, "M-6.8-3.3Q0-4.6 6.8-3.3", trim, 1.1);
}

export function kiteShield(pen: Pen, livery: string): void {
  const shape = "M-4.6-4.5Q0-6.3 4.6-4.5Q5 3.5 0 7Q-5 3.5-4.6-4.5Z";
  solid(pen, shape, livery, { depth: 1, markings: () => line(pen, shape, SILVER, 1.8) });
  inked(pen, star(0, 0, 4, 3, 1.2), GOLD, 0.4);
}

export function roundShield(pen: Pen, livery: string): void {
  solid(pen, oval(0, 0, 5), livery, { depth: 1 });
  ball(pen, 0, 0, 1.5, SILVER);
}

export function sword(pen: Pen, length: number): void {
  worn(pen, `M-1.8-2V${3 - length}L0 ${-length}L1.8 ${3 - length}V-2Z`, WHITE);
  line(pen, `M0-3V${4 - length}`, STEEL, 0.7);
  rod(pen, "M-3.4-2.5H3.4M0 0V3", GOLD, 1.2);
}

/** A shaft whose `tip` is painted `length` units above the hand, at `scale`. */
export function shaft(pen: Pen, colour: string, length: number, scale: number, tip: () => void): void {
  rod(pen, `M0 ${length * 0.45}V${-length}`, colour, 1.3);
  placed(pen, { y: -length, scale }, tip);
}
