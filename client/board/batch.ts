import type { Drawing } from "../art/drawing.ts";
import type { Atlas } from "./atlas.ts";
import type { Placement, Quads } from "./quads.ts";

const UNTINTED = 0xffffff;
const colours = new Map<string, number>();

/** `#rrggbb` in the byte order that the GPU reads. */
function bgr(colour: string): number {
  let packed = colours.get(colour);
  if (packed === undefined) {
    const rgb = parseInt(colour.slice(1, 7), 16);
    colours.set(colour, (packed = (rgb >> 16) | (rgb & 0xff00) | ((rgb & 0xff) << 16)));
  }
  return packed;
}

/** One drawing, placed for one frame. */
export class Stamp implements Placement {
  drawing: Drawing;
  x = 0;
  y = 0;
  scaleX = 1;
  scaleY = 1;
  rotation = 0;
  tint = UNTINTED;
  /** From 0 to 255. */
  alpha = 255;

  constructor(drawing: Drawing) {
    this.drawing = drawing;
  }

  scaled(x: number, y = x): this {
    this.scaleX = x;
    this.scaleY = y;
    return this;
  }

  turned(radians: number): this {
    this.rotation = radians;
    return this;
  }

  tinted(colour: string): this {
    this.tint = bgr(colour);
    return this;
  }

  faded(opacity: number): this {
    this.alpha = (Math.max(0, Math.min(1, opacity)) * 255) | 0;
    return this;
  }
}

/**
 * A layer that is filled anew each frame from pooled stamps. As nothing on it outlives a frame, nothing on it can fall
 * out of step with the view.
 */
export class Batch {
  readonly #isLight: boolean;
  readonly #pool: Stamp[] = [];
  #count = 0;

  /** Light is added to what lies below, where paint covers it. */
  constructor(kind: "paint" | "light" = "paint") {
    this.#isLight = kind === "light";
  }

  put(drawing: Drawing, x: number, y: number): Stamp {
    const stamp = (this.#pool[this.#count++] ??= new Stamp(drawing));
    stamp.drawing = drawing;
    stamp.x = x;
    stamp.y = y;
    stamp.scaleX = stamp.scaleY = 1;
    stamp.rotation = 0;
    stamp.tint = UNTINTED;
    stamp.alpha = 255;
    return stamp;
  }

  clear(): void {
    this.#count = 0;
  }

  /** Leaves out what the atlas has no room for. */
  addTo(quads: Quads, atlas: Atlas): void {
    for (let i = 0; i < this.#count; i++) {
      const stamp = this.#pool[i]!;
      const patch = atlas.patchOf(stamp.drawing);
      if (patch) quads.add(patch, stamp, premultiplied(stamp) | (this.#isLight ? 0 : stamp.alpha << 24));
    }
  }
}

/** Red and blue lie far enough apart to be multiplied at once. */
function premultiplied({ tint, alpha }: Stamp): number {
  const redAndBlue = Math.imul(tint & 0xff00ff, alpha + 1) >>> 8;
  const green = Math.imul(tint & 0xff00, alpha + 1) >>> 8;
  return (redAndBlue & 0xff00ff) | (green & 0xff00);
}
