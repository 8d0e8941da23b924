import type { Point } from "#shared/math/geometry.ts";
import type { Drawing } from "../art/drawing.ts";
import { flat, inked, line } from "../art/kit/paint.ts";
import { INK, WHITE } from "../art/kit/palette.ts";
import { box, cloud, drawing, oval } from "../art/kit/shapes.ts";
import type { Batch, Stamp } from "./batch.ts";

/** The plain signs of the board: bars, rays, frames and figures. All are white, to be tinted. */

/** 10 units long, from the origin eastwards, to be stretched. */
const strip = (height: number, paint: Drawing["paint"]): Drawing => drawing(0, height / 2, 10, height / 2, paint);

/** The radius at which the particles `ring` and `glow` are drawn. */
export const DISC = 15;

export const MARKS = {
  bar: strip(10, (pen) => flat(pen, box(-1, -6, 12, 12, 0), WHITE)),
  ray: strip(8, (pen) => {
    const fade = pen.createLinearGradient(0, -4, 0, 4);
    ["#ffffff00", "#ffffff90", WHITE, "#ffffff90", "#ffffff00"].forEach((stop, i) => fade.addColorStop(i / 4, stop));
    flat(pen, box(-1, -4, 12, 8, 0), fade);
  }),
  disc: drawing(41, 41, 41, 41, (pen) => flat(pen, oval(0, 0, 40), WHITE)),
  cell: drawing(16, 16, 16, 16, (pen) => {
    flat(pen, box(-14, -14, 28, 28, 4), "#ffffff55");
    line(pen, box(-14, -14, 28, 28, 4), WHITE, 1.4);
  }),
  /** A tower of our own stands on it. */
  plinth: drawing(16, 8, 16, 16, (pen) => {
    inked(pen, box(-14, -5, 28, 19.4, 6), "#b4b4c0", 0.8);
    flat(pen, box(-14, -5, 28, 17, 6), WHITE);
  }),
  /** Its edge. */
  trim: drawing(16, 8, 16, 16, (pen) => line(pen, box(-13, -4, 26, 16.2, 5.4), WHITE, 1.7)),
  frame: drawing(16, 16, 16, 16, (pen) => {
    line(pen, box(-13.8, -13.8, 27.6, 27.6, 4), `${INK}99`, 2.4);
    line(pen, box(-13.8, -13.8, 27.6, 27.6, 4), WHITE, 1.2);
  }),
  corners: drawing(18, 18, 18, 18, (pen) => {
    const corners = "M-15-8V-15H-8M8-15H15V-8M15 8V15H8M-8 15H-15V8";
    line(pen, corners, INK, 3.6);
    line(pen, corners, WHITE, 2);
  }),
  /** Lies behind words. It is 100 units by 10, and fades at both ends. */
  plate: drawing(50, 5, 50, 5, (pen) => {
    const fade = pen.createLinearGradient(-50, 0, 50, 0);
    [0, 0.14, 0.86, 1].forEach((at) => fade.addColorStop(at, at % 1 === 0 ? "#ffffff00" : WHITE));
    flat(pen, box(-50, -6, 100, 12, 0), fade);
  }),
  /** Lies about a hero's feet. */
  hoop: drawing(15, 9, 15, 9, (pen) => {
    flat(pen, oval(0, 0, 12, 6.4), "#ffffff70");
    line(pen, oval(0, 0, 12, 6.4), INK, 3.8);
    line(pen, oval(0, 0, 12, 6.4), WHITE, 2.5);
  }),
  pool: drawing(13, 8, 13, 8, (pen) => inked(pen, cloud(0, 0, 12, 6.4, 8), "#e4e4e4", 0.5, WHITE)),
  /** Points down at the origin. */
  pointer: drawing(7, 9, 7, 2, (pen) => inked(pen, "M0 0L-5-7Q0-5.4 5-7Z", WHITE, 1)),
  arrow: drawing(2, 2, 11, 15, (pen) => inked(pen, "M0 0V11.5L3 9L5 13L7 12L5 8.2H8.7Z", WHITE, 1)),
  cross: drawing(9, 9, 9, 9, (pen) => {
    line(pen, "M-6-6L6 6M6-6L-6 6", INK, 5);
    line(pen, "M-6-6L6 6M6-6L-6 6", WHITE, 3);
  }),
};

