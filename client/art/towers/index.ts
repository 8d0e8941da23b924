import type { TowerLook } from "#shared/content/looks.ts";
import type { TowerArt } from "../drawing.ts";
import { archer } from "./archer.ts";
import { ballista } from "./ballista.ts";
import { barracks } from "./barracks.ts";
import { beam } from "./beam.ts";
import { cannon } from "./cannon.ts";
import { crypt } from "./crypt.ts";
import { drum } from "./drum.ts";
import { fire } from "./fire.ts";
import { flak } from "./flak.ts";
import { glowcap, mint, puffball, pumpkin, snapdragon } from "./garden.ts";
import { glaive } from "./glaive.ts";
import { gun } from "./gun.ts";
import { ice } from "./ice.ts";
import { lantern } from "./lantern.ts";
import { laser } from "./laser.ts";
import { lightning } from "./lightning.ts";
import { mine } from "./mine.ts";
import { missile } from "./missile.ts";
import { monster } from "./monster.ts";
import { mortar } from "./mortar.ts";
import { scorpion } from "./scorpion.ts";
import { thorn } from "./thorn.ts";
import { trapper } from "./trapper.ts";
import { wall } from "./wall.ts";

export const TIERS = 5;

const FAMILIES: Record<TowerLook, (tier: number) => TowerArt> = {
  gun,
  mortar,
  flak,
  laser,
  fire,
  ice,
  lightning,
  missile,
  beam,
  glaive,
  archer,
  ballista,
  drum,
  mine,
  wall,
  crypt,
  cannon,
  thorn,
  monster,
  glowcap,
  mint,
  puffball,
  pumpkin,
  snapdragon,
  barracks,
  trapper,
  scorpion,
  lantern,
};

/** `tier` runs from 1 to `TIERS`. */
export function towerArt(look: TowerLook, tier: number): TowerArt {
  return FAMILIES[look](Math.min(Math.max(tier, 1), TIERS));
}
