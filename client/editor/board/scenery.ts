import { cellsAlong } from "#shared/content/map/flow.ts";
import type { Layout } from "#shared/content/map/layout.ts";
import { CELL } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import { paintTerrain } from "../../art/terrain/index.ts";
import type { Box, Camera } from "../../board/camera.ts";
import { blockAround, isOnRim, keyOf } from "../sketch/grid.ts";

/** Pixels along the picture's longer side. */
const MAX_SIDE = 3072;
/** How many cells from a changed one its art can reach. */
const REACH = 2;

/** The terrain's art, on a canvas of its own that the browser pans and zooms. Only what has changed is painted again. */
export class Scenery {
  readonly canvas: HTMLCanvasElement;
  #painted?: { layout: Layout; area: Box; scale: number };

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
  }

  /** Pixels to a unit. */
  get scale(): number {
    return this.#painted?.scale ?? 1;
  }

  forget(): void {
    this.#painted = undefined;
  }

  paint(layout: Layout, area: Box, pixelsPerUnit: number): void {
    const scale = Math.min(pixelsPerUnit, MAX_SIDE / Math.max(area.width, area.height));
    const before = this.#painted;
    const isSameView = before?.scale === scale && JSON.stringify(before.area) === JSON.stringify(area);
    const changed = isSameView ? changesBetween(before.layout, layout) : undefined;
    this.#painted = { layout, area, scale };
    if (changed?.length === 0) return;
    if (!changed)
      Object.assign(this.canvas, { width: Math.ceil(area.width * scale), height: Math.ceil(area.height * scale) });

    const pen = this.canvas.getContext("2d")!;
    pen.setTransform(scale, 0, 0, scale, -area.left * scale, -area.top * scale);
    paintTerrain(pen, layout, changed ? patchAround(changed, area, scale) : area);
  }

  /** Puts the picture where the camera has it. */
  follow(camera: Camera): void {
    if (!this.#painted) return;
    const { area, scale } = this.#painted;
    const { x, y } = camera.toWindow({ x: area.left, y: area.top });
    this.canvas.style.transform = `translate(${x}px, ${y}px) scale(${camera.scale / scale})`;
  }
}

/** The cells whose ground or road differs; nothing if the land beyond the map may differ too. */
function changesBetween(before: Layout, after: Layout): Point[] | undefined {
  const { width, height } = after;
  const outline = ({ kind, biome, ...layout }: Layout): string =>
    JSON.stringify([kind, biome, layout.width, layout.height]);
  if (outline(before) !== outline(after)) return undefined;

  const isRim = (cell: Point): boolean => isOnRim({ x: 0, y: 0, width, height }, cell);
  const cellOf = (i: number): Point => ({ x: i % width, y: Math.floor(i / width) });
  const ground = after.cells.flatMap((terrain, i) => (terrain === before.cells[i] ? [] : [i]));
  const movesRiver = ground.some((i) => isRim(cellOf(i)) && [before.cells[i], after.cells[i]].includes("water"));
  const rimEnds = ({ routes }: Layout): string =>
    String(
      [0, -1].map((end) =>
        [
          ...new Set(
            routes
              .map((route) => route.at(end)!)
              .filter(isRim)
              .map(keyOf),
          ),
        ]
          .sort()
          .join("+"),
      ),
    );
  if (movesRiver || rimEnds(before) !== rimEnds(after)) return undefined;

  const [was, is] = [walksOf(before), walksOf(after)];
  const onlyIn = (a: typeof was, b: typeof was): Point[] => [...a].flatMap(([key, cell]) => (b.has(key) ? [] : [cell]));
  return [...ground.map(cellOf), ...onlyIn(was, is), ...onlyIn(is, was)];
}

/** Each walked cell, under a key for the way in and out of it. */
function walksOf({ routes, kind }: Layout): Map<string, Point> {
  const ways = routes.map((route) => (kind === "maze" ? [route[0]!, route.at(-1)!] : cellsAlong(route)));
  return new Map(
    ways.flatMap((way) => way.map((cell, i) => [JSON.stringify([way[i - 1], cell, way[i + 1]]), cell] as const)),
  );
}

/** On whole pixels of the picture, or its edges would show. */
function patchAround(cells: Point[], area: Box, scale: number): Box {
  const { x, y, width, height } = blockAround(cells);
  const snap = (cell: number, origin: number): number => origin + Math.round((cell * CELL - origin) * scale) / scale;
  const [left, top] = [snap(x - REACH, area.left), snap(y - REACH, area.top)];
  return {
    left,
    top,
    width: snap(x + width + REACH, area.left) - left,
    height: snap(y + height + REACH, area.top) - top,
  };
}
