import type { Biome } from "#shared/content/looks.ts";
import { cellsAlong } from "#shared/content/map/flow.ts";
import { isCrossing, type Layout, LEGEND } from "#shared/content/map/layout.ts";
import type { Point } from "#shared/math/geometry.ts";

const PLAN = [
  "TT.......~~.........TT",
  "T........~~....R..^^.T",
  "..o...o..~~.o....^^^..",
  ".........BB...........",
  "......^...~......o....",
  "..........~~..........",
  "..R..o....~~~...T.....",
  ".....~~....~~~~~~~~B~~",
  ".~~~.%%.....~~...o..R.",
  ".~~~~~~o....~~..%%....",
  "T.~~....^^^.~~~~~~T...",
  "TT......R^^.T....TTT..",
];
const KINDS: Partial<Record<Biome, Layout["kind"]>> = { desert: "pads", snow: "maze", lawn: "lanes" };
const ROUTES = ["0,3 4,3 4,8 8,8 8,3 15,3 15,6 21,6", "14,11 14,9 19,9 19,6 21,6"];

/** A map for the gallery. Between them, the biomes show each kind of map and terrain. */
export function sampleLayout(biome: Biome): Layout {
  const kind = KINDS[biome] ?? "road";
  if (kind === "lanes") {
    const routes = [0, 1, 2, 3, 4].map((y) => pointsOf(`10,${y} 0,${y}`));
    return { kind, biome, width: 11, height: 5, cells: Array.from({ length: 55 }, () => "lane"), routes };
  }
  const width = 22;
  const cells = Array.from(PLAN.join(""), (mark) => (mark === "o" && kind !== "pads" ? "open" : LEGEND[mark]!));
  const routes = ROUTES.map(pointsOf);
  for (const { x, y } of kind === "maze" ? [] : routes.flatMap(cellsAlong)) {
    if (!isCrossing(cells[y * width + x])) cells[y * width + x] = "road";
  }
  return { kind, biome, width, height: PLAN.length, cells, routes };
}

function pointsOf(text: string): Point[] {
  return text.split(" ").map((pair) => {
    const [x = 0, y = 0] = pair.split(",").map(Number);
    return { x, y };
  });
}
