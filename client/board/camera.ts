import type { Point } from "#shared/sim/geometry.ts";
import type { Layout } from "#shared/sim/layout.ts";
import { CELL } from "#shared/sim/units.ts";

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Units shown beyond the map where a route leaves it, for the entry and the keep, and elsewhere. */
const GATE_MARGIN = 1.3 * CELL;
const MARGIN = 0.2 * CELL;

/** Maps the board's units to the window's pixels: the whole map, fitted to the field that the HUD leaves free. */
export class Camera {
  /** Pixels to a unit, and the pixel of the map's top left corner. */
  scale = 1;
  x = 0;
  y = 0;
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

  fit(field: Box): void {
    const stage = this.#stage;
    this.scale = Math.max(0.01, Math.min(field.width / stage.width, field.height / stage.height));
    this.x = field.left + field.width / 2 - (stage.left + stage.width / 2) * this.scale;
    this.y = field.top + field.height / 2 - (stage.top + stage.height / 2) * this.scale;
  }

  toBoard(pixel: Point): Point {
    return { x: (pixel.x - this.x) / this.scale, y: (pixel.y - this.y) / this.scale };
  }

  toWindow({ x, y }: Point): Point {
    return { x: this.x + x * this.scale, y: this.y + y * this.scale };
  }

  /** The part of the board that a window of this size shows. */
  visible(width: number, height: number): Box {
    const { x, y } = this.toBoard({ x: 0, y: 0 });
    return { left: x, top: y, width: width / this.scale, height: height / this.scale };
  }
}
