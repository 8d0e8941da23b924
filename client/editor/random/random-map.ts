import type { Biome } from "#shared/content/looks.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { mix, randomBelow, randomItem, rolls, type Seeded } from "#shared/math/random.ts";
import { swell } from "../../art/terrain/noise.ts";
import { cellsOf, MARKS, markAt, type Rows, rowsFrom, type Size, wholeOf, withMarks } from "../sketch/grid.ts";
import { isPaved, withFloodsToSuit } from "../sketch/painting.ts";
import { rerouted, waysOf } from "../sketch/routing.ts";
import { blankSketch, type DrawnKind, type Sketch, withFields } from "../sketch/sketch.ts";
import { windingRoads } from "./winding.ts";

/** For each biome, the first words of a name, and the share of its scenery that is trees and not rocks. */
const LANDS = {
  meadow: { words: ["Clover", "Skylark", "Barley", "Bramble"], wooded: 0.8 },
  desert: { words: ["Thirsty", "Jackal", "Amber", "Mirage"], wooded: 0.35 },
  snow: { words: ["Rime", "Wolfwind", "Silent", "Icicle"], wooded: 0.7 },
  swamp: { words: ["Heron", "Sunken", "Wisp", "Leech"], wooded: 0.85 },
  volcano: { words: ["Cinder", "Brimstone", "Ashen", "Ember"], wooded: 0.25 },
  coast: { words: ["Gull", "Driftwood", "Salt", "Smugglers'"], wooded: 0.55 },
  autumn: { words: ["Russet", "Cider", "Acorn", "Harvest"], wooded: 0.9 },
} satisfies Partial<Record<Biome, { words: string[]; wooded: number }>>;
type Land = keyof typeof LANDS;

const PLACES: Record<DrawnKind, string[]> = {
  road: ["Road", "Bends", "Trail", "Reach"],
  pads: ["Watch", "Posts", "Stand", "Picket"],
  maze: ["Field", "Flats", "Common", "Hollow"],
};

/** The share of the cells beside a road that have a pad. */
const PAD_SHARE = 0.3;

interface Plan {
  rows: string[];
  lairs: Point[];
  keeps: Point[];
  /** The cells that scenery keeps away from. */
  clear: Point[];
}

/** A map that is ready to play, and the same for the same seed. */
export function randomSketch(kind: DrawnKind, seed: number): Sketch {
  const chance = { random: mix(seed) };
  for (;;) {
    const biome = randomItem(chance, Object.keys(LANDS) as Land[])!;
    const size = { width: (kind === "maze" ? 17 : 20) + randomBelow(chance, 5), height: 12 + randomBelow(chance, 3) };
    const { lairs, keeps, clear, ...plan } = kind === "maze" ? planField(chance, size) : planRoads(chance, size);
    let rows = withHills(chance, withScenery(chance, plan.rows, clear, biome), kind);
    if (kind === "pads") rows = withPads(chance, rows);
    const name = `${randomItem(chance, LANDS[biome].words)} ${randomItem(chance, PLACES[kind])}`;
    const drawn = withFields(blankSketch(kind, size, seed), { name, biome, rows });
    const sketch = withFloodsToSuit(rerouted({ ...drawn, lairs, keeps }));
    // Lakes and rocks can shut a maze.
    if (waysOf(sketch).every((way) => way)) return sketch;
  }
}

function planRoads(chance: Seeded, size: Size): Plan {
  const { roads, columns } = windingRoads(chance, size);
  let rows = withMarks(
    rowsFrom(size, () => MARKS.grass),
    roads.flat(),
    () => MARKS.road,
  );
  if (rolls(chance, 0.5)) {
    const bank = 1 + randomBelow(chance, columns.length - 2);
    const crossing = rolls(chance, 0.3) ? MARKS.ford : MARKS.bridge;
    const river = riverBetween(chance, rows, columns[bank]!, columns[bank + 1]!);
    rows = withMarks(rows, river, (mark) => (isPaved(mark) ? crossing : MARKS.water));
  }
  return { rows, lairs: roads.map(([lair]) => lair!), keeps: [roads[0]!.at(-1)!], clear: roads.flat() };
}

/** From the top of the map to its foot, between two columns. It bends only where no road is near. */
function riverBetween(chance: Seeded, rows: Rows, west: number, east: number): Point[] {
  const cells: Point[] = [];
  let x = west + 1 + randomBelow(chance, east - west - 1);
  for (let y = 0; y < rows.length; y++) {
    cells.push({ x, y });
    const bend = x + (rolls(chance, 0.5) ? 1 : -1);
    const isFree = bend > west && bend < east && !isPaved(markAt(rows, { x, y }));
    if (isFree && rolls(chance, 0.6)) cells.push({ x: (x = bend), y });
  }
  return cells;
}

function planField(chance: Seeded, size: Size): Plan {
  const { width, height } = size;
  const about = (middle: number): number => Math.round(middle) - 1 + randomBelow(chance, 3);
  const lairRows = rolls(chance, 0.45) ? [about(height * 0.25), about(height * 0.7)] : [about(height / 2)];
  const [lairs, keeps] = [lairRows.map((y) => ({ x: 0, y })), [{ x: width - 1, y: about(height / 2) }]];
  return { rows: rowsFrom(size, () => MARKS.grass), lairs, keeps, clear: [...lairs, ...keeps] };
}

/** Woods and crags that thicken towards the corners, a lake or two, and on a coast the sea. */
function withScenery(chance: Seeded, rows: string[], clear: Point[], biome: Land): string[] {
  const whole = wholeOf(rows);
  const salt = randomBelow(chance, 10_000);
  const room = (cell: Point): number => Math.min(...clear.map((other) => distance(cell, other)));
  const free = cellsOf(whole).filter((cell) => markAt(rows, cell) === MARKS.grass && room(cell) > 1.5);
  const lakes = Array.from({ length: 1 + randomBelow(chance, 2) }, () => randomItem(chance, free)!);

  return withMarks(rows, free, (grass, cell) => {
    const { x, y } = cell;
    const roll = (size: number, layer: number): number => swell(x / size, y / size, salt + layer);
    if (biome === "coast" && whole.height - 1 - y < roll(4, 0) * 2.2) return MARKS.water;
    if (lakes.some((lake) => distance(lake, cell) < 0.9 + roll(1.5, 1) * 1.3)) return MARKS.water;
    const [across, down] = [Math.min(x, whole.width - 1 - x), Math.min(y, whole.height - 1 - y)];
    const growth = roll(1.8, 2) + 0.3 / (1 + Math.min(across, down) * 2) + 0.7 / (1 + (across + down) * 0.8);
    if (growth < 1 && !rolls(chance, 0.035)) return grass;
    return roll(1.3, 3) < 0.25 + LANDS[biome].wooded * 0.55 ? MARKS.tree : MARKS.rock;
  });
}

function roadsNear(rows: Rows, { x, y }: Point, reach: number): number {
  const around = cellsOf({ x: x - reach, y: y - reach, width: 2 * reach + 1, height: 2 * reach + 1 });
  return around.filter((cell) => isPaved(markAt(rows, cell))).length;
}

/** Up to two squares of high ground, which overlook the road if there is one. */
function withHills(chance: Seeded, rows: string[], kind: DrawnKind): string[] {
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
function withPads(chance: Seeded, rows: string[]): string[] {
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
