import { CELL, centreOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Drawing, Pen } from "../../art/drawing.ts";
import { ICONS } from "../../art/icons.ts";
import { flat, inked, line, placed } from "../../art/kit/paint.ts";
import { faded, GOLD, INK, ORANGE, RED, VIOLET, WHITE } from "../../art/kit/palette.ts";
import { box, oval } from "../../art/kit/shapes.ts";
import { PARTICLES } from "../../art/particles.ts";
import { gateFrames } from "../../art/terrain/gate.ts";
import type { Stamp } from "../../art/terrain/stamps.ts";
import { THEMES } from "../../art/terrain/themes.ts";
import { gateSites } from "../../view/landmarks.ts";
import { strayRoadOf } from "../checks/drawing.ts";
import type { Problem } from "../checks/problem.ts";
import type { Foreseen } from "../hand.ts";
import { type Block, isSame, keyOf, MARKS, markAt, type Rows, sizeOf, toPoint } from "../sketch/grid.ts";
import type { Ground } from "../sketch/painting.ts";
import { waysOf } from "../sketch/routing.ts";
import type { Sketch } from "../sketch/sketch.ts";
import type { TestMark } from "../testing/tester.ts";
import { swatch } from "./swatches.ts";

/** All that is drawn over the terrain's art. */
export interface Markings {
  sketch: Sketch;
  foreseen: Foreseen;
  /** The ground that the art shows. */
  painted: Rows;
  problems: Problem[];
  /** What the author has asked to see: a problem's cells, or a route by its index. */
  spotlight?: Point[] | number;
  testMarks: TestMark[];
  cursor?: Point;
}

/** A pen in board units. `orient` takes a cell of the map to where it is shown. */
export interface Easel {
  pen: Pen;
  stamp: Stamp;
  orient(cell: Point): Point;
}

const GROUND_OF = Object.fromEntries(Object.entries(MARKS).map(([ground, mark]) => [mark, ground as Ground]));

export function paintMarkings(easel: Easel, markings: Markings): void {
  const { sketch, foreseen, problems, spotlight, cursor } = markings;
  paintFreshGround(easel, markings);
  paintGrid(easel, foreseen.rows);
  paintTestMarks(easel, markings.testMarks);
  paintRoutes(easel, sketch, spotlight);
  const stampAt = (art: Parameters<Stamp>[0], cell: Point): void => easel.stamp(art, ...middleOf(easel, cell), 0.9);
  for (const { at } of sketch.map.towers) stampAt(ICONS.tower, toPoint(at));
  for (const cell of foreseen.lairs) stampAt(swatch("lair", sketch.map.biome), cell);
  for (const cell of foreseen.keeps) stampAt(swatch("keep", sketch.map.biome), cell);
  paintRouteNumbers(easel, sketch, paintGates(easel, sketch));
  for (const { cells = [], isFault } of problems) frame(easel, cells.map(blockOf), isFault ? RED : ORANGE, 1.6);
  if (Array.isArray(spotlight)) frame(easel, spotlight.map(blockOf), GOLD, 3);
  if (foreseen.selected) frame(easel, [foreseen.selected], "#7fd4ff", 2, 0.2);
  if (cursor) frame(easel, [blockOf(cursor)], WHITE, 1.6, 0.2);
}

function middleOf({ orient }: Easel, cell: Point): [number, number] {
  const { x, y } = orient(cell);
  return [centreOf(x), centreOf(y)];
}

function blockOf(cell: Point): Block {
  return { ...cell, width: 1, height: 1 };
}

function frame({ pen, orient }: Easel, blocks: Block[], colour: string, width: number, wash = 0): void {
  const path = new Path2D();
  for (const block of blocks) {
    const [corner, size] = [orient(block), orient({ x: block.width, y: block.height })];
    path.roundRect(corner.x * CELL + 1, corner.y * CELL + 1, size.x * CELL - 2, size.y * CELL - 2, 3);
  }
  if (wash > 0) flat(pen, path, faded(colour, wash));
  line(pen, path, faded(INK, 0.7), width + 1.4);
  line(pen, path, colour, width);
}

const strayRoads = new WeakMap<Sketch, Point[]>();

/** The cells that the art has not caught up with, and the road that it leaves out as no route takes it. */
function paintFreshGround(easel: Easel, { sketch, foreseen: { rows }, painted }: Markings): void {
  if (!strayRoads.has(sketch)) strayRoads.set(sketch, strayRoadOf(sketch));
  const fresh = rows.flatMap((row, y) =>
    row === painted[y] ? [] : [...row].flatMap((mark, x) => (mark === painted[y]?.[x] ? [] : [{ x, y }])),
  );
  const stray = strayRoads.get(sketch)!.filter((cell) => markAt(rows, cell) === MARKS.road);
  for (const cell of [...stray, ...fresh]) {
    // A little over a cell, so that no seam shows between two.
    easel.stamp(swatch(GROUND_OF[markAt(rows, cell)!]!, sketch.map.biome), ...middleOf(easel, cell), 1.04);
  }
}

