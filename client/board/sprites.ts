import type { Tables, TowerSpec } from "#shared/content/tables.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { buffArt } from "../art/buffs.ts";
import { CASINGS } from "../art/conditions.ts";
import { creepArt } from "../art/creeps/index.ts";
import type { Drawing, TowerArt } from "../art/drawing.ts";
import { fallenMarker, rallyFlag } from "../art/fighters/index.ts";
import { emblem, ICONS } from "../art/icons.ts";
import { PARTICLES } from "../art/particles.ts";
import { powerArt } from "../art/powers/index.ts";
import { shotArt } from "../art/shots.ts";
import { towerArt } from "../art/towers/index.ts";
import { MOWER } from "../art/towers/mower.ts";
import { GLYPHS, MARKS } from "./marks.ts";

export const EMBLEMS = Array.from({ length: MAX_SEATS }, (_, colour) => emblem(colour));

const towers = new Map<string, TowerArt>();

/** The same drawings each time and whatever the boons, since the atlas knows a drawing by its identity. */
export function artOf({ look, tier }: TowerSpec): TowerArt {
  let art = towers.get(look + tier);
  if (!art) towers.set(look + tier, (art = towerArt(look, tier)));
  return art;
}

/** The drawings that any board of this pack may show. */
export function spritesOf(tables: Tables): Drawing[] {
  const shots = [...tables.arms.map(({ weapon }) => weapon?.look), ...tables.creepSpecs.map(({ shot }) => shot)];
  const powers = [...tables.powers.values()].map(({ look }) => powerArt(look));
  const hasFighters = tables.heroes.size > 0 || tables.specs.some(({ squad }) => squad);
  return [
    ...tables.specs.flatMap((spec) => [artOf(spec).base, artOf(spec).turret]),
    ...shots.map((look) => look && shotArt(look).body),
    ...tables.creepSpecs.flatMap(({ look }) => creepArt(look).frames),
    ...[...tables.buffs.values()].map(({ look }) => buffArt(look).icon),
    ...powers.flatMap(({ icon, ground, piece }) => [icon, ground, piece]),
    ...(hasFighters ? EMBLEMS.flatMap((_, colour) => [rallyFlag(colour), fallenMarker(colour)]) : []),
    MOWER,
    ICONS.skull,
    ICONS.energy,
    ICONS.plan,
    ICONS.rest,
    ...Object.values(CASINGS),
    ...Object.values(PARTICLES),
    ...Object.values(MARKS),
    ...GLYPHS.values(),
    ...EMBLEMS,
  ].filter((drawing) => drawing !== undefined);
}
