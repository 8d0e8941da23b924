import type { Biome } from "#shared/content/looks.ts";
import type { TowerSpec } from "#shared/content/tables.ts";
import { CELL, MAX_SEATS } from "#shared/content/units.ts";
import type { Drawing, TowerArt } from "../art/drawing.ts";
import { emblem } from "../art/icons.ts";
import { WHITE } from "../art/kit/palette.ts";
import { rimmed } from "../art/kit/rim.ts";
import { fitToCell } from "../art/towers/fit.ts";
import { towerArt } from "../art/towers/index.ts";

export const EMBLEMS = Array.from({ length: MAX_SEATS }, (_, colour) => emblem(colour));

const towers = new Map<string, TowerArt[]>();

/** The same drawings each time and whatever the boons, since the atlas knows a drawing by its identity. */
export function artOf({ look, tier }: TowerSpec): TowerArt {
  let tiers = towers.get(look);
  if (!tiers) towers.set(look, (tiers = []));
  return (tiers[tier] ??= fitToCell(towerArt(look, tier), tier));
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
    let known = frames.get(frame);
    // A swarm of small things would be all rim.
    if (!known) frames.set(frame, (known = rimmed(frame, colour, width * Math.min(1, frame.height / CELL))));
    return known;
  };
}
