import { CELL, cellOf, centreOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Drawing } from "../drawing.ts";
import { flat, line, placed } from "../kit/paint.ts";
import { faded, lit, mix, shaded } from "../kit/palette.ts";
import { cloud, drawing, oval } from "../kit/shapes.ts";
import { pebbles, setts } from "./litter.ts";
import { chance, jitter, pick, swell } from "./noise.ts";
import { onEdge, outwards, type Scene, terrainAt } from "./scene.ts";
import { DETAIL_SCALE } from "./stamps.ts";
import { isWet } from "./water.ts";

/** Half the road's width, and the distance between the points of a track, in units. */
const REACH = 12.6;
const STEP = 5;
const EARTH = "#6b4426";

/** A point on the middle of the road, and the unit vector across it. */
interface Tread extends Point {
  across: Point;
}

export function paintRoads(scene: Scene): void {
  const { pen, theme } = scene;
  const tracks = coursesOf(scene).map(trackOf);
  // Each layer covers every track before the next begins, so that forks and crossings merge.
  const layers = [
    { grow: 4, drop: 0, colour: faded(theme.lush, 0.5) },
    { grow: 1.1, drop: -0.4, colour: mix(theme.road, EARTH, 0.55) },
    { grow: 0.2, drop: 0.5, colour: mix(theme.road, EARTH, 0.14) },
    { grow: -2, drop: 0.9, colour: theme.road },
  ];
  for (const { grow, drop, colour } of layers) {
    for (const track of tracks) flat(pen, ribbon(track, grow, drop), colour);
  }
  if (scene.pixelsPerUnit < DETAIL_SCALE) return;
  for (const track of tracks) ruts(scene, track);
  dapple(scene, tracks.flat());
  wear(scene, tracks.flat());
}

/** The corners of every stretch of road, in units. Only its ends are paved on a maze. */
function coursesOf({ layout, entries, exits }: Scene): Point[][] {
  if (layout.kind === "lanes") return [];
  const routes = layout.kind === "maze" ? [] : layout.routes;
  return [
    ...entries.filter(onEdge).map((gate) => [gate, outwards(gate, gate.out.y < 0 ? 10 : 25)]),
    ...exits.filter(onEdge).map((gate) => [gate, outwards(gate, gate.out.y < 0 ? 10 : 30)]),
    ...routes.map((route) => route.map(({ x, y }) => ({ x: centreOf(x), y: centreOf(y) }))),
  ];
}

/** Evenly spaced points along a course, averaged with their neighbours to round its corners. */
function trackOf(course: Point[]): Tread[] {
  const points = course.flatMap((from, index) => {
    const to = course[index + 1];
    if (!to) return [from];
    const length = Math.round(Math.hypot(to.x - from.x, to.y - from.y) / STEP);
    return Array.from({ length }, (_, step) => ({
      x: from.x + ((to.x - from.x) * step) / length,
      y: from.y + ((to.y - from.y) * step) / length,
    }));
  });
  const smooth = points.map((_, index) => {
    const span = Math.min(4, index, points.length - 1 - index);
    const near = points.slice(index - span, index + span + 1);
    return {
      x: near.reduce((sum, { x }) => sum + x, 0) / near.length,
      y: near.reduce((sum, { y }) => sum + y, 0) / near.length,
    };
  });
  return smooth.map((point, index) => {
    const [before, after] = [smooth[index - 1] ?? point, smooth[index + 1] ?? point];
    const heading = Math.atan2(after.y - before.y, after.x - before.x);
    return { ...point, across: { x: Math.sin(heading), y: -Math.cos(heading) } };
  });
}

/** The road's surface with wandering edges and round ends. */
function ribbon(track: Tread[], grow: number, drop: number): Path2D {
  const path = new Path2D();
  const edge = ({ x, y, across }: Tread, side: number): void => {
    const [edgeX, edgeY] = [x + across.x * side * REACH, y + across.y * side * REACH];
    const wander = swell(edgeX / 19, edgeY / 19, grow < -1 ? 42 : 41) * 4.6 - 2.1 + jitter(edgeX, edgeY, 43, 0.9);
    const reach = (REACH + grow + wander) * side;
    path.lineTo(x + across.x * reach, y + across.y * reach + drop);
  };
  for (const tread of track) edge(tread, 1);
  for (const tread of track.toReversed()) edge(tread, -1);
  path.closePath();
  for (const end of [track[0], track.at(-1)]) if (end) path.addPath(oval(end.x, end.y + drop, REACH + grow));
  return path;
}

/** Two wheel tracks that come and go. */
function ruts({ pen, theme }: Scene, track: Tread[]): void {
  const path = new Path2D();
  for (const side of [-1, 1]) {
    let worn = false;
    for (const { x, y, across } of track) {
      const aside = side * (3.6 + swell(x / 30, y / 30, 48) * 2.4);
      const [rutX, rutY] = [x + across.x * aside, y + across.y * aside + 0.5];
      if (worn) path.lineTo(rutX, rutY);
      else path.moveTo(rutX, rutY);
      worn = swell(rutX / 22, rutY / 22, 49 + side) > 0.5;
    }
  }
  placed(pen, { x: 0.7, y: 0.9 }, () => line(pen, path, faded(lit(theme.road), 0.7), 1.3));
  line(pen, path, mix(theme.road, EARTH, 0.15), 1.9);
}

function dapple({ theme, stamp }: Scene, treads: Tread[]): void {
  const patch = (colour: string): Drawing => drawing(8, 5, 8, 5, (pen) => flat(pen, cloud(0, 0, 7, 4, 6, 1), colour));
  const patches = [patch(faded(lit(theme.road), 0.5)), patch(faded(EARTH, 0.08))] as const;
  for (const { x, y } of treads) {
    if (chance(x, y, 36) > 0.4) continue;
    stamp(
      pick(patches, chance(x, y, 37) * 0.8),
      x + jitter(x, y, 38, 6),
      y + jitter(x, y, 39, 7),
      0.4 + chance(x, y, 40) * 0.6,
    );
  }
}

function wear({ layout, theme, stamp }: Scene, treads: Tread[]): void {
  const grit = pebbles(shaded(theme.road, 0.06));
  const stones = setts(mix(theme.road, theme.stone, 0.55));
  for (const { x, y, across } of treads) {
    if (isWet(layout, cellOf(x), cellOf(y))) continue;
    const roll = chance(x, y, 44);
    const side = chance(x, y, 45) < 0.5 ? -1 : 1;
    const aside = (distance: number): [number, number] => [x + across.x * distance, y + across.y * distance];
    if (roll < 0.12) stamp(grit, ...aside(jitter(x, y, 46, 9)), 0.6 + roll * 4);
    else if (roll < 0.26 && swell(x / 50, y / 50, 64) > 0.55) stamp(stones, ...aside(side * roll * 22));
    else if (roll < 0.9) {
      const [vergeX, vergeY] = aside(side * (REACH + 1));
      const [farX, farY] = aside(side * CELL);
      const junction = terrainAt(layout, cellOf(farX), cellOf(farY)) === "road";
      if (!junction) stamp(pick(theme.verge, chance(x, y, 47)), vergeX, vergeY + 1.5, 0.7 + roll * 0.6);
    }
  }
}
