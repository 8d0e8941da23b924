/** The fixed vocabulary of the rules. Packs choose from these lists. */

export const TARGETINGS = ["first", "last", "nearest", "strongest", "weakest"] as const;
export const WEAPONS = ["bullet", "missile", "shell", "laser", "beam"] as const;
export const HITS = ["ground", "air", "both"] as const;
export const SIZES = ["mass", "normal", "air", "champion", "boss"] as const;
export const MAP_KINDS = ["road", "random", "pads", "maze", "lanes"] as const;
export const TRIGGERS = [
  "create",
  "attack",
  "damage",
  "kill",
  "rank",
  "hurt",
  "death",
  "enter",
  "periodic",
  "aura",
] as const;
export const STATS = [
  "damage",
  "attackSpeed",
  "range",
  "critChance",
  "critMultiplier",
  "moveSpeed",
  "armour",
  "spellDamageTaken",
  "bounty",
] as const;

/** The attack type that ignores armour, and that immune creeps ignore. */
export const SPELL = "spell";
/** The attack and armour type that is in no damage table, and so always counts in full. */
export const PLAIN = "plain";

export const MAX_RANK = 25;

export type Targeting = (typeof TARGETINGS)[number];
export type WeaponKind = (typeof WEAPONS)[number];
export type Hits = (typeof HITS)[number];
export type Size = (typeof SIZES)[number];
export type MapKind = (typeof MAP_KINDS)[number];
export type Trigger = (typeof TRIGGERS)[number];
export type Stat = (typeof STATS)[number];
