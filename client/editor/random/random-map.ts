import type { Biome } from "#shared/content/looks.ts";
import type { Point } from "#shared/math/geometry.ts";
import { mix, randomBelow, randomItem, rolls, type Seeded } from "#shared/math/random.ts";
import { MARKS, markAt, type Rows, rowsFrom, type Size, withMarks } from "../sketch/grid.ts";
import { isPaved, withFloodsToSuit } from "../sketch/painting.ts";
import { rerouted, waysOf } from "../sketch/routing.ts";
import { blankSketch, type DrawnKind, type Sketch, withFields } from "../sketch/sketch.ts";
import { withHills, withPads, withScenery } from "./scattering.ts";
import { windingRoads } from "./winding.ts";

/** The biomes that a random map may have, and the first words of its name in each. */
const LANDS = {
  meadow: ["Clover", "Skylark", "Barley", "Bramble"],
  desert: ["Thirsty", "Jackal", "Amber", "Mirage"],
  snow: ["Rime", "Wolfwind", "Silent", "Icicle"],
  swamp: ["Heron", "Sunken", "Wisp", "Leech"],
  coast: ["Gull", "Driftwood", "Salt", "Smugglers'"],
  volcano: ["Cinder", "Brimstone", "Ashen", "Ember"],
  autumn: ["Russet", "Cider", "Acorn", "Harvest"],
} satisfies Partial<Record<Biome, string[]>>;
const BIOMES = Object.keys(LANDS) as (keyof typeof LANDS)[];

const PLACES: Record<DrawnKind, string[]> = {
  road: ["Road", "Bends", "Trail", "Reach"],
  pads: ["Watch", "Posts", "Stand", "Picket"],
  maze: ["Field", "Flats", "Common", "Hollow"],
};

interface Plan {
  rows: string[];
  lairs: Point[];
  keeps: Point[];
  /** The cells that scenery keeps away from. */
  clear: Point[];
}

export function newSeed(): number {
  return Math.floor(Math.random() * 2 ** 31);
}

/** A map that is ready to play, and the same for the same seed. Seeds in a row take the biomes in turn. */
export function randomSketch(kind: DrawnKind, seed: number): Sketch {
  const chance = { random: mix(seed) };
  const biome = BIOMES[seed % BIOMES.length]!;
  for (;;) {
    const size = { width: (kind === "maze" ? 17 : 20) + randomBelow(chance, 5), height: 12 + randomBelow(chance, 3) };
    const { lairs, keeps, clear, ...plan } = kind === "maze" ? planField(chance, size) : planRoads(chance, size);
    let rows = withHills(chance, withScenery(chance, plan.rows, clear, biome), kind);
    if (kind === "pads") rows = withPads(chance, rows);
    const name = `${randomItem(chance, LANDS[biome])} ${randomItem(chance, PLACES[kind])}`;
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
