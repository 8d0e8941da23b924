import { CanvasSource, Rectangle, Texture } from "pixi.js";
import type { Drawing } from "../art/drawing.ts";
import { repaintWhenWiped } from "../art/wiping.ts";

/** Units between drawings, so that filtering never picks up a neighbour. */
const GAP = 3;
/** Pixels. Every GPU that runs WebGL takes a texture of this size. */
export const MAX_TEXTURE = 4096;
/** The room left for drawings that come later, as a share of that taken. */
const HEADROOM = 0.25;

/**
 * All the art of a board in one texture. It is laid out in units, so it can be painted again at any resolution. What
 * only some matches need, such as a hero in one colour, is added when it is first wanted.
 */
export class Atlas {
  readonly #source = new CanvasSource({ width: 1, height: 1 });
  /** All of it, by which a batch finds the source. */
  readonly whole = new Texture({ source: this.#source });
  readonly #lasting: readonly Drawing[];
  readonly #textures = new Map<Drawing, Texture>();
  #width = 0;
  #height = 0;
  /** Where the next drawing goes, and the height of its shelf. */
  #next = { x: GAP, y: GAP, shelf: 0 };
  #pixelsPerUnit = 1;
  /** As last painted; 0 when all has to be painted again. */
  #resolution = 0;

  constructor(lasting: readonly Drawing[], onWiped: () => void) {
    this.#lasting = lasting;
    repaintWhenWiped(this.#source.resource as HTMLCanvasElement, () => {
      this.#resolution = 0;
      onWiped();
    });
  }

  textureOf(drawing: Drawing): Texture {
    return this.#textures.get(drawing)!;
  }

  /** Takes effect at the next `hold`. */
  sharpen(pixelsPerUnit: number): void {
    this.#pixelsPerUnit = pixelsPerUnit;
  }

  /** Makes it hold these drawings too. Call it before each frame: it may move all others, and drop those not lasting. */
  hold(wanted: readonly Drawing[]): void {
    const missing = [...new Set(wanted.filter((drawing) => !this.#textures.has(drawing)))];
    if (this.#width === 0 || !missing.every((drawing) => this.#place(drawing) <= this.#height)) this.#pack(wanted);

    // Quarter steps keep the size in pixels close to whole, and spare a repaint for a small change.
    const most = Math.floor((4 * MAX_TEXTURE) / Math.max(this.#width, this.#height));
    const resolution = Math.min(Math.ceil(4 * this.#pixelsPerUnit), most) / 4;
    if (resolution !== this.#resolution) this.#repaint(resolution);
    else if (missing.length > 0) this.#paint(missing);
  }

  destroy(): void {
    this.#forget();
    this.whole.destroy(true);
  }

  #forget(): void {
    for (const texture of this.#textures.values()) texture.destroy();
    this.#textures.clear();
  }

  #pack(wanted: readonly Drawing[]): void {
    const tallestFirst = [...new Set([...this.#lasting, ...wanted])].sort((a, b) => b.height - a.height);
    const area = tallestFirst.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
    const widest = Math.max(...tallestFirst.map(({ width }) => width + 2 * GAP));
    this.#forget();
    this.#width = Math.ceil(Math.max(widest, Math.sqrt(area * (1 + HEADROOM)) * 1.08));
    this.#next = { x: GAP, y: GAP, shelf: 0 };
    this.#height = Math.ceil(Math.max(...tallestFirst.map((drawing) => this.#place(drawing))) * (1 + HEADROOM));
    this.#resolution = 0;
  }

  /** Returns the height that the atlas needs for it. */
  #place(drawing: Drawing): number {
    const { left, top, width, height } = drawing;
    if (this.#next.x + width + GAP > this.#width)
      this.#next = { x: GAP, y: this.#next.y + this.#next.shelf + GAP, shelf: 0 };
    const next = this.#next;
    const frame = new Rectangle(next.x, next.y, width, height);
    const defaultAnchor = { x: -left / width, y: -top / height };
    this.#textures.set(drawing, new Texture({ source: this.#source, frame, defaultAnchor }));
    next.x += Math.ceil(width) + GAP;
    next.shelf = Math.max(next.shelf, Math.ceil(height));
    return next.y + next.shelf + GAP;
  }

  #repaint(resolution: number): void {
    const source = this.#source;
    this.#resolution = resolution;
    source.resize(this.#width, this.#height, resolution);
    source.context2D.clearRect(0, 0, source.pixelWidth, source.pixelHeight);
    for (const texture of this.#textures.values()) texture.updateUvs();
    this.#paint(this.#textures.keys());
  }

  #paint(drawings: Iterable<Drawing>): void {
    const { context2D: pen, pixelWidth, pixelHeight } = this.#source;
    for (const drawing of drawings) {
      const { frame } = this.textureOf(drawing);
      pen.save();
      pen.scale(pixelWidth / this.#width, pixelHeight / this.#height);
      pen.beginPath();
      pen.rect(frame.x, frame.y, frame.width, frame.height);
      pen.clip();
      pen.translate(frame.x - drawing.left, frame.y - drawing.top);
      drawing.paint(pen);
      pen.restore();
    }
    this.#source.update();
  }
}
