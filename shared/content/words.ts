/** The fixed vocabulary of the rules. Packs choose from these lists. */

export const TARGETINGS = ["first", "last", "nearest", "strongest", "weakest"] as const;
export const WEAPONS = ["bullet", "shell", "laser"] as const;
export const HITS = ["ground", "air", "both"] as const;
export const SIZES = ["mass", "normal", "air", "champion", "boss"] as const;

export type Targeting = (typeof TARGETINGS)[number];
export type WeaponKind = (typeof WEAPONS)[number];
export type Hits = (typeof HITS)[number];
export type Size = (typeof SIZES)[number];
