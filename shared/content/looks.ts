/** The names by which a pack's tables select art. The client has a drawing for each. */

export const TOWER_LOOKS = ["gun", "mortar", "flak", "laser"] as const;
export const CREEP_LOOKS = ["goblin", "wolf", "bat", "ogre"] as const;
export const SHOT_LOOKS = ["bullet", "shell", "flak", "laser"] as const;
export const BIOMES = ["meadow", "desert", "snow", "swamp", "volcano", "lawn", "picnic"] as const;

export type TowerLook = (typeof TOWER_LOOKS)[number];
export type CreepLook = (typeof CREEP_LOOKS)[number];
export type ShotLook = (typeof SHOT_LOOKS)[number];
export type Biome = (typeof BIOMES)[number];
