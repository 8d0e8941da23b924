import type { Drawing, Pen } from "../drawing.ts";
import { flat, glow, line, placed } from "../kit/paint.ts";
import { faded, INK, lit, shaded } from "../kit/palette.ts";
import { cloud, drawing, oval, type Shape, star, TURN } from "../kit/shapes.ts";
import { radial } from "../towers/parts.ts";

/** The radius at which every power's disc is drawn, in units. */
export const GROUND_RADIUS = 48;

/** The turn between the seeds of a sunflower, which spreads any number of things evenly. */
const GOLDEN_ANGLE = 2.4;

/** A wash of colour that deepens to a clear rim, so that the road shows through and the area is plain. */
export function disc(colour: string, paint: (pen: Pen) => void): Drawing {
  const reach = GROUND_RADIUS + 1;
  return drawing(reach, reach, reach, reach, (pen) => {
    const wash = pen.createRadialGradient(0, 0, 20, 0, 0, GROUND_RADIUS);
    wash.addColorStop(0, faded(colour, 0.2));
    wash.addColorStop(1, faded(colour, 0.55));
    flat(pen, oval(0, 0, GROUND_RADIUS), wash);
    paint(pen);
    line(pen, oval(0, 0, GROUND_RADIUS - 0.8), faded(shaded(colour, 0.6), 0.7), 2.6);
    line(pen, oval(0, 0, GROUND_RADIUS - 0.8), lit(colour), 1.3);
  });
}

/** Paints `count` times, spread over a circle and at varied sizes. */
export function strewn(pen: Pen, count: number, radius: number, paint: () => void): void {
  for (let index = 0; index < count; index++) {
    const [angle, distance] = [index * GOLDEN_ANGLE, Math.sqrt((index + 0.5) / count) * radius];
    placed(
      pen,
      { x: Math.cos(angle) * distance, y: Math.sin(angle) * distance, scale: 0.7 + (index % 3) * 0.2 },
      paint,
    );
  }
}

/** A bright line with a dark edge, which shows on snow as well as on ash. */
export function etched(pen: Pen, shape: Shape, colour: string, width = 1.6): void {
  line(pen, shape, faded(shaded(colour, 0.6), 0.55), width + 1.4);
  line(pen, shape, lit(colour, 0.55), width);
}

/** Splits that run out from the middle, with `heart` showing in their depths. */
export function cracks(pen: Pen, colour: string, heart: string): void {
  for (let crack = 0; crack < 9; crack++) {
    placed(pen, { angle: crack * 0.7, scale: 1 - (crack % 3) * 0.13, mirrored: crack % 2 === 0 }, () => {
      flat(pen, "M-2 0L-4-15L1-23L-3-33L1-45L0-33L4-26L11-33L5-22L1-14L3 0Z", colour);
      line(pen, "M0-3L-1.5-14.5L3-23L-1-32", heart, 1.1);
    });
  }
}

export function scorch(pen: Pen, strength: number): void {
  flat(pen, star(0, 0, 15, 44, 31), faded(INK, strength * 0.5));
  glow(pen, 0, 0, 42, INK, strength);
}

export function puddle(pen: Pen, colour: string): void {
  flat(pen, cloud(0, 0, 42, 41, 9, 0.4), colour);
}

export function runes(pen: Pen, colour: string, points: number): void {
  etched(pen, oval(0, 0, 36), colour, 1.2);
  etched(pen, star(0, 0, points, 35, 20), colour, 1.2);
  radial(pen, {}, 6, () => {
    etched(pen, "M0-44L2.5-41.5L0-39L-2.5-41.5Z", colour, 0.9);
    placed(pen, { angle: TURN / 12 }, () => etched(pen, "M-3-39.5V-43.5L0-40.5L3-43.5V-39.5", colour, 0.9));
  });
}
