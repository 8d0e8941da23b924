import { isCrossing, isWalked } from "#shared/content/map/layout.ts";
import { CELL, centreOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Pen } from "../drawing.ts";
import { flat, glow, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, faded, lit, mix, RED, shaded, SHADOW, WHITE, WOOD } from "../kit/palette.ts";
import { box, cloud, drawing, oval } from "../kit/shapes.ts";
import { chance, jitter } from "./noise.ts";
import { softInk } from "./plants.ts";
import { eachCell, type Scene, SIDES, terrainAt } from "./scene.ts";

/** Bridges, and fords as they are at low water. The board draws a flood over them. */

/** One cell of a crossing. */
interface Span extends Point {
  /** The sides on which the way does not go on, and those on which it comes to land. */
  edges: Point[];
  ends: Point[];
}

/** In units: half a deck's width, and how far it reaches onto the bank. */
const HALF = 14;
const LANDING = 6;
/** Over lava, a bridge is of stone. */
const BASALT = "#a59aa2";

/** Where a ford's stones lie, about the middle of a cell. */
const STONES = [-10, -7, 0, -8, 10, -6, -6, 1, 5, 0, -11, 8, 0, 8, 10, 7];

function eachStone(paint: (stone: Path2D) => void): void {
  for (let i = 0; i < STONES.length; i += 2) paint(cloud(STONES[i]!, STONES[i + 1]!, 3.4 + (i % 3) * 0.5, 2.7, 5, i));
}

/** It marks a ford's ends. Its origin is its foot. */
export const DEPTH_POLE = drawing(4, 17, 7, 3, (pen) => {
  flat(pen, oval(2, 0.5, 4.5, 1.8), SHADOW);
  solid(pen, box(-1.6, -15, 3.2, 15), BONE, {
    depth: 0.8,
    outline: 0.6,
    markings: () => flat(pen, "M-2-15h4v3.5h-4zm0 7h4v3.5h-4z", RED),
  });
});

/** One cell of a flood: its water, which is white to be tinted, the stones under it and the crests on it. */
export const FLOOD = {
  pool: drawing(26, 25, 26, 25, (pen) => flat(pen, cloud(0, 0, 21, 20.5, 12), WHITE)),
  bed: drawing(16, 13, 16, 13, (pen) => eachStone((stone) => flat(pen, stone, "#ffffff38"))),
  crests: drawing(14, 12, 14, 12, (pen) =>
    line(pen, "M-12-7q3-3 6 0t6 0M0 1q3-3 6 0t6 0M-10 9q3-3 6 0t6 0", "#ffffffc0", 1),
  ),
  drop: drawing(12, 13, 12, 13, (pen) =>
    solid(pen, "M0-11Q8-1 8 3A8 8 0 0 1-8 3Q-8-1 0-11Z", "#58b8ff", { depth: 2.5 }),
  ),
};

export function spansOf({ layout, area }: Pick<Scene, "layout" | "area">, terrain: "bridge" | "ford"): Span[] {
  const spans: Span[] = [];
  eachCell(area, (column, row) => {
    if (terrainAt(layout, column, row) !== terrain) return;
    const beside = ({ x, y }: Point, far = 1): ReturnType<typeof terrainAt> => {
      const [east, south] = [column + x * far, row + y * far];
      // A way that runs to the map's edge goes on beyond it.
      const isOff = east < 0 || south < 0 || east >= layout.width || south >= layout.height;
      return isOff && far > 0 ? beside({ x, y }, -1) : terrainAt(layout, east, south);
    };
    const edges = SIDES.filter((side) => !isWalked(layout.kind, beside(side)));
    const ends = SIDES.filter((side) => !edges.includes(side) && !isCrossing(beside(side)));
    spans.push({ x: centreOf(column), y: centreOf(row), edges, ends });
  });
  return spans;
}

/** The feet of the poles that stand where a ford comes to land. */
export function polesOf({ x, y, edges, ends }: Span): Point[] {
  return ends.flatMap((end) =>
    edges
      .filter((edge) => edge.x * end.x + edge.y * end.y === 0)
      .map((edge) => ({ x: x + (end.x + edge.x) * HALF, y: y + (end.y + edge.y) * HALF + 1 })),
  );
}

