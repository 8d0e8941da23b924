import type { TowerLook } from "#shared/content/looks.ts";
import type { TowerArt } from "../drawing.ts";
import { flak } from "./flak.ts";
import { gun } from "./gun.ts";
import { laser } from "./laser.ts";
import { mortar } from "./mortar.ts";

export const TIERS = 5;

const FAMILIES: Partial<Record<TowerLook, (tier: number) => TowerArt>> = { gun, mortar, flak, laser };

/** `tier` runs from 1 to `TIERS`. */
export function towerArt(look: TowerLook, tier: number): TowerArt {
  return (FAMILIES[look] ?? gun)(Math.min(Math.max(tier, 1), TIERS));
}
