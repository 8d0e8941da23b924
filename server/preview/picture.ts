import { isWalked, type Layout, layoutOf, type Terrain, terrainAt } from "#shared/content/map/layout.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Point } from "#shared/math/geometry.ts";
import { type Palette, PALETTES } from "./palettes.ts";
import { encodePng } from "./png.ts";
import { box, disc, grown, peak, Raster, type Shape } from "./raster.ts";

/** A plain drawing of a map, for the previews of links. Lengths are in cells, and a cell's middle is a whole number. */

/** In pixels: what chat apps ask for. */
export const PICTURE = { width: 1200, height: 630 };
/** Cells around the map, which leave room for the keep's roof. */
const MARGIN = 1.3;
const INK = "#2b1b17";
const LIGHT = "#fffbd8";
const WOOD = "#b97a3e";
const OUTLINE = 0.05;

interface Scene {
  raster: Raster;
  layout: Layout;
  colours: Palette;
}

/** A PNG. The map has been checked. */
export function drawMap(map: MapRow): Uint8Array {
  const layout = layoutOf(map, 1);
  const scale = Math.min(PICTURE.width / (layout.width + 2 * MARGIN), PICTURE.height / (layout.height + 2 * MARGIN));
  const left = (layout.width - 1 - PICTURE.width / scale) / 2;
  const top = (layout.height - 1 - PICTURE.height / scale) / 2;
  const raster = new Raster(PICTURE.width, PICTURE.height, { left, top, scale });
  const scene = { raster, layout, colours: PALETTES[layout.biome] };
  drawLand(scene, left, top);
  drawWater(scene);
  drawRoads(scene);
  drawHeights(scene);
  for (const cell of cellsOf(layout, "pad")) outlined(raster, [disc(cell.x, cell.y, 0.4)], "#d9d4c4");
  for (const cell of cellsOf(layout, "rock")) drawRock(scene, cell);
  for (const cell of cellsOf(layout, "tree")) drawTree(scene, cell);
  for (const route of layout.routes) drawLair(raster, route[0]!);
  for (const route of layout.routes) drawKeep(raster, route.at(-1)!);
  return encodePng(raster.width, raster.height, raster.pixels);
}

function cellsOf({ cells, width }: Layout, ...terrains: Terrain[]): Point[] {
  return cells.flatMap((terrain, i) => (terrains.includes(terrain) ? { x: i % width, y: Math.floor(i / width) } : []));
}

/** From 0 to 1, and always the same for a cell. */
function chance(x: number, y: number): number {
  const wave = Math.sin(x * 127.1 + y * 311.7) * 43_758.5453;
  return wave - Math.floor(wave);
}

/** The cells of these terrains as one rounded band of this width, joined where they touch. */
function bands(layout: Layout, terrains: Terrain[], width: number): Shape[] {
  const has = (x: number, y: number): boolean => terrains.includes(terrainAt(layout, { x, y })!);
  return cellsOf(layout, ...terrains).flatMap(({ x, y }) => {
    const [east, south] = [Number(has(x + 1, y)), Number(has(x, y + 1))];
    const band = (across: number, down: number): Shape =>
      box(x + across / 2, y + down / 2, width + across, width + down, 0.35 * width);
    return east && south && has(x + 1, y + 1) ? band(1, 1) : [band(east, 0), band(0, south)];
  });
}

function fillAll(raster: Raster, shapes: Shape[], colour: string): void {
  for (const shape of shapes) raster.fill(shape, colour);
}

function outlined(raster: Raster, shapes: Shape[], colour: string): void {
  for (const shape of shapes) raster.fill(grown(shape, OUTLINE), INK);
  fillAll(raster, shapes, colour);
}

/** The field, in a wood that fills the picture from the corner at `left` and `top`. */
function drawLand({ raster, layout: { width, height }, colours }: Scene, left: number, top: number): void {
  const middle = [(width - 1) / 2, (height - 1) / 2] as const;
  raster.fill(box(...middle, width + 1 - 2 * left, height + 1 - 2 * top), colours.outside);
  const field = box(...middle, width + 0.5, height + 0.5, 0.5);
  for (let y = Math.floor(top); y < height - top; y++) {
    for (let x = Math.floor(left); x < width - left; x++) {
      if (field.distance(x, y) < 0 || chance(x, y) < 0.45) continue;
      const crown = disc(x + chance(y, x) - 0.5, y + chance(x, -y) - 0.5, 0.45 + 0.3 * chance(-x, y));
      raster.fill(crown, colours.lush, 0.1 + 0.15 * chance(x, y + 0.5));
    }
  }
  raster.fill(grown(field, 2 * OUTLINE), INK);
  raster.fill(field, colours.ground);
  for (let y = 0; y < height; y++) {
    for (let x = y % 2; x < width; x += 2) raster.fill(box(x, y, 0.96, 0.96, 0.12), colours.lush, 0.25);
  }
}