export function paintFords(scene: Scene): void {
  const { pen, theme, stamp } = scene;
  const spans = spansOf(scene, "ford");
  const silt = mix(theme.road, theme.shore, 0.3);
  for (const [colour, grow] of [
    [lit(theme.shallows, 0.55), 1.6],
    [silt, 0],
  ] as const)
    for (const { x, y } of spans) flat(pen, cloud(x, y, 18 + grow, 17 + grow, 11, x + y), colour);
  for (const { x, y } of spans) {
    for (const salt of [96]) {
      const puddle = cloud(x + jitter(x, y, salt, 10), y + jitter(y, x, salt, 9), 5, 2.6, 6, salt);
      flat(pen, puddle, faded(theme.shallows, 0.8));
    }
  }
  for (const { x, y } of spans) {
    const stone = lit(mix(theme.stone, theme.road, 0.4), 0.1 + chance(x, y, 99) * 0.2);
    placed(pen, { x, y }, () =>
      eachStone((each) => solid(pen, each, stone, { depth: 0.9, outline: 0.45, ink: shaded(stone, 0.3) })),
    );
  }
  for (const { x, y } of spans.flatMap(polesOf)) stamp(DEPTH_POLE, x, y);
}

export function paintBridges(scene: Scene): void {
  const { pen, layout, theme } = scene;
  const isMolten = layout.biome === "volcano";
  const colour = isMolten ? BASALT : WOOD;
  const ink = softInk(colour);
  const spans = spansOf(scene, "bridge");
  // Each layer covers every span before the next begins, so that they join.
  const layer = (paint: (span: Span) => void): void => spans.forEach((span) => placed(pen, span, () => paint(span)));

  layer((span) => {
    flat(pen, deckOf(span, 4.5, 8), SHADOW);
    if (!span.edges.includes(SIDES[2])) return;
    for (const x of [-8, 8]) {
      if (isMolten) glow(pen, x, 23, 9, lit(theme.depths), 0.9, 0.5);
      else line(pen, oval(x, 22, 4.6, 1.8), lit(theme.shallows, 0.7), 0.8);
      solid(pen, box(x - 2.2, HALF, 4.4, 8.5), shaded(colour, 0.35), { depth: 1, ink });
    }
  });
  layer((span) => inked(pen, deckOf(span, 0, 3), shaded(colour, 0.4), 0.9, ink));
  layer((span) => paintDeck(pen, span, colour, isMolten));
  layer(({ edges, ends }) => {
    for (const { x, y } of edges) {
      const rail = (up: number): string => `M${x * 13.5 - y * 15} ${y * 13 - x * 15 - up}l${y * CELL} ${x * CELL}`;
      rod(pen, rail(y ? 4.5 : 3), shaded(colour, y ? 0 : 0.18), isMolten ? 3.2 : 1.9, ink);
      for (const along of [-15, 0, 15]) {
        const isEnd = ends.some((end) => (y ? end.x : end.y) * 15 === along && along !== 0);
        const [width, height] = isEnd ? [6, 11] : [3, 7];
        const post = box((y ? along : x * 13.5) - width / 2, (y ? y * 13 : along) - height + 1.5, width, height, 1);
        solid(pen, post, isEnd ? lit(theme.stone, 0.3) : colour, { depth: 1, outline: 0.7, ink });
      }
    }
  });
}

function reachOf({ edges, ends }: Span, side: Point): number {
  return edges.includes(side) ? HALF : CELL / 2 + (ends.includes(side) ? LANDING : 0);
}

function deckOf(span: Span, x: number, y: number): Path2D {
  const [north, east, south, west] = SIDES.map((side) => reachOf(span, side));
  return box(x - west!, y - north!, west! + east!, north! + south!, 0);
}

/** Planks, or slabs, lie across the way. */
function paintDeck(pen: Pen, span: Span, colour: string, isPaved: boolean): void {
  const [north, east, south, west] = SIDES.map((side) => reachOf(span, side));
  const runsEast = span.edges.some(({ y }) => y !== 0);
  const [from, to, left, right] = runsEast ? [west!, east!, north!, south!] : [north!, south!, west!, east!];
  const step = isPaved ? 7.5 : 5;
  for (let along = -from; along < to; along += step) {
    const length = Math.min(step, to - along);
    const joint = isPaved ? jitter(span.x + along, span.y + along, 100, 7) : right;
    for (const [start, end] of [
      [-left, joint],
      [joint, right],
    ] as const) {
      if (start === end) continue;
      const plank = runsEast ? box(along, start, length, end - start) : box(start, along, end - start, length);
      inked(
        pen,
        plank,
        lit(colour, 0.12 + chance(span.x + along, span.y + end, 101) * 0.24),
        0.4,
        shaded(colour, 0.45),
      );
    }
  }
}
