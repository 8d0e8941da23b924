import type { Drawing, Pen } from "../drawing.ts";
import { flat, glow, inked, line, placed, type Placement, rod, solid } from "./paint.ts";
import { BONE, INK, lit, shaded, WHITE } from "./palette.ts";
import { drawing, oval, TURN } from "./shapes.ts";

const FRAMES = 6;
/** From a flyer's shadow up to its body, in units. */
export const FLYING_HEIGHT = 14;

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
function leg(pen: Pen, phase: number, limb: Leg): void {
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

/** A biped's legs, `x` to each side of the origin. The far one is in shade. */
export function twoLegs(pen: Pen, phase: number, limb: Leg): void {
  leg(pen, phase + Math.PI, { ...limb, colour: shaded(limb.colour) });
  leg(pen, phase, { ...limb, x: -limb.x });
}

/** A running beast's legs: the front pair at `x` and the back pair at `hindX`. */
export function fourLegs(pen: Pen, phase: number, limb: Leg, hindX: number): void {
  const side = (lag: number, colour: string): void => {
    leg(pen, phase + lag, { ...limb, colour, x: hindX });
    leg(pen, phase + lag + 2.6, { ...limb, colour });
  };
  side(0.9, shaded(limb.colour, 0.4));
  side(0, limb.colour);
}

/** Where a running beast's body is, rocking about the height `y`. */
export function gallop(phase: number, y: number, bounce = 1.1): Placement {
  return { y: y + Math.sin(phase) * bounce, angle: Math.cos(phase) * 0.09 };
}

/** Paints both flanks of a bug seen from above. Each is given the phase of its own stride. */
export function bothFlanks(pen: Pen, phase: number, paint: (phase: number) => void): void {
  paint(phase);
  placed(pen, { angle: Math.PI, mirrored: true }, () => paint(phase + Math.PI));
}

/** Six legs seen from above, which step three at a time. */
export function sixLegs(pen: Pen, phase: number, reach: number, colour: string): void {
  bothFlanks(pen, phase, (stride) => {
    for (const rank of [-1, 0, 1]) {
      const angle = -rank * 0.6 + Math.sin(stride + rank * Math.PI) * 0.24;
      const limb = `M0 0L${-rank} ${reach * 0.65}L${rank * 1.5 - 0.8} ${reach}`;
      placed(pen, { x: rank * 1.5, angle }, () => rod(pen, limb, colour, reach * 0.07));
    }
  });
}

/** An open mouth with two fangs, by the middle of its upper lip. */
export function snarl(pen: Pen, x: number, y: number, width: number): void {
  const half = width / 2;
  inked(
    pen,
    `M${x - half} ${y}q${half} ${half * 0.3} ${width} 0q${-half} ${width * 0.7} ${-width} 0Z`,
    "#6a1826",
    0.35,
  );
  for (const side of [-1, 1]) fang(pen, x + side * half * 0.48, y + half * 0.12, width * 0.24);
}

/** An eye with no pupil, lit from inside. */
export function burningEye(pen: Pen, x: number, y: number, radius: number, colour: string): void {
  flat(pen, oval(x, y, radius * 1.55, radius * 1.65), INK);
  glow(pen, x, y, radius * 2.6, colour, 0.45);
  flat(pen, oval(x + radius * 0.2, y, radius), lit(colour, 0.35));
}

/** A bare skull about 12 units wide, turned a little to the east. */
export function skullFace(pen: Pen, eyeColour: string): void {
  solid(pen, "M-2.5 3.8C-9 2-7-6 0-6S9 1 5 3.4V6.4H-2.5Z", BONE, { depth: 1.1 });
  for (const x of [-1.4, 3.6]) burningEye(pen, x, -0.3, 1.15, eyeColour);
  flat(pen, "M-3.8-3L1.1-1.8L5.8-3L5.4-1.7L1.1 0L-3.4-1.7Z", INK);
  flat(pen, "M-3.6-3.3H5L1.1-1.2Z", BONE);
  flat(pen, "M1.3 1.6L2.2 3.3H.4Z", INK);
  line(pen, "M-.6 4.7V6.4M1.3 4.7V6.4M3.2 4.7V6.4", INK, 0.6);
}
