import { TextureSource, type WebGLRenderer } from "pixi.js";
import type { Drawing } from "../art/drawing.ts";
import { newPen } from "../art/raster.ts";
import type { Patch } from "./quads.ts";
import { Shelves } from "./shelves.ts";

/** Pixels. Every GPU that runs WebGL takes a texture of this size. */
export const MAX_TEXTURE = 4096;
/** In units, the side that it starts with, which holds the busiest wave twice over, and the most that it grows to. */
const SIDE = { first: 1200, growth: 1.3, most: 2048 };

/**
 * The art of a board in one texture. A drawing is painted when it is first shown, since a pack has a thousand and a
 * match opens on a few dozen. A drawing is known by its identity.
 */
export class Atlas {
  readonly source = new TextureSource();
  /** Whether a drawing has found no room. */
  isFull = false;
  readonly #renderer: WebGLRenderer;
  readonly #patches = new Map<Drawing, Patch>();
  readonly #pen = newPen(1, 1, true);
  #shelves!: Shelves;
  #side = SIDE.first;
  #wantedResolution = 1;

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
    this.clear();
  }

  patchOf(drawing: Drawing): Patch | undefined {
    return this.#patches.get(drawing) ?? this.#paint(drawing);
  }

  sharpen(pixelsPerUnit: number): void {
    const before = this.#resolution;
    this.#wantedResolution = pixelsPerUnit;
    if (this.#resolution !== before) this.clear();
  }

  /** Starts again, and larger if it may. What is no longer shown then takes no room. */
  makeRoom(): void {
    this.#side = Math.min(SIDE.most, this.#side * SIDE.growth);
    this.clear();
  }

  clear(): void {
    const pixels = Math.ceil(this.#side * this.#resolution);
    this.#patches.clear();
    this.#shelves = new Shelves(pixels);
    this.isFull = false;
    // The GPU's copy is made anew, blank, when it is next needed.
    this.source.unload();
    this.source.resize(pixels, pixels);
  }

  destroy(): void {
    this.source.destroy();
  }

  /** Pixels to a unit. Quarter steps spare a repaint for a small change. */
  get #resolution(): number {
    return Math.min(Math.ceil(4 * this.#wantedResolution), Math.floor((4 * MAX_TEXTURE) / this.#side)) / 4;
  }

  #paint(drawing: Drawing): Patch | undefined {
    const [pen, { left, top, width, height }] = [this.#pen, drawing];
    const size = { width: Math.ceil(width * this.#resolution), height: Math.ceil(height * this.#resolution) };
    const at = this.#shelves.place(size);
    if (!at) return void (this.isFull = true);
    // Setting a size also clears it.
    Object.assign(pen.canvas, size);
    pen.scale(size.width / width, size.height / height);
    pen.translate(-left, -top);
    drawing.paint(pen);

    // Pixi can only send a texture whole.
    const { gl, texture } = this.#renderer;
    texture.bindSource(this.source, 0);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, at.x, at.y, gl.RGBA, gl.UNSIGNED_BYTE, pen.canvas);

    const side = this.source.pixelWidth;
    const [u0, v0, u1, v1] = [at.x / side, at.y / side, (at.x + size.width) / side, (at.y + size.height) / side];
    const patch = { left, top, right: left + width, bottom: top + height, u0, v0, u1, v1 };
    this.#patches.set(drawing, patch);
    return patch;
  }
}
