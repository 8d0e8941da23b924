/** The names by which a pack's tables select art. The client has a drawing for each. */

const words = <const T extends readonly string[]>(...list: T): T => list;

export const TOWER_LOOKS = words(
  ...words("gun", "mortar", "flak", "laser"),
  ...words("fire", "ice", "lightning", "missile", "beam", "glaive", "archer"),
  ...words("ballista", "drum", "mine", "wall", "crypt", "cannon", "thorn"),
  ...words("snapdragon", "glowcap", "pumpkin", "mint", "puffball", "monster"),
  ...words("barracks", "trapper", "scorpion", "lantern"),
);

export const CREEP_LOOKS = words(
  ...words("goblin", "wolf", "bat", "ogre"),
  ...words("kobold", "orc", "fox", "crow", "rat", "knight", "golem", "warden", "troll", "shaman"),
  ...words("slime", "droplet", "boar", "skeleton", "wyvern", "minotaur", "giant", "lich", "treant"),
  ...words("snail", "caterpillar", "beetle", "rabbit", "mole", "ant", "ladybird", "roach"),
  ...words("shade", "moth", "slinger", "wraith", "ram", "crystal", "stalker", "drummer", "sapper"),
  ...words("colossus", "colossus-warded", "colossus-molten"),
  ...words("snatch", "snatch-afoot", "barnacle", "barnacle-cracked", "murk"),
  ...words("vesper", "vesper-kindled", "vesper-ablaze"),
);

export const SHOT_LOOKS = words(
  ...words("bullet", "shell", "flak", "laser"),
  ...words("fireball", "meteor", "frost", "bolt", "holy", "missile", "beam", "sunray", "glaive", "arrow"),
  ...words("spear", "skull", "cannonball", "dart", "seed", "leaf", "goo"),
  ...words("spikes", "jaws", "landmine", "lance", "rail", "flamewave", "gust", "splash", "stone"),
);

export const BUFF_LOOKS = words(
  ...words("chill", "dread", "bleed", "burn", "brittle", "drag", "tether", "sunder", "plague", "curse", "toll"),
  ...words("snare", "haste", "might", "farsight", "rage", "sprint", "bark", "mint"),
  ...words("oiled", "soaked", "frozen", "huddled", "smouldering", "marked", "hallowed", "magnetised", "revealed"),
  ...words("favour", "overclock", "ward", "cracked", "guard", "scorched", "ablaze", "rime", "hurried"),
  ...words("gallop", "fog", "numb"),
);

export const HERO_LOOKS = words(
  ...words("knight", "falconer", "healer", "engineer", "pyromancer", "frostwitch", "tidecaller", "stormcaller"),
);

export const SOLDIER_LOOKS = words("militia", "footman", "paladin", "berserker");

export const POWER_LOOKS = words(
  ...words("challenge", "earthshaker", "mark", "arrows", "sanctuary", "dawn", "oil", "overclock"),
  ...words("meteor", "embers", "freeze", "hail", "downpour", "gale", "thunderbolt", "lodestone"),
);

export const BOON_LOOKS = words(
  ...words("sword", "shield", "heart", "boot", "hourglass", "burst", "arrow", "chain", "star", "eye"),
  ...words("flame", "snowflake", "bolt", "drop", "skull", "banner"),
);

export const BIOMES = words("meadow", "desert", "snow", "swamp", "volcano", "coast", "autumn", "lawn", "picnic");

export type TowerLook = (typeof TOWER_LOOKS)[number];
export type CreepLook = (typeof CREEP_LOOKS)[number];
export type ShotLook = (typeof SHOT_LOOKS)[number];
export type BuffLook = (typeof BUFF_LOOKS)[number];
export type HeroLook = (typeof HERO_LOOKS)[number];
export type SoldierLook = (typeof SOLDIER_LOOKS)[number];
export type PowerLook = (typeof POWER_LOOKS)[number];
export type BoonLook = (typeof BOON_LOOKS)[number];
export type Biome = (typeof BIOMES)[number];
