import type { Layout } from "#shared/content/map/layout.ts";
import { CELL } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Units shown beyond the map where a route leaves it, for the entry and the keep, and elsewhere. */
const GATE_MARGIN = 1.5 * CELL;
const MARGIN = 0.2 * CELL;
/** Pixels to a unit. */
const MAX_SCALE = 3.2;

/** Maps the board's units to the window's pixels: the whole map fitted to the free field, or a closer look. */
export class Camera {
  /** Pixels to a unit, and the pixel of the map's top left corner. */
  scale = 1;
  x = 0;
  y = 0;
  /** The part of the board that the window shows when zoomed out. */
  whole: Box = { left: 0, top: 0, width: 1, height: 1 };
  field = this.whole;
  #leastScale = 1;
  readonly #stage: Box;

  constructor({ width, height, routes }: Layout) {
    const ends = routes.flatMap((route) => [route[0]!, route.at(-1)!]);
    const margin = (reached: (end: Point) => boolean): number => (ends.some(reached) ? GATE_MARGIN : MARGIN);
    const left = margin(({ x }) => x === 0);
    // Towers in the top row rise above their cells.
    const top = Math.max(
      CELL / 2,
      margin(({ y }) => y === 0),
    );
    this.#stage = {
      left: -left,
      top: -top,
      width: left + width * CELL + margin(({ x }) => x === width - 1),
      height: top + height * CELL + margin(({ y }) => y === height - 1),
    };
  }

  /** `window` is the canvas, and `field` the part of it that the HUD leaves free. */
  fit(field: Box, window: { width: number; height: number }): void {
    const stage = this.#stage;
    const scale = Math.max(0.01, Math.min(field.width / stage.width, field.height / stage.height));
    const x = field.left + field.width / 2 - (stage.left + stage.width / 2) * scale;
    const y = field.top + field.height / 2 - (stage.top + stage.height / 2) * scale;
    this.whole = { left: -x / scale, top: -y / scale, width: window.width / scale, height: window.height / scale };
    this.field = field;
    this.#leastScale = scale;
    [this.scale, this.x, this.y] = [scale, x, y];
  }

  /** Keeps what is under `pixel` where it is. */
  zoom(factor: number, pixel: Point): void {
    const held = this.toBoard(pixel);
    this.scale = Math.max(this.#leastScale, Math.min(this.scale * factor, Math.max(MAX_SCALE, this.#leastScale * 1.5)));
    const now = this.toWindow(held);
    this.pan(pixel.x - now.x, pixel.y - now.y);
  }

  /** It never shows more than it does zoomed out. */
  pan(dx: number, dy: number): void {
    const { left, top, width, height } = this.whole;
    const slack = this.scale - this.#leastScale;
    this.x = Math.max(-left * this.scale - width * slack, Math.min(-left * this.scale, this.x + dx));
    this.y = Math.max(-top * this.scale - height * slack, Math.min(-top * this.scale, this.y + dy));
  }

  /** Pans as little as brings a point of the board into the field. */
  reveal(point: Point): void {
    const { x, y } = this.toWindow(point);
    const { left, top, width, height } = this.field;
    const edge = CELL * this.scale;
    const into = (at: number, from: number, length: number): number =>
      Math.max(from + edge, Math.min(from + length - edge, at)) - at;
    this.pan(into(x, left, width), into(y, top, height));
  }

  toBoard(pixel: Point): Point {
    return { x: (pixel.x - this.x) / this.scale, y: (pixel.y - this.y) / this.scale };
  }

  toWindow({ x, y }: Point): Point {
    return { x: this.x + x * this.scale, y: this.y + y * this.scale };
  }
}
