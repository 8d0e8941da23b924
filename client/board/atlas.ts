import { CanvasSource, Rectangle, Texture } from "pixi.js";
import type { Drawing } from "../art/drawing.ts";

/** Units between drawings, so that filtering never picks up a neighbour. */
const GAP = 3;
/** Pixels. Every GPU that runs WebGL takes a texture of this size. */
export const MAX_TEXTURE = 4096;

/** All the art of a board in one texture. It is laid out in units, so it can be painted again at any resolution. */
export class Atlas {
  readonly #source: CanvasSource;
  readonly #textures = new Map<Drawing, Texture>();
  readonly #width: number;
  readonly #height: number;
  #resolution = 0;

  constructor(drawings: Iterable<Drawing>) {
    const tallestFirst = [...new Set(drawings)].sort((a, b) => b.height - a.height);
    const area = tallestFirst.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
    this.#width = Math.ceil(Math.sqrt(area) * 1.08);

    let [x, y, shelf] = [GAP, GAP, 0];
    const frames = tallestFirst.map(({ width, height }) => {
      if (x + width + GAP > this.#width) [x, y, shelf] = [GAP, y + shelf + GAP, 0];
      const frame = new Rectangle(x, y, width, height);
      x += Math.ceil(width) + GAP;
      shelf = Math.max(shelf, Math.ceil(height));
      return frame;
    });
    this.#height = y + shelf + GAP;

    this.#source = new CanvasSource({ width: this.#width, height: this.#height });
    tallestFirst.forEach((drawing, i) => {
      const defaultAnchor = { x: -drawing.left / drawing.width, y: -drawing.top / drawing.height };
      this.#textures.set(drawing, new Texture({ source: this.#source, frame: frames[i], defaultAnchor }));
    });
  }

  textureOf(drawing: Drawing): Texture {
    return this.#textures.get(drawing)!;
  }

  paint(pixelsPerUnit: number): void {
    // Quarter steps keep the size in pixels close to whole, and spare a repaint for a small change.
    const most = Math.floor((4 * MAX_TEXTURE) / Math.max(this.#width, this.#height));
    const resolution = Math.min(Math.ceil(4 * pixelsPerUnit), most) / 4;
    if (resolution === this.#resolution) return;
    this.#resolution = resolution;
    this.#source.resize(this.#width, this.#height, resolution);

    const pen = this.#source.context2D;
    const scaleX = this.#source.pixelWidth / this.#width;
    const scaleY = this.#source.pixelHeight / this.#height;
    for (const [drawing, { frame }] of this.#textures) {
      pen.save();
      pen.scale(scaleX, scaleY);
      pen.beginPath();
      pen.rect(frame.x, frame.y, frame.width, frame.height);
      pen.clip();
      pen.translate(frame.x - drawing.left, frame.y - drawing.top);
      drawing.paint(pen);
      pen.restore();
    }
    this.#source.update();
  }

  destroy(): void {
    for (const texture of this.#textures.values()) texture.destroy();
    this.#source.destroy();
  }
}
