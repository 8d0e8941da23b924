import { CELL, cellOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { MatchView } from "./match-view.ts";

/** In the order in which they are drawn, from the back to the front. */
const SIDES = [
  { side: "northWest", x: -CELL, y: -CELL },
  { side: "northEast", x: CELL, y: -CELL },
  { side: "north", x: 0, y: -CELL },
  { side: "west", x: -CELL, y: 0 },
  { side: "east", x: CELL, y: 0 },
  { side: "south", x: 0, y: CELL },
  { side: "southWest", x: -CELL, y: CELL },
  { side: "southEast", x: CELL, y: CELL },
] as const;

export type Side = (typeof SIDES)[number]["side"];

/** Wider than any map, so that the end of a row is not next to the start of another. */
const ROW = 1024;
const keyOf = (x: number, y: number): number => cellOf(y) * ROW + cellOf(x);

/** The cells that are built on. Places are the board's, so sides are the screen's even where the map is turned. */
export class Fences {
  readonly #places: Point[];
  /** Made only for a board that has a wall. */
  #built?: Set<number>;

  constructor(built: Point[]) {
    this.#places = built;
  }

  /** A wall runs up to any tower, since in a maze each of them bars the way. It cuts no corner that a third fills. */
  joinsOf({ x, y }: Point): Side[] {
    const built = (this.#built ??= new Set(this.#places.map((place) => keyOf(place.x, place.y))));
    const has = (east: number, south: number): boolean => built.has(keyOf(x + east, y + south));
    const joins = (step: Point): boolean =>
      has(step.x, step.y) && (step.x * step.y === 0 || !(has(step.x, 0) || has(0, step.y)));
    return SIDES.filter(joins).map(({ side }) => side);
  }
}

/** In the map's own cells. */
interface Unbuilt {
  ghost?: { cell: Point; valid: boolean };
  pending?: { cell: Point }[];
}

/** With what is planned or about to be built, so that a player sees the fence before paying for it. */
export function fencesIn(view: MatchView, { ghost, pending = [] }: Unbuilt): Fences {
  const coming = [...pending, ...(ghost?.valid ? [ghost] : [])].map(({ cell }) => view.centreOf(cell));
  return new Fences([...view.towers.values(), ...view.plans, ...coming]);
}
