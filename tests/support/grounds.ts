import { map as mapSchema, type MapRow } from "#shared/content/schema/map.ts";

type Cell = [number, number];

/** Open ground with a road along each route, whose corners must be in line, and pads if any are given. */
export function drawnGround(width: number, height: number, routes: Cell[][], pads: Cell[] = []): MapRow {
  const cells = Array.from({ length: height }, () => Array<string>(width).fill("."));
  for (const route of routes) {
    route.slice(1).forEach(([toX, toY], i) => {
      const [fromX, fromY] = route[i]!;
      for (let y = Math.min(fromY, toY); y <= Math.max(fromY, toY); y++)
        cells[y]!.fill("#", Math.min(fromX, toX), Math.max(fromX, toX) + 1);
    });
  }
  for (const [x, y] of pads) cells[y]![x] = "o";
  const rows = cells.map((row) => row.join(""));
  return mapSchema.parse({ name: "Drawn", kind: pads.length > 0 ? "pads" : "road", rows, routes });
}

const cellsOf = (text: string): Cell[] => text.split(" ").map((cell) => cell.split(",").map(Number) as Cell);

/** Maps with no waves, unlike any that is built in. */
export const ODD_GROUNDS = {
  tiny: drawnGround(8, 5, [cellsOf("0,2 7,2")]),
  huge: drawnGround(64, 40, [cellsOf("0,3 58,3 58,12 5,12 5,21 58,21 58,30 5,30 5,37 63,37")]),
  "four-pads": drawnGround(14, 9, [cellsOf("0,1 11,1 11,6 0,6")], cellsOf("4,3 9,3 9,4 6,7")),
  "three-roads": drawnGround(24, 23, [cellsOf("0,2 23,2"), cellsOf("0,11 23,11"), cellsOf("0,20 23,20")]),
};

export function withoutWaves(map: MapRow): MapRow {
  return { ...map, waves: [], notes: [], growth: undefined, teamEdge: undefined };
}
