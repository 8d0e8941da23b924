import type { Biome } from "#shared/content/looks.ts";
import type { Point } from "#shared/math/geometry.ts";

/** Where everything lies on a world map, in units. It is a long island, which runs east or, if `isUpright`, south. */
export interface Chart {
  isUpright: boolean;
  length: number;
  breadth: number;
  keep: Point;
  regions: ChartedRegion[];
  /** A point every few units, from the keep to the last stage. */
  road: Point[];
}

export interface ChartedRegion {
  /** The middle of the bridge over the river that it begins at. The first has none. */
  bridge?: Point;
  title: Point;
  stages: Site[];
  /** Where its boss stands. */
  lair: Point;
}

export interface Site extends Point {
  biome: Biome;
  /** Its index in `road`. */
  onRoad: number;
}

/** How far to one side of the middle each stage lies, by turns, as a share of `SWING`. */
const SIDES = [-0.55, 0.95, 0.1, -1, 0.6, 0, -0.85, 0.35, 1, -0.7, 0.5];
/** The share of the breadth that the road swings to either side. */
const SWING = 0.22;
const POINTS_A_BEND = 14;

/** Units along the island. An upright one needs room for the title, and for the boss above its stage. */
const SPACING = {
  wide: { keep: 130, lead: 95, stage: 84, boss: 128, river: 135, end: 230 },
  upright: { keep: 190, lead: 135, stage: 86, boss: 205, river: 105, end: 210 },
};

/** Lays out regions, each given as the biomes of its stages. */
export function chartOf(biomes: Biome[][], breadth: number, isUpright: boolean): Chart {
  const spacing = SPACING[isUpright ? "upright" : "wide"];
  const at = (along: number, side: number): Point => pointAt({ isUpright }, along, breadth * (0.5 + side * SWING));
  let along = spacing.keep;
  const keep = at(along, isUpright ? -0.7 : 0.1);
  const bends = [keep, ...(isUpright ? [at(along + 45, -0.8)] : [at(along + 22, 0.32)])];
  let count = 0;

  const regions = biomes.map((stageBiomes, index): ChartedRegion => {
    const bridgeSide = isUpright ? -0.8 : index % 2 ? 0.45 : -0.1;
    if (index > 0) bends.push(at((along += spacing.river) - 30, bridgeSide), at(along + 30, bridgeSide));
    const bridge = index > 0 ? at(along, bridgeSide) : undefined;
    const title = isUpright ? at(along + (index > 0 ? 58 : 44), 0.75) : at(along + 190, -1.85);

    const stages = stageBiomes.map((biome, place): Site => {
      const isLast = place === stageBiomes.length - 1;
      along += isLast ? spacing.boss : place === 0 ? spacing.lead : spacing.stage;
      if (isLast && isUpright) bends.push(at(along - 125, -0.95), at(along - 35, -0.95));
      const point = at(along, isLast ? 0.45 : SIDES[count++ % SIDES.length]!);
      bends.push(point);
      return { ...point, biome, onRoad: (bends.length - 1) * POINTS_A_BEND };
    });
    const { x, y } = stages.at(-1)!;
    return { bridge, title, stages, lair: { x: x + 4, y: y - 34 } };
  });
  return { isUpright, length: along + spacing.end, breadth, keep, regions, road: curveThrough(bends) };
}

export function pointAt({ isUpright }: Pick<Chart, "isUpright">, along: number, across: number): Point {
  return isUpright ? { x: across, y: along } : { x: along, y: across };
}

/** The opposite of `pointAt`. */
export function bearingsOf({ isUpright }: Chart, { x, y }: Point): [along: number, across: number] {
  return isUpright ? [y, x] : [x, y];
}

export function pathThrough(points: Point[]): string {
  return points.map(({ x, y }, i) => `${i ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");
}

/** A cardinal spline, slack enough to make round bends. */
function curveThrough(bends: Point[]): Point[] {
  const SLACK = 0.72;
  const curve = bends.slice(1).flatMap((to, i) => {
    const [before, from, after] = [bends[i - 1] ?? bends[i]!, bends[i]!, bends[i + 2] ?? to];
    const reach = Math.hypot(to.x - from.x, to.y - from.y) * SLACK * 1.6;
    const pull = (a: Point, b: Point, axis: "x" | "y"): number =>
      ((b[axis] - a[axis]) / Math.hypot(b.x - a.x, b.y - a.y)) * reach;
    return Array.from({ length: POINTS_A_BEND }, (_, step) => {
      const t = step / POINTS_A_BEND;
      const on = (axis: "x" | "y"): number =>
        from[axis] +
        (to[axis] - from[axis]) * t * t * (3 - 2 * t) +
        (pull(before, to, axis) * (1 - t) - pull(from, after, axis) * t) * t * (1 - t);
      return { x: on("x"), y: on("y") };
    });
  });
  return [...curve, bends.at(-1)!];
}
