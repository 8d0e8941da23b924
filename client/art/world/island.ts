import type { Biome } from "#shared/content/looks.ts";
import type { Point } from "#shared/math/geometry.ts";
import { swell } from "../terrain/noise.ts";
import { bearingsOf, type Chart } from "./chart.ts";

/** The shape of a chart's island, as fields that are the same in whichever part of it is painted. */

const RIVER = 9;

/** About how many units a point lies from the nearest shore or bank. In water it is below 0. */
export function inland(chart: Chart, point: Point): number {
  const { length, breadth, regions, isUpright } = chart;
  const [along, across] = bearingsOf(chart, point);
  const side = across < breadth / 2 ? 1 : 2;
  const bays = swell(along / 130, 0, side) * 0.14 + swell(along / 38, 0, side + 2) * 0.04;
  const sea = Math.max(bays + (isUpright ? -0.02 : 0.025), gulfAt(chart, along, across));
  const fromSide = Math.min(across, breadth - across) - breadth * sea;
  const fromEnd = Math.min(along - (isUpright ? 62 : 30), length - 105 - along) - swell(across / 55, 0, 5) * 34;
  let distance = rounded(fromSide, fromEnd, 70);
  for (const { bridge } of regions) {
    if (!bridge) continue;
    const width = RIVER + Math.abs(across - bearingsOf(chart, bridge)[1]) * 0.035;
    distance = rounded(distance, Math.abs(pastRiver(chart, bridge, point)) - width, 22);
  }
  return distance;
}

/** The share of the breadth that the sea takes beside a stage on a coast, from the side that the road has left. */
function gulfAt(chart: Chart, along: number, across: number): number {
  const middle = chart.breadth / 2;
  let deepest = -1;
  for (const { stages } of chart.regions) {
    for (const site of stages) {
      if (site.biome !== "coast") continue;
      const [siteAlong, siteAcross] = bearingsOf(chart, site);
      if (siteAcross < middle !== across < middle) deepest = Math.max(deepest, 0.25 - ((along - siteAlong) / 190) ** 2);
    }
  }
  return deepest;
}

/** How far a point lies beyond the middle of the river that winds under a bridge. */
function pastRiver(chart: Chart, bridge: Point, { x, y }: Point): number {
  const [along, across] = bearingsOf(chart, { x: x - bridge.x, y: y - bridge.y });
  return along - Math.sin(across / 42) ** 3 * 17;
}

/** The lesser of two distances, with the corner between them rounded off over `radius`. */
function rounded(one: number, other: number, radius: number): number {
  const overlap = Math.max(0, 1 - Math.abs(one - other) / radius);
  return Math.min(one, other) - (overlap * overlap * radius) / 4;
}

/** By biome, how far a point is from the nearest stage of it, among those between the same two rivers. */
export function biomesNear(chart: Chart, point: Point): Map<Biome, number> {
  const { stages } = chart.regions.findLast(({ bridge }) => !bridge || pastRiver(chart, bridge, point) > 0)!;
  // Bent by noise, so that no border is straight.
  const x = point.x + (swell(point.x / 46, point.y / 46, 6) - 0.5) * 56;
  const y = point.y + (swell(point.x / 46, point.y / 46, 7) - 0.5) * 56;
  const nearest = new Map<Biome, number>();
  for (const site of stages) {
    nearest.set(site.biome, Math.min(nearest.get(site.biome) ?? Infinity, Math.hypot(site.x - x, site.y - y)));
  }
  return nearest;
}

export function biomeAt(chart: Chart, point: Point): Biome {
  return [...biomesNear(chart, point)].reduce((a, b) => (b[1] < a[1] ? b : a))[0];
}
