import type { Biome } from "#shared/content/looks.ts";
import { centreOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Drawing, Pen } from "../drawing.ts";
import { gardenProps, isGarden } from "./garden.ts";
import { forecourt } from "./keep.ts";
import { ANT_HILL, COOKIE, shutAntHill } from "./landmarks.ts";
import { chance, jitter, pick } from "./noise.ts";
import { eachCell, type Gate, onEdge, outwards, prop, type Prop, type Scene, terrainAt, UNDERFOOT } from "./scene.ts";
import { THEMES } from "./themes.ts";
import { wildProps } from "./wilds.ts";

/** Paints all that stands up from the ground. */
export function paintScenery(scene: Scene): void {
  const ends = isGarden(scene)
    ? gardenProps(scene)
    : [
        ...scene.entries.flatMap((gate) => entryProps(scene, gate)),
        ...scene.exits.flatMap((gate) => exitProps(scene, gate)),
      ];
  const props = [...wildProps(scene), ...cellProps(scene), ...ends];
  for (const each of props.sort((a, b) => a.y - b.y)) each.paint();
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

/** What creeps come out of at a gate. */
interface Entrance {
  art: Drawing;
  /** Paints what closes it, about the same origin. */
  shut: (pen: Pen) => void;
  at: Point;
  scale: number;
}

export function entrance(biome: Biome, gate: Gate): Entrance {
  if (biome === "picnic")
    return { art: ANT_HILL, shut: shutAntHill, at: outwards(gate, 32), scale: onEdge(gate) ? 1 : 0.8 };
  const { x, y, out } = gate;
  const { lair } = THEMES[biome];
  const art = out.x === 0 ? lair.south : out.x < 0 ? lair.east : lair.west;
  const [drop, scale] = !onEdge(gate) ? [6, 0.55] : out.y === 0 ? [7, 1] : out.y > 0 ? [52, 0.85] : [-9, 0.95];
  return { art, shut: (pen) => lair.shut(pen, -out.x), at: { x: x + out.x * 21, y: y + drop }, scale };
}

function entryProps(scene: Scene, gate: Gate): Prop[] {
  const { art, at, scale } = entrance(scene.layout.biome, gate);
  const mouth = prop(scene, art, at, scale);
  if (scene.layout.biome === "picnic") return [mouth];
  return [{ ...prop(scene, scene.theme.lair.blight, outwards(gate, 12), scale), y: UNDERFOOT }, mouth];
}

function exitProps(scene: Scene, gate: Gate): Prop[] {
  if (scene.layout.biome === "picnic") return [prop(scene, COOKIE, outwards(gate, 34), onEdge(gate) ? 0.9 : 0.85)];
  const { x, y, out } = gate;
  const [drop, scale] = !onEdge(gate) ? [8, 0.6] : out.y === 0 ? [-2, 1] : out.y > 0 ? [54, 0.85] : [-13, 0.85];
  const sill = { x: x + out.x * 43, y: y + drop };
  const yard = { x: x + out.x * 32, y: out.y > 0 ? y + 16 : sill.y + 5 };
  return [
    { ...prop(scene, forecourt(scene.theme.stone), yard, scale), y: UNDERFOOT },
    prop(scene, scene.theme.keep, sill, scale),
  ];
}
