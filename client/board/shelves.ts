import type { Point } from "#shared/math/geometry.ts";

/** Pixels between boxes, so that filtering never picks up a neighbour. */
const GAP = 2;
/** A box goes on a shelf that is at most so many times its height. */
const SLACK = 1.3;

/** Finds places in a square for boxes that come in any order. */
export class Shelves {
  readonly #side: number;
  /** `x` is where the next box would go. */
  readonly #shelves: (Point & { height: number })[] = [];
  #bottom = GAP;

  constructor(side: number) {
    this.#side = side;
  }

  /** The top left corner, if there is room. */
  place({ width, height }: { width: number; height: number }): Point | undefined {
    const fits = (x: number, length: number): boolean => x + length + GAP <= this.#side;
    let shelf = this.#shelves.find(
      (each) => height <= each.height && each.height <= height * SLACK && fits(each.x, width),
    );
    if (!shelf) {
      if (!fits(GAP, width) || !fits(this.#bottom, height)) return undefined;
      this.#shelves.push((shelf = { x: GAP, y: this.#bottom, height }));
      this.#bottom += height + GAP;
    }
    const place = { x: shelf.x, y: shelf.y };
    shelf.x += width + GAP;
    return place;
  }
}
