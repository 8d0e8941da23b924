import { STEPS } from "#shared/content/map/flow.ts";
import type { Point } from "#shared/math/geometry.ts";
import { randomBelow, randomItem, rolls, type Seeded } from "#shared/math/random.ts";
import { holds, isAmong, isSame, plus, type Size } from "../sketch/grid.ts";
import { elbowBetween } from "../sketch/shapes.ts";

/** Roads for a random map. They join the points of an uneven lattice, which leaves room for towers between them. */

export interface Winding {
  /** The cells of each road from its lair. The first ends at the keep, and any other on the first. */
  roads: Point[][];
  /** The columns that roads may run down. */
  columns: number[];
}

const MARGIN = 2;
const TRIES = 120;
/** The length of a good road, for each cell of the map's width and height together. */
const LENGTH = 1.65;

export function windingRoads(chance: Seeded, size: Size): Winding {
  const [columns, rows] = [linesAcross(chance, size.width), linesAcross(chance, size.height)];
  const lattice = { width: columns.length, height: rows.length };
  const cellAt = ({ x, y }: Point): Point => ({ x: columns[x]!, y: rows[y]! });
  const paved = (corners: Point[]): Point[] =>
    corners.flatMap((to, i) => (i === 0 ? to : elbowBetween(corners[i - 1]!, to).slice(1)));
  const fromWest = (walk: Point[]): Point[] => [{ x: 0, y: rows[walk[0]!.y]! }, ...walk.map(cellAt)];
  const roadOf = (walk: Point[]): Point[] =>
    paved([...fromWest(walk), { x: size.width - 1, y: rows[walk.at(-1)!.y]! }]);

  const mayCross = rolls(chance, 0.45);
  const miss = (walk: Point[]): number => {
    const crosses = walk.some((point, i) => isAmong(walk.slice(0, i), point));
    const unusedRows = rows.length - new Set(walk.map(({ y }) => y)).size;
    const excess = roadOf(walk).length - (size.width + size.height) * LENGTH;
    return Math.abs(excess) + unusedRows * 8 + (crosses === mayCross ? 0 : 12);
  };
  const straight = columns.map((_, x) => ({ x, y: rows.length >> 1 }));
  const walks = Array.from({ length: TRIES }, () => wander(chance, lattice, mayCross) ?? straight);
  const main = walks.reduce((best, walk) => (miss(walk) < miss(best) ? walk : best));

  const roads = [roadOf(main)];
  const side = rolls(chance, 0.5) && sideRoad(chance, lattice, main);
  if (side) {
    const { x, y } = side[0]!;
    const edge = { x: columns[x]!, y: y === 0 ? 0 : size.height - 1 };
    roads.push(paved(x === 0 ? fromWest(side) : [edge, ...side.map(cellAt)]));
  }
  return { roads, columns };
}

function linesAcross(chance: Seeded, length: number): number[] {
  const lines = [MARGIN];
  while (lines.at(-1)! + 3 < length - MARGIN)
    lines.push(Math.min(length - MARGIN - 1, lines.at(-1)! + 3 + randomBelow(chance, 2)));
  const spare = (length - MARGIN - 1 - lines.at(-1)!) >> 1;
  return lines.map((line) => line + spare);
}

/** From the first column to the last. It meets itself only to go straight over. Nothing if it boxes itself in. */
function wander(chance: Seeded, lattice: Size, mayCross: boolean): Point[] | undefined {
  const walk = [{ x: 0, y: randomBelow(chance, lattice.height) }];
  const isFree = (point: Point): boolean => holds({ x: 0, y: 0, ...lattice }, point) && !isAmong(walk, point);
  for (;;) {
    const at = walk.at(-1)!;
    if (at.x === lattice.width - 1 && rolls(chance, 0.4)) return walk;
    const moves = STEPS.flatMap((step) => {
      const [next, beyond] = [plus(at, step), plus(at, plus(step, step))];
      if (isFree(next)) return [[next]];
      const crosses = mayCross && isAmong(walk, next) && !isSame(next, walk.at(-2)) && isFree(beyond);
      return crosses ? [[next, beyond]] : [];
    });
    const move = randomItem(chance, moves);
    if (!move) return undefined;
    walk.push(...move);
  }
}

/** From a free point at the lattice's edge to a neighbour early on the main road, so that it is no short cut. */
function sideRoad(chance: Seeded, lattice: Size, main: Point[]): Point[] | undefined {
  const isOnce = (point: Point): boolean => main.filter((other) => isSame(other, point)).length === 1;
  const joins = main.slice(1, Math.ceil(main.length / 3)).filter(isOnce);
  const sides = joins.flatMap((join) => STEPS.map((step) => [plus(join, step), join]));
  const isWayIn = (point: Point): boolean =>
    holds({ x: 0, y: 0, ...lattice }, point) && (point.x === 0 || point.y === 0 || point.y === lattice.height - 1);
  return randomItem(
    chance,
    sides.filter(([start]) => isWayIn(start!) && !isAmong(main, start)),
  );
}
