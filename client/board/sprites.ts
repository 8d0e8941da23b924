import type { Biome } from "#shared/content/looks.ts";
import type { CreepSpec, Tables, TowerSpec } from "#shared/content/tables.ts";
import { CELL, MAX_SEATS } from "#shared/content/units.ts";
import { buffArt } from "../art/buffs.ts";
import { CASINGS } from "../art/conditions.ts";
import { creepArt } from "../art/creeps/index.ts";
import type { Drawing, TowerArt } from "../art/drawing.ts";
import { fallenMarker, rallyFlag } from "../art/fighters/index.ts";
import { TRAIL_ART } from "../art/fighters/looks.ts";
import { emblem, ICONS } from "../art/icons.ts";
import { WHITE } from "../art/kit/palette.ts";
import { rimmed } from "../art/kit/rim.ts";
import { PARTICLES } from "../art/particles.ts";
import { powerArt } from "../art/powers/index.ts";
import { shotArt } from "../art/shots.ts";
import { fitToCell } from "../art/towers/fit.ts";
import { towerArt } from "../art/towers/index.ts";
import { MOWER } from "../art/towers/mower.ts";
import { GLYPHS, MARKS } from "./marks.ts";

export const EMBLEMS = Array.from({ length: MAX_SEATS }, (_, colour) => emblem(colour));

const towers = new Map<string, TowerArt>();

/** The same drawings each time and whatever the boons, since the atlas knows a drawing by its identity. */
export function artOf({ look, tier }: TowerSpec): TowerArt {
  let art = towers.get(look + tier);
  if (!art) towers.set(look + tier, (art = fitToCell(towerArt(look, tier), tier)));
  return art;
}

/** Every creep has a warm rim, which nothing else has: red on bright ground, and pale on dark. */
const RED_RIM = withRim("#f83420", 1.25);
const PALE_RIM = withRim("#ffd2bc", 1.4);
const DARK_BIOMES: readonly Biome[] = ["volcano", "swamp"];

export function asCreep(frame: Drawing, biome: Biome): Drawing {
  return (DARK_BIOMES.includes(biome) ? PALE_RIM : RED_RIM)(frame);
}

/** A fine white rim lifts a hero off the towers that it stands among. */
export const asHero = withRim(WHITE, 0.6);

function withRim(colour: string, width: number): (frame: Drawing) => Drawing {
  const frames = new Map<Drawing, Drawing>();
  return (frame) => {
    // A swarm of small things would be all rim.
    if (!frames.has(frame)) frames.set(frame, rimmed(frame, colour, width * Math.min(1, frame.height / CELL)));
    return frames.get(frame)!;
  };
}

/** A boss that is in no draw is large and comes to few matches, so it is painted only once it is on the board. */
export function isRare({ size, endless }: CreepSpec): boolean {
  return size === "boss" && !endless;
}

export function creepFrames({ look }: CreepSpec, biome: Biome): Drawing[] {
  return creepArt(look).frames.map((frame) => asCreep(frame, biome));
}

/** The drawings that any board of this pack may show. */
export function spritesOf(tables: Tables, biome: Biome): Drawing[] {
  const shots = [...tables.arms.map(({ weapon }) => weapon?.look), ...tables.creepSpecs.map(({ shot }) => shot)];
  const powers = [...tables.powers.values()].map(({ look }) => powerArt(look));
  const hasFighters = tables.heroes.size > 0 || tables.specs.some(({ squad }) => squad);
  return [
    ...tables.specs.map(artOf).flatMap(({ base, turret, fence }) => [base, turret, ...Object.values(fence ?? {})]),
    ...shots.map((look) => look && shotArt(look).body),
    ...tables.creepSpecs.filter((spec) => !isRare(spec)).flatMap((spec) => creepFrames(spec, biome)),
    ...[...tables.buffs.values()].map(({ look }) => buffArt(look).icon),
    ...powers.flatMap(({ icon, ground, piece }) => [icon, ground, piece]),
    ...(hasFighters ? EMBLEMS.flatMap((_, colour) => [rallyFlag(colour), fallenMarker(colour)]) : []),
    ...(tables.heroes.size > 0 ? Object.values(TRAIL_ART) : []),
    MOWER,
    ICONS.skull,
    ICONS.energy,
    ICONS.hidden,
    ICONS.plan,
    ICONS.rest,
    ...Object.values(CASINGS),
    ...Object.values(PARTICLES),
    ...Object.values(MARKS),
    ...GLYPHS.values(),
    ...EMBLEMS,
  ].filter((drawing) => drawing !== undefined);
}
