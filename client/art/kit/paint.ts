import type { Pen } from "../drawing.ts";
import { faded, INK, lit, shaded, SHADOW } from "./palette.ts";
import { oval, type Shape, toPath } from "./shapes.ts";

/** How far an outline reaches beyond its shape, in units. */
export const OUTLINE = 0.9;

export interface Finish {
  /** The width of the shaded side, in units. About a quarter of the shape's width looks round. */
  depth?: number;
  outline?: number;
  ink?: string;
  /** Paints markings, which are clipped to the shape and lie under its shading. */
  markings?: () => void;
}

export interface Placement {
  x?: number;
  y?: number;
  /** In radians, clockwise. */
  angle?: number;
  scale?: number;
  mirrored?: boolean;
}

/** Fills a shape with no outline or shading. */
export function flat(pen: Pen, shape: Shape, colour: string | CanvasGradient): void {
  pen.fillStyle = colour;
  pen.fill(toPath(shape));
}

/** Strokes a shape with round ends. */
export function line(pen: Pen, shape: Shape, colour = INK, width = 0.7): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.lineCap = "round";
  pen.lineJoin = "round";
  pen.stroke(toPath(shape));
}

/** Fills and outlines a shape that is too small to shade. */
export function inked(pen: Pen, shape: Shape, colour: string, outline = 0.6, ink = INK): void {
  line(pen, shape, ink, outline * 2);
  flat(pen, shape, colour);
}

/** A volume: outlined, lit on its upper left and shaded on its lower right. */
export function solid(pen: Pen, shape: Shape, colour: string, finish: Finish = {}): void {
  const { depth = 1.5, outline = OUTLINE, ink = INK, markings } = finish;
  const path = toPath(shape);
  if (outline > 0) line(pen, path, ink, outline * 2);
  flat(pen, path, colour);
  clipped(pen, path, () => {
    markings?.();
    rim(pen, path, Math.min(depth * 0.5, 1.3), "#fffbd866");
    rim(pen, path, -depth, "#24183f4a");
  });
}

/** An outlined stroke: a pole, a tail, a rope, a branch. */
export function rod(pen: Pen, shape: Shape, colour: string, width: number, ink = INK): void {
  line(pen, shape, ink, width + OUTLINE * 1.7);
  line(pen, shape, shaded(colour, 0.2), width);
  placed(pen, { x: -width * 0.14, y: -width * 0.14 }, () => line(pen, shape, lit(colour, 0.08), width * 0.62));
}

/** A shiny ball: an orb, a stud, a cannonball. */
export function ball(pen: Pen, x: number, y: number, radius: number, colour: string): void {
  solid(pen, oval(x, y, radius), colour, { depth: radius * 0.4, outline: Math.min(OUTLINE, radius * 0.4) });
  flat(pen, oval(x - radius * 0.33, y - radius * 0.38, radius * 0.28), lit(colour, 0.85));
}

/** Light that fades from a point. With a dark colour and `squash` under 1, a soft shadow. */
export function glow(pen: Pen, x: number, y: number, radius: number, colour: string, strength = 0.7, squash = 1): void {
  pen.save();
  pen.transform(1, 0, 0, squash, x, y);
  const gradient = pen.createRadialGradient(0, 0, 0, 0, 0, radius);
  gradient.addColorStop(0, faded(colour, strength));
  gradient.addColorStop(0.5, faded(colour, strength * 0.6));
  gradient.addColorStop(1, faded(colour, 0));
  flat(pen, oval(0, 0, radius), gradient);
  pen.restore();
}

/** The shadow of something that stands at a point, cast to the lower right. */
export function castShadow(pen: Pen, x: number, y: number, radius: number): void {
  flat(pen, oval(x + radius * 0.2, y + radius * 0.1, radius, radius * 0.55), SHADOW);
}

/** Paints moved, turned, scaled or mirrored. */
export function placed(pen: Pen, placement: Placement, paint: () => void): void {
  const { x = 0, y = 0, angle = 0, scale = 1, mirrored = false } = placement;
  pen.save();
  pen.translate(x, y);
  pen.rotate(angle);
  pen.scale(mirrored ? -scale : scale, scale);
  paint();
  pen.restore();
}

/** Paints only inside a shape. */
export function clipped(pen: Pen, shape: Shape, paint: () => void): void {
  pen.save();
  pen.clip(toPath(shape));
  paint();
  pen.restore();
}

/** Fills all that the shape uncovers when it slides by `offset` away from the light. */
function rim(pen: Pen, path: Path2D, offset: number, colour: string): void {
  const outside = new Path2D();
  outside.rect(-9999, -9999, 19998, 19998);
  outside.addPath(path, { e: offset, f: offset * 0.85 });
  pen.fillStyle = colour;
  pen.fill(outside, "evenodd");
}

/** Paints a thing and its mirror image to the west: horns, ears, wheels. */
export function leftAndRight(pen: Pen, paint: () => void): void {
  for (const mirrored of [false, true]) placed(pen, { mirrored }, paint);
}
