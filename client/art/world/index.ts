import type { Biome } from "#shared/content/looks.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Pen } from "../drawing.ts";
import { castShadow, clipped, flat, glow, line, placed, rod, solid } from "../kit/paint.ts";
import { DARK_WOOD, faded, lit, shaded, WOOD } from "../kit/palette.ts";
import { box } from "../kit/shapes.ts";
import { contour } from "../terrain/contour.ts";
import { chance, pick, swell } from "../terrain/noise.ts";
import type { Area } from "../terrain/scene.ts";
import { type Stamp, stamper } from "../terrain/stamps.ts";
import { THEMES } from "../terrain/themes.ts";
import { type Chart, pathThrough } from "./chart.ts";
import { biomeAt, biomesNear, inland } from "./island.ts";
import { FOAM } from "./landmarks.ts";
import { type Piece, scattered, sceneryOf } from "./scenery.ts";

const SEA = "#3590c4";
const SHALLOWS = "#6fd0dc";
const CLIFF = "#9a7048";
const ROAD = "#f0d69a";
/** Units between the samples of an outline, and the height of the shore above the sea. */
const STEP = 6;
const RISE = 7;

const sceneries = new WeakMap<Chart, Piece[]>();

/** Fills a part of a world map. The pen draws in units, and parts that are painted apart fit together. */
export function paintWorld(pen: Pen, chart: Chart, area: Area): void {
  const stamp = stamper(pen, pen.getTransform().a, SEA);
  const isNear = ({ x, y }: Point): boolean =>
    x > area.left - 70 && x < area.left + area.width + 70 && y > area.top - 40 && y < area.top + area.height + 110;
  const specks = scattered(chart, 21, 20).filter(isNear);
  const shore = (out: number): Path2D => contour(area, STEP, (x, y) => inland(chart, { x, y }) + out);
  const land = shore(0);

  flat(pen, box(area.left - 1, area.top - 1, area.width + 2, area.height + 2, 0), SEA);
  placed(pen, { y: RISE }, () => {
    flat(pen, shore(24), faded(SHALLOWS, 0.35));
    flat(pen, shore(11), faded(SHALLOWS, 0.75));
    line(pen, land, faded(FOAM, 0.9), 6);
    line(pen, land, shaded(CLIFF, 0.6), 1.8);
  });
  for (const { x, y } of specks) {
    if (chance(x, y, 21) < 0.4 && inland(chart, { x, y }) < -26)
      line(pen, `M${x} ${y}q2.5 2.5 5-1q2.5 3.5 5 1`, faded(FOAM, 0.6), 0.9);
  }
  for (let y = RISE; y > 0; y--) placed(pen, { y }, () => flat(pen, land, shaded(CLIFF, y > 4 ? 0.25 : 0)));
  line(pen, land, shaded(CLIFF, 0.6), 1.8);
  clipped(pen, land, () => {
    paintGround(pen, chart, area, specks);
    line(pen, land, "#fffbd855", 5);
  });
  for (const point of specks) if (inland(chart, point) > 12) paintLitter(stamp, chart, point);

  paintRoad(pen, chart);
  for (const { lair, stages } of chart.regions) {
    glow(pen, lair.x, lair.y - 14, 95, "#2a1238", 0.6, 0.72);
    stamp(THEMES[stages.at(-1)!.biome].lair.blight, lair.x, lair.y - 4, 1.4);
  }
  if (!sceneries.has(chart)) sceneries.set(chart, sceneryOf(chart));
  for (const { art, x, y, scale } of sceneries.get(chart)!.filter(isNear)) stamp(art, x, y, scale);
}

function paintGround(pen: Pen, chart: Chart, area: Area, specks: Point[]): void {
  const biomes = [...new Set(specks.map((point) => biomeAt(chart, point)))].sort();
  const within = (biome: Biome, fringe: number): Path2D =>
    contour(area, STEP, (x, y) => {
      const near = biomesNear(chart, { x, y });
      const own = near.get(biome);
      near.delete(biome);
      return own === undefined ? -STEP : Math.min(STEP * 9, Math.min(...near.values()) - own + fringe);
    });
  const mottle = (size: number, salt: number, above: number): Path2D =>
    contour(area, STEP, (x, y) => swell(x / size, y / (size * 0.65), salt) - above);
  const [sunlit, lush] = [mottle(70, 22, 0.58), mottle(48, 23, 0.62)];
  for (const biome of biomes) {
    const theme = THEMES[biome];
    // Each overlaps its neighbour a little, so that no sea shows between them.
    clipped(pen, within(biome, 3), () => {
      flat(pen, box(area.left - 1, area.top - 1, area.width + 2, area.height + 2, 0), theme.ground);
      flat(pen, sunlit, faded(theme.sunlit, 0.6));
      flat(pen, lush, faded(theme.lush, 0.5));
    });
  }
  for (const biome of biomes) flat(pen, within(biome, 20), faded(THEMES[biome].ground, 0.3));
}

function paintLitter(stamp: Stamp, chart: Chart, { x, y }: Point): void {
  const { patches, litter } = THEMES[biomeAt(chart, { x, y })];
  stamp(pick(chance(x, y, 24) < 0.12 ? patches : litter, chance(x, y, 25)), x, y, 0.6);
}

function paintRoad(pen: Pen, { road, regions, isUpright }: Chart): void {
  const path = new Path2D(pathThrough(road));
  line(pen, path, "#4a2d1c66", 13.5);
  line(pen, path, shaded(ROAD, 0.18), 11);
  line(pen, path, ROAD, 8);
  for (const { bridge } of regions) {
    if (bridge) placed(pen, { ...bridge, angle: isUpright ? Math.PI / 2 : 0 }, () => paintBridge(pen));
  }
}

function paintBridge(pen: Pen): void {
  castShadow(pen, 0, 6, 17);
  const markings = (): void => line(pen, `M-20-9${"v18m4-18".repeat(11)}`, shaded(WOOD), 0.6);
  solid(pen, box(-23, -8, 46, 16), lit(WOOD, 0.2), { markings, depth: 1 });
  for (const y of [-8, 8]) rod(pen, `M-24 ${y}Q0 ${y - 4} 24 ${y}`, DARK_WOOD, 1.8);
}
