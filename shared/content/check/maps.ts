import { GROUND, groundOf, isBuildable, type Layout, LEGEND, walkableOf } from "../map/layout.ts";
import { regionsOf } from "../map/regions.ts";
import type { MapRow } from "../schema/map.ts";
import type { Pack } from "../schema/pack.ts";
import { type Findings, type Path, quote } from "./faults.ts";
import { itemsOf, rowsOf } from "./parts.ts";
import { checkRoutes, markOf } from "./routes.ts";

/** The least on which a random road has two columns of points to join, and so two corners. */
const RANDOM_WIDTH = 8;
const RANDOM_HEIGHT = 5;

export function checkMaps(pack: Pack, found: Findings): void {
  for (const [map, path] of rowsOf(pack.maps, "maps")) {
    if (!found.isRead([...path, "kind"])) continue;
    if (map.mowers && map.kind !== "lanes") found.report([...path, "mowers"], "only a map of kind `lanes` has mowers");
    if (map.kind === "random") checkRandom(map, path, found);
    else if (map.routes.length === 0)
      found.report([...path, "routes"], "the map needs a route from an entry to an exit");
    if (!checkRows(map, [...path, "rows"], found)) continue;

    const ground = groundOf(map);
    const hasWays = map.kind !== "random" && checkRoutes(map, ground, [...path, "routes"], found);
    const routes = hasWays ? map.routes.map((route) => route.map(([x, y]) => ({ x, y }))) : [];
    checkBuilding(map, { ...ground, routes }, path, found);
  }
}

function checkRandom({ rows, routes, towers }: MapRow, path: Path, found: Findings): void {
  if (routes.length > 0) found.report([...path, "routes"], "a random map draws its own road, so leave this out");
  if (towers.length > 0) found.report([...path, "towers"], "the random road could run under them, so leave this out");
  if (rows[0]!.length < RANDOM_WIDTH || rows.length < RANDOM_HEIGHT) {
    const cause = `a random road needs at least ${RANDOM_WIDTH} × ${RANDOM_HEIGHT} cells`;
    found.report([...path, "rows"], `${cause}, and the map has ${rows[0]!.length} × ${rows.length}`, [...path, "rows"]);
  }
}

/** Returns whether the rows make a grid that routes and towers can be checked against. */
function checkRows({ kind, rows }: MapRow, path: Path, found: Findings): boolean {
  const readable = itemsOf(rows, ...path).filter(([, at]) => found.isRead(at));
  const lengths = readable.map(([row]) => row.length);
  const count = (length: number): number => lengths.filter((other) => other === length).length;
  const width = lengths.toSorted((a, b) => count(b) - count(a))[0];
  let isGrid = found.isSound(path);

  for (const [row, at] of readable) {
    const stranger = Array.from(row).find((mark) => !LEGEND[mark]);
    if (stranger) {
      const known = Object.keys(LEGEND).join(" ");
      found.report(
        at,
        `unknown map character ${quote(stranger)} at x = ${row.indexOf(stranger)}; choose from ${known}`,
      );
    } else if (row.length !== width) found.report(at, `has ${row.length} cells, but the other rows have ${width}`);
    if (stranger || row.length !== width) isGrid = false;
    if ((kind === "maze" || kind === "random") && row.includes(markOf("road"))) {
      found.report(at, `a ${kind} map has no drawn road; write "." in place of "#"`);
    }
  }
  return isGrid;
}

function checkBuilding(map: MapRow, layout: Layout, path: Path, found: Findings): void {
  const { width, height, cells, kind } = layout;
  const mark = quote(markOf(GROUND[kind].built));
  if (!cells.some((_, i) => isBuildable(layout, { x: i % width, y: Math.floor(i / width) }))) {
    found.report([...path, "rows"], `nothing can be built: on a ${kind} map towers go on ${mark}`);
  }

  const taken = new Set<number>();
  for (const [
    {
      at: [x, y],
    },
    start,
  ] of itemsOf(map.towers, ...path, "towers")) {
    const at = [...start, "at"];
    if (!found.isSound(at)) continue;
    if (!isBuildable(layout, { x, y })) {
      const ends = kind === "maze" ? " and no entry or exit" : "";
      found.report(at, `[${x}, ${y}] is not buildable; it must be a ${mark} of the ${width} × ${height} map${ends}`);
    } else if (taken.has(y * width + x)) found.report(at, `another tower already stands on [${x}, ${y}]`);
    else taken.add(y * width + x);
  }
  if (kind === "maze" && isClosed(layout, taken)) {
    found.report([...path, "towers"], "they close the maze, so that an exit cannot be reached");
  }
}

function isClosed(maze: Layout, taken: Set<number>): boolean {
  const walkable = walkableOf(maze);
  for (const cell of taken) walkable.cells[cell] = 0;
  const regionOf = regionsOf(walkable);
  return maze.routes.some(([entry, exit]) => regionOf(entry!.x, entry!.y) !== regionOf(exit!.x, exit!.y));
}
