import type { Drawing, Pen } from "../drawing.ts";
import { flat, inked, line, rod, solid } from "./paint.ts";
import { INK, WHITE } from "./palette.ts";
import { drawing, oval, TURN } from "./shapes.ts";

const FRAMES = 6;

/** The frames of one cycle, reaching left, up, right and down. `phase` runs round a circle, in radians. */
export function cycle(reach: [number, number, number, number], paint: (pen: Pen, phase: number) => void): Drawing[] {
  return Array.from({ length: FRAMES }, (_, frame) => drawing(...reach, (pen) => paint(pen, (frame * TURN) / FRAMES)));
}

/** How far a walker's body is raised, twice in a cycle: add it to y. */
export function bob(phase: number, height = 1.2): number {
  return -Math.abs(Math.cos(phase)) * height;
}

export interface Leg {
  /** The hip. */
  x: number;
  y: number;
  /** The y at which the foot is planted. */
  ground: number;
  stride: number;
  width: number;
  colour: string;
  footColour?: string;
}

/** A striding leg with a knee and a foot. Give its fellow `phase + Math.PI`. */
export function leg(pen: Pen, phase: number, limb: Leg): void {
  const { x, y, ground, stride, width, colour, footColour = colour } = limb;
  const lift = Math.max(0, Math.cos(phase)) * stride * 0.6;
  const footX = x + Math.sin(phase) * stride;
  const footY = ground - lift - width * 0.3;
  rod(pen, `M${x} ${y}Q${(x + footX) / 2 + lift} ${(y + footY) / 2} ${footX} ${footY}`, colour, width);
  solid(pen, oval(footX + width * 0.3, footY, width * 0.8, width * 0.48), footColour, { depth: 0.6, outline: 0.75 });
}

/** An arm from a shoulder to a fist, with the elbow hanging. */
export function arm(pen: Pen, from: [number, number], to: [number, number], width: number, colour: string): void {
  rod(pen, `M${from}Q${from[0]} ${Math.max(from[1], to[1]) + width * 0.6} ${to}`, colour, width);
  solid(pen, oval(...to, width * 0.7), colour, { depth: width * 0.25, outline: 0.7 });
}

/** An eye that looks east. */
export function eye(pen: Pen, x: number, y: number, radius: number, colour = WHITE): void {
  inked(pen, oval(x, y, radius, radius * 1.1), colour, 0.4);
  flat(pen, oval(x + radius * 0.32, y + radius * 0.1, radius * 0.48, radius * 0.62), INK);
  flat(pen, oval(x + radius * 0.15, y - radius * 0.15, radius * 0.18), WHITE);
}

/** Two scowling eyes on a head turned a little to the viewer; the point lies between them. */
export function glare(pen: Pen, x: number, y: number, radius: number, colour = WHITE): void {
  eye(pen, x + radius * 1.25, y, radius * 0.85, colour);
  eye(pen, x - radius * 1.15, y, radius, colour);
  const brow = (side: number): string =>
    `M${x + side * radius * 2.2} ${y - radius * 1.4}L${x + side * radius * 0.3} ${y - radius * 0.7}`;
  line(pen, brow(-1) + brow(1), INK, radius * 0.6);
}

/** A tooth or spike on a point; a negative length points up. */
export function fang(pen: Pen, x: number, y: number, length: number, colour = WHITE): void {
  const half = Math.abs(length) * 0.36;
  inked(pen, `M${x - half} ${y}L${x} ${y + length}L${x + half} ${y}Z`, colour, 0.3);
}
