import type { Point } from "#shared/sim/geometry.ts";
import { CELL, cellOf, centreOf } from "#shared/sim/units.ts";
import type { Drawing } from "../drawing.ts";
import { glow } from "../kit/index.ts";
import { COTTAGE, gardenProps, PAVEMENT } from "./garden.ts";
import { ANT_HILL, cave, COOKIE, KEEP, WAR_BANNER } from "./landmarks.ts";
import { chance, jitter, pick, swell } from "./noise.ts";
import { beyond, eachCell, type Gate, onEdge, outwards, type Prop, type Scene, terrainAt } from "./scene.ts";

/** The distance between the trees beyond the map, in units. */
const SPACING = { x: 25, y: 19 };

/** Paints all that stands up from the ground. */
export function paintScenery(scene: Scene): void {
  const ends = isGarden(scene)
    ? gardenProps(scene)
    : [
        ...scene.entries.flatMap((gate) => entryProps(scene, gate)),
        ...scene.exits.map((gate) => exitProp(scene, gate)),
      ];
  const props = [...wildProps(scene), ...cellProps(scene), ...ends];
  for (const prop of props.sort((a, b) => a.y - b.y)) prop.paint();
}

/** A lawn has a cottage in place of keeps, provided that its exits lie on the cottage's side. */
export function isGarden({ layout, exits }: Scene): boolean {
  return layout.biome === "lawn" && exits.every(({ out }) => out.x < 0);
}

function prop({ stamp }: Scene, art: Drawing, { x, y }: Point, scale = 1, gloom = 0): Prop {
  return { y, paint: () => stamp(art, x, y, scale, gloom) };
}

function cellProps(scene: Scene): Prop[] {
  const props: Prop[] = [];
  eachCell(scene.area, (column, row) => {
    const terrain = terrainAt(scene.layout, column, row);
    if (terrain !== "tree" && terrain !== "rock") return;
    const art = pick(terrain === "tree" ? scene.theme.trees : scene.theme.rocks, chance(column, row, 50));
    const foot = {
      x: centreOf(column) + jitter(column, row, 51, 2),
      y: centreOf(row) + (terrain === "tree" ? 10 : 7) + jitter(column, row, 52, 2),
    };
    props.push(prop(scene, art, foot, 1 + jitter(column, row, 53, 0.08)));
  });
  return props;
}

function wildProps(scene: Scene): Prop[] {
  const { layout, area, theme } = scene;
  const props: Prop[] = [];
  for (let row = Math.floor(area.top / SPACING.y) - 1; row * SPACING.y < area.top + area.height + 50; row++) {
    for (
      let column = Math.floor(area.left / SPACING.x) - 2;
      column * SPACING.x < area.left + area.width + 25;
      column++
    ) {
      const x = (column + (row & 1) / 2) * SPACING.x + jitter(column, row, 54, 6);
      const y = row * SPACING.y + jitter(column, row, 55, 5);
      if (!isWild(scene, x, y)) continue;
      // Like grows near like, so the wood falls into groves.
      const kind = (swell(column / 4, row / 4, 56) * 0.62 + chance(column, row, 57) * 0.5) % 1;
      const distance = beyond(layout, x, y - 12);
      const gloom = Math.min(4, Math.floor(0.6 + distance / 30 + chance(column, row, 58) * 0.7));
      const scale = 0.92 + Math.min(0.25, distance / 200) + chance(column, row, 59) * 0.22;
      props.push(prop(scene, pick(theme.wilds, kind), { x, y }, scale, gloom));
    }
  }
  return props;
}

/** Whether a tree that stands here leaves the map, its rivers, its gates and the road to them in view. */
function isWild(scene: Scene, x: number, y: number): boolean {
  const { layout, entries, exits } = scene;
  if (beyond(layout, x, y) < 7 || beyond(layout, x, y - 24) < 7) return false;
  const corners = [
    [-9, 0],
    [9, 0],
    [0, -16],
    [0, -28],
  ] as const;
  if (corners.some(([dx, dy]) => terrainAt(layout, cellOf(x + dx), cellOf(y + dy)) === "water")) return false;
  if (isGarden(scene)) {
    const east = x - layout.width * CELL;
    const byCottage = x < 0 && x > -COTTAGE && y > -10 && y < layout.height * CELL + 48;
    return !byCottage && (east < -8 || east > PAVEMENT + 12);
  }
  const near = (gate: Gate, farthest: number, width: number): boolean => {
    const along = (x - gate.x) * gate.out.x + (y - 13 - gate.y) * gate.out.y;
    const spot = outwards(gate, Math.min(Math.max(along, 0), farthest));
    return Math.hypot(x - spot.x, y - 13 - spot.y) < width;
  };
  const roadLength = layout.biome === "picnic" || layout.kind === "lanes" ? 36 : Infinity;
  return (
    !entries.some((gate) => near(gate, roadLength, gate.out.x !== 0 && y > gate.y ? 32 : 25) || near(gate, 30, 42)) &&
    !exits.some((gate) => near(gate, 38, 44))
  );
}

function entryProps(scene: Scene, gate: Gate): Prop[] {
  if (scene.layout.biome === "picnic") return [prop(scene, ANT_HILL, outwards(gate, 32), onEdge(gate) ? 1 : 0.8)];
  if (!onEdge(gate)) return [prop(scene, cave(scene.theme.stone), gate, 0.85)];
  const { x, y } = outwards(gate, gate.out.y > 0 ? 42 : 26);
  const dark = outwards(gate, 62);
  const gloom: Prop = { y: -Infinity, paint: () => glow(scene.pen, dark.x, dark.y, 44, "#2a0f1e", 0.5) };
  const posts =
    gate.out.x === 0
      ? [
          { x: x - 21, y: y + 6 },
          { x: x + 21, y: y + 6 },
        ]
      : [
          { x, y: y - 15 },
          { x, y: y + 46 },
        ];
  // The banners stand in front of the trees, which would otherwise hide them.
  return [gloom, ...posts.map((post) => ({ ...prop(scene, WAR_BANNER, post), y: post.y + CELL }))];
}

function exitProp(scene: Scene, gate: Gate): Prop {
  if (scene.layout.biome === "picnic") return prop(scene, COOKIE, outwards(gate, 34), onEdge(gate) ? 0.9 : 0.7);
  if (!onEdge(gate)) return prop(scene, KEEP, { x: gate.x, y: gate.y + 8 }, 0.8);
  const drop = gate.out.y === 0 ? 6 : gate.out.y > 0 ? 50 : -5;
  return prop(scene, KEEP, { x: gate.x + gate.out.x * 32, y: gate.y + drop }, gate.out.y === 0 ? 1.05 : 0.9);
}