function paintGrid({ pen, orient }: Easel, rows: Rows): void {
  const { width, height } = sizeOf(rows);
  const { x: columns, y: lines } = orient({ x: width, y: height });
  pen.fillStyle = faded(INK, 0.13);
  for (let x = 1; x < columns; x++) pen.fillRect(x * CELL - 0.4, 0, 0.8, lines * CELL);
  for (let y = 1; y < lines; y++) pen.fillRect(0, y * CELL - 0.4, columns * CELL, 0.8);
  line(pen, box(0, 0, columns * CELL, lines * CELL), faded(WHITE, 0.55), 1.2);
}

function paintTestMarks(easel: Easel, marks: TestMark[]): void {
  for (const { kind, weight, ...cell } of marks) {
    const [x, y] = middleOf(easel, cell);
    if (kind === "leak") flat(easel.pen, box(x - 15, y - 15, CELL, CELL, 4), faded(RED, 0.2 + weight * 0.5));
    else inked(easel.pen, oval(x, y, 3 + weight * 8), faded(GOLD, 0.85), 0.5);
  }
}

/** An arrow between each two cells of a route. */
function paintRoutes(easel: Easel, sketch: Sketch, spotlight: Markings["spotlight"]): void {
  const { pen, stamp } = easel;
  const ways = waysOf(sketch);
  const lit = typeof spotlight === "number" && ways[spotlight];
  if (lit) line(pen, `M${lit.map((cell) => middleOf(easel, cell)).join("L")}`, faded(VIOLET, 0.85), 14);

  const steps = ways.flatMap((way = []) => way.slice(1).map((to, i) => [way[i]!, to] as const));
  for (const [from, to] of new Map(steps.map((step) => [String(step.map(keyOf)), step])).values()) {
    const [[fromX, fromY], [toX, toY]] = [middleOf(easel, from), middleOf(easel, to)];
    const placement = { x: (fromX + toX) / 2, y: (fromY + toY) / 2, angle: Math.atan2(toY - fromY, toX - fromX) };
    placed(pen, placement, () => stamp(PARTICLES.chevron, 0, 0, 1.25));
  }
}

const shutGates = new Map<string, Drawing>();

/** Shut, where they stand in a match. Returns their cells. */
function paintGates(easel: Easel, sketch: Sketch): Point[] {
  const [{ kind, rows, biome, gates }, routes] = [sketch.map, waysOf(sketch)];
  if (!routes.every((way) => way !== undefined)) return [];
  return gateSites({ kind, width: sizeOf(rows).width, routes }, { gates }).map(({ cell, heading }) => {
    const along = easel.orient(heading);
    const key = `${keyOf(along)} ${biome}`;
    if (!shutGates.has(key)) shutGates.set(key, gateFrames(along, THEMES[biome].stone)[0]!);
    easel.stamp(shutGates.get(key)!, ...middleOf(easel, cell));
    return cell;
  });
}

/** Each stands at the start of the part that its route shares with the fewest others, and clear of the gates. */
function paintRouteNumbers(easel: Easel, sketch: Sketch, gates: Point[]): void {
  const [{ pen }, ways] = [easel, waysOf(sketch)];
  if (ways.length < 2) return;
  const trodden = ways.map((way) => new Set(way?.map(keyOf)));
  const taken = [...gates];
  Object.assign(pen, { font: '14px "Lilita One", sans-serif', textAlign: "center", textBaseline: "middle" });
  for (const [index, way] of ways.entries()) {
    if (!way) continue;
    const sharers = (cell: Point): number => trodden.filter((cells) => cells.has(keyOf(cell))).length;
    const free = way.slice(1, -1).filter((cell) => !taken.some((other) => isSame(other, cell)));
    const cell = free.toSorted((a, b) => sharers(a) - sharers(b))[0] ?? way[0]!;
    taken.push(cell);
    const [x, y] = middleOf(easel, cell);
    const isFront = sketch.map.fronts.some(({ route }) => route === index + 1);
    inked(pen, oval(x, y, 9.5), INK, 1.2, WHITE);
    pen.fillStyle = WHITE;
    pen.fillText(String(index + 1), x, y + 0.5);
    if (isFront) easel.stamp(ICONS.friends, x + 11, y - 9, 0.7);
  }
}