export const FONT = '"Lilita One", sans-serif';
const GLYPH_WIDTH = 5.6;

export const GLYPHS = new Map(
  Array.from("0123456789+-.!k×", (glyph): [string, Drawing] => [
    glyph,
    drawing(6, 7, 6, 7, (pen) => {
      Object.assign(pen, { font: `10px ${FONT}`, textAlign: "center", textBaseline: "middle", lineJoin: "round" });
      Object.assign(pen, { lineWidth: 2.4, strokeStyle: INK, fillStyle: WHITE });
      pen.strokeText(glyph, 0, 0);
      pen.fillText(glyph, 0, 0);
    }),
  ]),
);

export function putFigure(
  batch: Batch,
  text: string,
  x: number,
  y: number,
  size: number,
  colour: string,
  opacity = 1,
): void {
  for (let i = 0; i < text.length; i++) {
    const offset = (i - (text.length - 1) / 2) * GLYPH_WIDTH * size;
    batch
      .put(GLYPHS.get(text[i]!)!, x + offset, y)
      .scaled(size)
      .tinted(colour)
      .faded(opacity);
  }
}

export function putRay(batch: Batch, from: Point, to: Point, width: number): Stamp {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return batch
    .put(MARKS.ray, from.x, from.y)
    .scaled(Math.hypot(dx, dy) / 10, width / 8)
    .turned(Math.atan2(dy, dx));
}

/** A pale disc with a rim. */
export function putCircle(batch: Batch, at: Point, radius: number, colour: string): void {
  if (radius === 0) return;
  putDisc(batch, at, radius, colour, 0.17);
  putRim(batch, at, radius, colour);
}

export function putDisc(batch: Batch, { x, y }: Point, radius: number, colour: string, opacity: number): void {
  batch
    .put(MARKS.disc, x, y)
    .scaled(radius / 40)
    .tinted(colour)
    .faded(opacity);
}

/** It is made of rays, so that it is as fine at any radius. */
export function putRim(batch: Batch, at: Point, radius: number, colour: string, opacity = 1, isDashed = false): void {
  const sides = isDashed ? 2 * Math.min(60, Math.ceil(radius / 2.5)) : 72;
  const step = isDashed ? 2 : 1;
  const rim = (i: number): Point => {
    const angle = (i / sides) * 2 * Math.PI;
    return { x: at.x + Math.cos(angle) * radius, y: at.y + Math.sin(angle) * radius };
  };
  // A dark rim under the light one keeps it in sight on snow and sand.
  for (let i = 0; i < sides; i += step)
    putRay(batch, rim(i), rim(i + 1), 5.5)
      .tinted(INK)
      .faded(0.4 * opacity);
  for (let i = 0; i < sides; i += step)
    putRay(batch, rim(i), rim(i + 1), 3)
      .tinted(colour)
      .faded(opacity);
}

/** A health bar centred on `x`. Its colour changes as it falls, unless it is given one. */
export function putBar(batch: Batch, x: number, y: number, width: number, share: number, own?: string): void {
  const left = x - width / 2;
  const colour = own ?? (share > 0.5 ? "#7ddc4a" : share > 0.25 ? "#ffc933" : "#ff5a47");
  batch
    .put(MARKS.bar, left - 0.7, y)
    .scaled((width + 1.4) / 10, 0.42)
    .tinted(INK);
  batch
    .put(MARKS.bar, left, y)
    .scaled((width * share) / 10, 0.26)
    .tinted(colour);
}