function drawWater({ raster, layout, colours }: Scene): void {
  const wet: Terrain[] = ["water", "bridge", "ford"];
  fillAll(raster, bands(layout, wet, 1.1), colours.shore);
  fillAll(raster, bands(layout, wet, 0.88), colours.water);
  for (const { x, y } of cellsOf(layout, "water")) {
    if (chance(x, y) < 0.5) raster.fill(box(x, y + (chance(y, x) - 0.5) / 2, 0.36, 0.07, 0.035), LIGHT, 0.5);
  }
}

function drawRoads({ raster, layout, colours }: Scene): void {
  if (layout.kind === "maze") for (const route of layout.routes) drawTrail(raster, route);
  const paved: Terrain[] = ["road", "lane", "bridge", "ford"];
  outlined(raster, bands(layout, paved, 0.82), colours.road);
  for (const { x, y } of cellsOf(layout, "ford")) raster.fill(box(x, y, 1, 1), colours.water, 0.55);
  for (const { x, y } of cellsOf(layout, "bridge")) {
    const runsEast = [-1, 1].every((step) => isWalked(layout.kind, terrainAt(layout, { x: x + step, y })));
    const plank = (step: number): Shape => (runsEast ? box(x + step, y, 0.27, 1) : box(x, y + step, 1, 0.27));
    outlined(raster, [-1 / 3, 0, 1 / 3].map(plank), WOOD);
  }
}

/** A maze has no road, so dots show the way before anything is built. */
function drawTrail(raster: Raster, corners: Point[]): void {
  let { x, y } = corners[0]!;
  for (const corner of corners) {
    while (x !== corner.x || y !== corner.y) {
      x += Math.sign(corner.x - x);
      y += Math.sign(corner.y - y);
      raster.fill(disc(x, y, 0.14), LIGHT);
    }
  }
}

function drawHeights({ raster, layout, colours }: Scene): void {
  outlined(raster, bands(layout, ["high"], 0.96), colours.stone);
  fillAll(raster, bands(layout, ["high"], 0.68), colours.lush);
}

function drawRock({ raster, colours }: Scene, { x, y }: Point): void {
  outlined(raster, [box(x, y + 0.14, 0.78, 0.46, 0.18), disc(x - 0.06, y - 0.04, 0.28)], colours.stone);
  raster.fill(disc(x - 0.13, y - 0.11, 0.13), LIGHT, 0.4);
}

function drawTree({ raster, colours }: Scene, { x, y }: Point): void {
  outlined(raster, [box(x, y + 0.3, 0.16, 0.3)], "#7d4c2a");
  outlined(
    raster,
    [disc(x, y - 0.2, 0.3), disc(x - 0.2, y + 0.02, 0.24), disc(x + 0.2, y + 0.02, 0.24)],
    colours.leaves,
  );
  raster.fill(disc(x - 0.1, y - 0.24, 0.14), LIGHT, 0.3);
}

function drawLair(raster: Raster, { x, y }: Point): void {
  outlined(raster, [box(x, y + 0.25, 1.4, 0.6, 0.2), disc(x, y - 0.1, 0.62)], "#77727e");
  fillAll(raster, [disc(x, y + 0.08, 0.38), box(x, y + 0.32, 0.76, 0.5)], INK);
  fillAll(raster, [disc(x - 0.14, y + 0.1, 0.08), disc(x + 0.14, y + 0.1, 0.08)], "#ff5a2a");
}

function drawKeep(raster: Raster, { x, y }: Point): void {
  const wall = "#ece3cc";
  outlined(raster, [box(x, y, 0.7, 1.1)], wall);
  outlined(raster, [peak(x, y - 0.55, 0.95, 0.7)], "#3f86dc");
  for (const side of [x - 0.52, x + 0.52]) {
    outlined(raster, [box(side, y + 0.2, 0.36, 0.7)], wall);
    outlined(raster, [peak(side, y - 0.15, 0.52, 0.42)], "#dc4437");
  }
  fillAll(raster, [disc(x, y + 0.22, 0.17), box(x, y + 0.4, 0.34, 0.36), box(x, y - 0.25, 0.1, 0.2)], INK);
}
