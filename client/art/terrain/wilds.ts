import { CELL, cellOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import { glow } from "../kit/paint.ts";
import { COTTAGE, isGarden, PAVEMENT } from "./garden.ts";
import { chance, jitter, pick, swell } from "./noise.ts";
import { beyond, outwards, prop, type Prop, type Scene, terrainAt, UNDERFOOT } from "./scene.ts";

/** The distance between the trees beyond the map, and between its set pieces, in units. */
const SPACING = { x: 25, y: 19 };
const SIGHT_SPACING = { x: 330, y: 135 };

/** All that stands beyond the map: groves and glades, and set pieces in their clearings. */
export function wildProps(scene: Scene): Prop[] {
  const { pen, layout, area, theme } = scene;
  const sites = sitesOf(scene);
  const props = sites.flatMap(({ x, y }, index): Prop[] => [
    { y: UNDERFOOT, paint: () => glow(pen, x, y, 52, theme.ground, 0.55, 0.7) },
    prop(scene, theme.sights[(index + layout.width) % theme.sights.length]!, { x, y }),
  ]);
  for (let row = Math.floor(area.top / SPACING.y) - 1; row * SPACING.y < area.top + area.height + 50; row++) {
    const first = Math.floor(area.left / SPACING.x) - 2;
    for (let column = first; column * SPACING.x < area.left + area.width + 25; column++) {
      const x = (column + (row & 1) / 2) * SPACING.x + jitter(column, row, 54, 7);
      const y = row * SPACING.y + jitter(column, row, 55, 6);
      if (!isWild(scene, x, y) || sites.some((site) => Math.hypot(x - site.x, y - site.y - 12) < 43)) continue;
      const distance = beyond(layout, x, y - 12);
      const roll = chance(column, row, 59);
      const growth = swell(column / 2.6, row / 3, 65) + Math.min(0.25, distance / 400) - theme.glades;
      const gloom = Math.min(4, Math.floor(distance / 48 + chance(column, row, 58) * 0.9));
      if (growth > 0) {
        // Like grows near like, so the wood falls into groves.
        const kind = (swell(column / 4, row / 4, 56) * 0.9 + chance(column, row, 57) * 0.35) % 1;
        const scale = 0.85 + Math.min(0.42, distance / 110, growth * 1.4) + roll * 0.22;
        props.push(prop(scene, pick(theme.wilds, kind), { x, y }, scale, gloom));
      } else if (roll < 0.6 || beyond(layout, x, y) < 32) {
        // Scrub is thick along the edge, to show where building ends.
        props.push(prop(scene, pick(theme.scrub, chance(column, row, 57)), { x, y }, 0.55 + roll * 0.4, gloom));
      }
    }
  }
  return props;
}

/** Where set pieces stand. They ring the map, nearest first, and do not depend on the window. */
function sitesOf(scene: Scene): Point[] {
  const [width, height] = [scene.layout.width * CELL, scene.layout.height * CELL];
  const spots: Point[] = [];
  for (const reach of isGarden(scene) ? [170] : [58, 190]) {
    for (let y = 25; y < height + 30; y += SIGHT_SPACING.y / 6) {
      spots.push({ x: -reach - chance(y, reach, 66) * 22, y });
      spots.push({ x: width + reach + chance(y, reach, 67) * 22, y: height + 40 - y });
    }
    for (let x = 190; x < width; x += SIGHT_SPACING.x) {
      spots.push({ x: x + jitter(x, reach, 68, 30), y: 32 - reach }, { x: width - x, y: height + reach + 4 });
    }
  }
  const sites: Point[] = [];
  for (const { x, y } of spots) {
    const fits = [-34, 0, 34].every((aside) => isWild(scene, x + aside, y + 10) && isWild(scene, x + aside, y - 14));
    if (fits && sites.every((site) => Math.hypot(x - site.x, y - site.y) > SIGHT_SPACING.y)) sites.push({ x, y });
  }
  return sites;
}

/** Whether a tree that stands here leaves the map, its rivers and its gates in view. */
function isWild(scene: Scene, x: number, y: number): boolean {
  const { layout, entries, exits } = scene;
  if (beyond(layout, x, y) < 7 || beyond(layout, x, y - 24) < 7) return false;
  const wet = (dx: number, dy: number): boolean => terrainAt(layout, cellOf(x + dx), cellOf(y + dy)) === "water";
  if (wet(-9, 0) || wet(9, 0) || wet(0, -18)) return false;
  if (isGarden(scene)) {
    const east = x - layout.width * CELL;
    const byCottage = x < 0 && x > -COTTAGE && y > -10 && y < layout.height * CELL + 48;
    return !byCottage && (east < -8 || east > PAVEMENT + 12);
  }
  return [...entries, ...exits].every((gate) => {
    const middle = outwards(gate, 38);
    return Math.hypot(x - middle.x, y - 12 - middle.y) > 46;
  });
}
