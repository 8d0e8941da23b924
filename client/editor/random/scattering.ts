import type { Biome } from "#shared/content/looks.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { mix, randomBelow, randomItem, rolls, type Seeded } from "#shared/math/random.ts";
import { swell } from "../../art/terrain/noise.ts";
import { cellsOf, keyOf, MARKS, markAt, type Rows, toPoint, wholeOf, withMarks } from "../sketch/grid.ts";
import { isPaved } from "../sketch/painting.ts";
import { rerouted, waysOf } from "../sketch/routing.ts";
import { type DrawnKind, type Sketch, withFields } from "../sketch/sketch.ts";

/** What chance puts on a map: on a random one, and on a drawn one when its author asks. */

/** The share of a biome's scenery that is trees and not rocks, where that is not most of it. */
const WOODED: Partial<Record<Biome, number>> = { desert: 0.35, volcano: 0.25, coast: 0.55 };
/** The share of the cells beside a road that have a pad. */
const PAD_SHARE = 0.3;

/** It keeps clear of the routes, and of the towers that the map starts with. */
export function withSceneryScattered(sketch: Sketch, seed: number): Sketch {
  const { rows, biome, towers } = sketch.map;
  const isLaid = (mark?: string): boolean => isPaved(mark) || mark === MARKS.lane;
  const laid = cellsOf(wholeOf(rows)).filter((cell) => isLaid(markAt(rows, cell)));
  const walked = sketch.map.kind === "maze" ? waysOf(sketch).flatMap((way) => way ?? []) : [];
  const clear = [...laid, ...walked, ...sketch.lairs, ...sketch.keeps, ...towers.map(({ at }) => toPoint(at))];
  return rerouted(withFields(sketch, { rows: withScenery({ random: mix(seed) }, rows, clear, biome) }));
}

export function withPadsScattered(sketch: Sketch): Sketch {
  return withFields(sketch, { rows: withPads({ random: 1 }, sketch.map.rows) });
}

/** Woods and crags that thicken towards the corners, a lake or two, and on a coast the sea. */
export function withScenery(chance: Seeded, rows: string[], clear: Point[], biome: Biome): string[] {
  const whole = wholeOf(rows);
  const salt = randomBelow(chance, 10_000);
  const near = new Set(clear.flatMap(({ x, y }) => cellsOf({ x: x - 1, y: y - 1, width: 3, height: 3 })).map(keyOf));
  const free = cellsOf(whole).filter((cell) => markAt(rows, cell) === MARKS.grass && !near.has(keyOf(cell)));
  const lakes = Array.from({ length: 1 + randomBelow(chance, 2) }, () => randomItem(chance, free) ?? []).flat();

  return withMarks(rows, free, (grass, cell) => {
    const { x, y } = cell;
    const roll = (size: number, layer: number): number => swell(x / size, y / size, salt + layer);
    if (biome === "coast" && whole.height - 1 - y < roll(4, 0) * 2.2) return MARKS.water;
    if (lakes.some((lake) => distance(lake, cell) < 0.9 + roll(1.5, 1) * 1.3)) return MARKS.water;
    const [across, down] = [Math.min(x, whole.width - 1 - x), Math.min(y, whole.height - 1 - y)];
    const growth = roll(1.8, 2) + 0.3 / (1 + Math.min(across, down) * 2) + 0.7 / (1 + (across + down) * 0.8);
    if (growth < 1 && !rolls(chance, 0.035)) return grass;
    return roll(1.3, 3) < 0.25 + (WOODED[biome] ?? 0.8) * 0.55 ? MARKS.tree : MARKS.rock;
  });
}

function roadsNear(rows: Rows, { x, y }: Point, reach: number): number {
  const around = cellsOf({ x: x - reach, y: y - reach, width: 2 * reach + 1, height: 2 * reach + 1 });
  return around.filter((cell) => isPaved(markAt(rows, cell))).length;
}

/** Up to two squares of high ground, which overlook the road if there is one. */
export function withHills(chance: Seeded, rows: string[], kind: DrawnKind): string[] {
  const { width, height } = wholeOf(rows);
  for (let hills = randomBelow(chance, kind === "pads" ? 2 : 3); hills > 0; hills--) {
    const sites = cellsOf({ x: 2, y: 1, width: width - 5, height: height - 3 })
      .map((corner) => cellsOf({ ...corner, width: 2, height: 2 }))
      .filter((site) => site.every((cell) => markAt(rows, cell) === MARKS.grass))
      .filter((site) => kind === "maze" || roadsNear(rows, site[0]!, 2) >= 6);
    rows = withMarks(rows, randomItem(chance, sites) ?? [], () => MARKS.high);
  }
  return rows;
}

/** Beside the road, with the bends likeliest, and none touching another at a side. */
export function withPads(chance: Seeded, rows: string[]): string[] {
  const sites = cellsOf(wholeOf(rows))
    .filter((cell) => markAt(rows, cell) === MARKS.grass && roadsNear(rows, cell, 1) > 1)
    .map((cell) => ({ cell, worth: roadsNear(rows, cell, 2) + randomBelow(chance, 8) }))
    .sort((a, b) => b.worth - a.worth);
  const pads: Point[] = [];
  for (const { cell } of sites) {
    if (pads.length < sites.length * PAD_SHARE && pads.every((pad) => distance(pad, cell) > 1)) pads.push(cell);
  }
  return withMarks(rows, pads, () => MARKS.pad);
}
