import type { Biome } from "#shared/content/looks.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import type { Drawing } from "../drawing.ts";
import { chance, jitter, pick, swell } from "../terrain/noise.ts";
import { cliff, peak } from "../terrain/sights.ts";
import type { Assortment } from "../terrain/theme.ts";
import { THEMES } from "../terrain/themes.ts";
import { type Chart, pointAt } from "./chart.ts";
import { biomeAt, inland } from "./island.ts";
import { COMPASS, field, lake, SERPENT, SHIP, VOLCANO, WHALE } from "./landmarks.ts";

/** What stands on a world map, and where. */

export interface Piece extends Point {
  art: Drawing;
  scale: number;
}

/** Ground that something has taken. */
interface Clearing extends Point {
  radius: number;
}

/** What a biome has here beside the sights of its maps, and the hills at its edges. */
const EXTRAS: Partial<Record<Biome, { sights?: Drawing[]; hills?: Assortment }>> = {
  meadow: { sights: [field("#e8c858"), field("#a8cc58")], hills: [peak("#8fa08c", "#b8d080")] },
  desert: { hills: [cliff("#c8784a", "#e6b070"), peak("#cf8f5c", "#f0c890")] },
  snow: { hills: [peak("#8492ac", "#f4f9ff"), peak("#9aa8c4", "#ffffff")] },
  volcano: { sights: [VOLCANO], hills: [peak("#64505a", "#ff7a2e"), peak("#54485a", "#806c6e")] },
};

/** From the back to the front. */
export function sceneryOf(chart: Chart): Piece[] {
  const { keep, regions, road } = chart;
  const themeAt = (point: Point): (typeof THEMES)[Biome] => THEMES[biomeAt(chart, point)];
  const clearings: Clearing[] = [
    { x: keep.x, y: keep.y - 22, radius: 48 },
    ...road.map((point) => ({ ...point, radius: 9 })),
    ...regions.flatMap(({ stages, lair, title }) => [
      ...stages.map(({ x, y }) => ({ x, y: y + 8, radius: 30 })),
      { x: lair.x, y: lair.y - 22, radius: 56 },
      ...(chart.isUpright ? [-40, 0, 40].map((x) => ({ x: title.x + x, y: title.y, radius: 20 })) : []),
    ]),
  ];
  const isFree = ({ x, y }: Point, radius: number): boolean =>
    clearings.every((taken) => {
      const reach = taken.radius + radius;
      return Math.abs(taken.x - x) > reach || distance(taken, { x, y: y - radius * 0.4 }) > reach;
    });

  const pieces: Piece[] = [{ ...keep, art: themeAt(keep).keep, scale: 1.1 }, ...atSea(chart)];
  const sights = new Sights();
  for (const point of scattered(chart, 19, 1).sort((a, b) => chance(a.x, a.y, 2) - chance(b.x, b.y, 2))) {
    if (!sights.hasRoomAt(point)) continue;
    const biome = biomeAt(chart, point);
    const art = sights.nextIn(biome);
    const radius = Math.max(30, art.width * 0.33);
    if (inland(chart, point) < radius + 8 || !isFree(point, radius)) continue;
    sights.place(biome, point);
    pieces.push({ ...point, art, scale: 0.85 });
    clearings.push({ x: point.x, y: point.y - 4, radius });
  }
  for (const point of scattered(chart, 40, 3)) {
    const depth = inland(chart, point);
    const hills = depth > 24 && depth < 75 && EXTRAS[biomeAt(chart, point)]?.hills;
    if (!hills || swell(point.x / 150, point.y / 150, 4) < 0.42 || !isFree(point, 22)) continue;
    pieces.push({
      ...point,
      art: pick(hills, chance(point.x, point.y, 5)),
      scale: 0.72 + jitter(point.x, point.y, 6, 0.14),
    });
    // Narrow, so that the next may stand against it and make a range.
    clearings.push({ x: point.x, y: point.y - 6, radius: 13 });
  }
  for (const point of scattered(chart, 14, 7)) {
    const { x, y } = point;
    if (inland(chart, point) < 8) continue;
    const theme = themeAt(point);
    const isWooded = swell(x / 62, y / 62, 8) > theme.glades + 0.03;
    if ((!isWooded && chance(x, y, 9) > 0.06) || !isFree(point, 9)) continue;
    const art = pick(isWooded ? theme.wilds : theme.scrub, chance(x, y, 10));
    pieces.push({ x, y, art, scale: (isWooded ? 0.62 : 0.5) + jitter(x, y, 11, 0.08) });
  }
  return pieces.sort((a, b) => a.y - b.y);
}

/** Deals out each biome's sights in turn, so that none comes twice before all have come once. */
class Sights {
  readonly #places: Point[] = [];
  readonly #decks = new Map<Biome, Drawing[]>();

  hasRoomAt(point: Point): boolean {
    return this.#places.every((place) => distance(place, point) > 92);
  }

  nextIn(biome: Biome): Drawing {
    return this.#deckOf(biome)[0]!;
  }

  place(biome: Biome, point: Point): void {
    const deck = this.#deckOf(biome);
    deck.push(deck.shift()!);
    this.#places.push(point);
  }

  #deckOf(biome: Biome): Drawing[] {
    const [theme, extras] = [THEMES[biome], EXTRAS[biome]?.sights ?? []];
    if (!this.#decks.has(biome))
      this.#decks.set(biome, [...extras.slice(0, 1), lake(theme), ...theme.sights, ...extras.slice(1)]);
    return this.#decks.get(biome)!;
  }
}

function atSea(chart: Chart): Piece[] {
  const pieces: Piece[] = [{ ...pointAt(chart, chart.length - 62, chart.breadth * 0.24), art: COMPASS, scale: 1.1 }];
  const sights = [SHIP, WHALE, SERPENT];
  for (const point of scattered(chart, 12, 12)) {
    const edge = pointAt(chart, chart.length, chart.breadth);
    const isInView = point.x > 22 && point.y > 44 && point.x < edge.x - 22 && point.y < edge.y - 8;
    if (!isInView || inland(chart, point) > -32 || pieces.some((other) => distance(other, point) < 190)) continue;
    pieces.push({ ...point, art: sights[(pieces.length - 1) % sights.length]!, scale: 0.8 });
  }
  return pieces;
}

/** A point in each square of a grid over the whole chart. */
export function scattered(chart: Chart, step: number, salt: number): Point[] {
  const points: Point[] = [];
  for (let along = 0; along < chart.length; along += step) {
    for (let across = 0; across < chart.breadth; across += step) {
      const astray = (axis: number): number => step * (0.5 + jitter(along, across, salt * 2 + axis, 0.42));
      points.push(pointAt(chart, along + astray(0), across + astray(1)));
    }
  }
  return points;
}
