/** The fixed vocabulary of the rules. Packs choose from these lists. */

export const TARGETINGS = ["first", "last", "nearest", "strongest", "weakest"] as const;
export const WEAPONS = ["bullet", "missile", "shell", "laser", "beam", "melee", "trap"] as const;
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
  "struck",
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

/** What a creep can be immune to. */
export const HOLDS = ["slow", "stun", "push", "block"] as const;
/** What can be behind a blow. A soldier's is its barracks'. */
export const STRIKERS = ["tower", "hero", "power"] as const;

/** The top rank of a pack that names none, and the highest that one can name. */
export const MAX_RANK = 25;
export const HIGHEST_RANK = 50;
/** A hero gains so many ranks each time that the creeps gain their first wave's hit points again, up to a top. */
export const HERO_RANKS_A_GROWTH = 4;
export const TOP_HERO_RANK = 250;
/** The most that one buff adds to a creep's speed. They multiply, so without a bound enough of them would overflow. */
export const MOST_HASTE = 100;

export type Targeting = (typeof TARGETINGS)[number];
export type WeaponKind = (typeof WEAPONS)[number];
export type Hits = (typeof HITS)[number];
export type Size = (typeof SIZES)[number];
export type MapKind = (typeof MAP_KINDS)[number];
export type Trigger = (typeof TRIGGERS)[number];
export type Hold = (typeof HOLDS)[number];
export type Striker = (typeof STRIKERS)[number];
export type Stat = (typeof STATS)[number];
