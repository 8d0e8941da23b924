import { Findings } from "../content/check/faults.ts";
import { checkRoutes } from "../content/check/routes.ts";
import { isBuildable, type Layout, layOutWithin, outlineOf } from "../content/map/layout.ts";
import type { MapRow } from "../content/schema/map.ts";
import { CELL } from "../content/units.ts";
import type { Point } from "../math/geometry.ts";
import { CURRENT_RULES } from "../sim/rules.ts";
import { pathThrough, pointAlong } from "../sim/space/trajectory.ts";

/** What towers reach of the creeps' ways, by ground or by air, on average. */
export interface Reach {
  /** The cells of a way that are in a tower's range, if any are. */
  cells: number;
  /** The share of the towers that reach a given way, and that reach any. */
  ofOne: number;
  ofAny: number;
}

/** For each cell: the cells of all the ways that are in its range, and how many ways those belong to. */
interface Tally {
  cells: Float32Array;
  ways: Uint8Array;
}

/** Of more routes, or of a longer one, these stand for the rest. */
const MOST_ROUTES = 8;
const MOST_CELLS = 1000;
/** What the flyers' way counts for in the choice of a site, against the road. */
const AIR_WEIGHT = 0.35;

/** A map that is still being drawn may have no way to walk. Its routes are then straight lines. */
export function roughLayoutOf(map: MapRow, seed: number): Layout {
  const outline = outlineOf(map);
  const hasWays = map.kind === "random" || checkRoutes(map, outline, [], new Findings());
  const layout = hasWays ? layOutWithin(map, seed, CURRENT_RULES.limits).layout : outline;
  const across = [0, outline.width].map((x) => ({ x, y: outline.height >> 1 }));
  return layout.routes.length > 0 ? layout : { ...layout, routes: [across] };
}

/** The cells on which a tower would reach a creep, the best first. */
export class Sites {
  readonly #cells: number[] = [];
  readonly #tallies: Record<"ground" | "air", Tally>;
  readonly #ways: number;

  /** `open` are indexes of routes, and `range` is in units. A tower on high ground gains the share `highGround`. */
  constructor(layout: Layout, open: number[], range: number, highGround: number) {
    const every = Math.ceil(open.length / MOST_ROUTES);
    const routes = open.filter((_, i) => i % every === 0).map((entry) => layout.routes[entry]!);
    const flights = routes.map((corners) => [corners[0]!, corners.at(-1)!]);
    const radii = { plain: range / CELL, high: (range * (1 + highGround)) / CELL };
    const [ground, air] = [tallyOf(layout, routes, radii), tallyOf(layout, flights, radii)];
    const worth = (cell: number): number => ground.cells[cell]! + AIR_WEIGHT * air.cells[cell]!;
    for (let cell = 0; cell < layout.cells.length; cell++) {
      const place = { x: cell % layout.width, y: Math.floor(cell / layout.width) };
      if (worth(cell) > 0 && isBuildable(layout, place)) this.#cells.push(cell);
    }
    this.#cells.sort((a, b) => worth(b) - worth(a));
    this.#tallies = { ground, air };
    this.#ways = routes.length;
  }

  get count(): number {
    return this.#cells.length;
  }

  /** Of so many towers on the best sites. */
  reach(towers: number, level: "ground" | "air"): Reach {
    const tally = this.#tallies[level];
    const taken = this.#cells.slice(0, Math.ceil(towers));
    let [cells, ways, busy] = [0, 0, 0];
    for (const cell of taken) {
      cells += tally.cells[cell]!;
      ways += tally.ways[cell]!;
      if (tally.ways[cell]! > 0) busy++;
    }
    if (busy === 0) return { cells: 0, ofOne: 0, ofAny: 0 };
    return { cells: cells / ways, ofOne: ways / this.#ways / taken.length, ofAny: busy / taken.length };
  }
}

function tallyOf(layout: Layout, ways: Point[][], radii: Record<"plain" | "high", number>): Tally {
  const { width, height, cells, kind } = layout;
  const tally = { cells: new Float32Array(cells.length), ways: new Uint8Array(cells.length) };
  const lastWay = new Int8Array(cells.length).fill(-1);
  const furthest = cells.includes("high") ? radii.high : radii.plain;
  // A plant fights only for its own lane.
  const across = kind === "lanes" ? 0 : furthest;
  ways.forEach((corners, way) => {
    const path = pathThrough(corners);
    for (let along = 0.5; along < Math.min(path.length, MOST_CELLS); along++) {
      const at = pointAlong(path, along);
      for (let y = Math.max(0, Math.ceil(at.y - across)); y <= Math.min(height - 1, at.y + across); y++) {
        for (let x = Math.max(0, Math.ceil(at.x - furthest)); x <= Math.min(width - 1, at.x + furthest); x++) {
          const cell = y * width + x;
          const radius = cells[cell] === "high" ? radii.high : radii.plain;
          if ((x - at.x) * (x - at.x) + (y - at.y) * (y - at.y) > radius * radius) continue;
          tally.cells[cell]!++;
          if (lastWay[cell] !== way) tally.ways[cell]!++;
          lastWay[cell] = way;
        }
      }
    }
  });
  return tally;
}
