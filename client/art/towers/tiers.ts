import type { Drawing, Pen } from "../drawing.ts";
import type { Cylinder } from "../kit/building.ts";
import { GOLD, IRON, MARBLE, STEEL, STONE, WOOD } from "../kit/palette.ts";
import { drawing } from "../kit/shapes.ts";

/** What a tier is built of. All families share it, so a tier reads the same on each. */
export interface Material {
  wall: string;
  texture: Cylinder["texture"];
  trim: string;
}

const MATERIALS = [
  { wall: WOOD, texture: "planks", trim: IRON },
  { wall: STONE, texture: "stonework", trim: WOOD },
  { wall: "#9aa5b5", texture: "stonework", trim: STEEL },
  { wall: IRON, texture: "stonework", trim: GOLD },
  { wall: MARBLE, texture: "stonework", trim: GOLD },
] as const;

/** The entry of a list for a tier counted from 1. A tier past its end gets the last. */
export function byTier<T>(tier: number, entries: readonly [T, ...T[]]): T {
  return entries[Math.min(tier, entries.length) - 1] ?? entries[0];
}

export function materialOf(tier: number): Material {
  return byTier<Material>(tier, MATERIALS);
}

/** The base of a tower that reaches `up` units above the middle of its cell. */
export function towerBase(up: number, paint: (pen: Pen) => void): Drawing {
  return drawing(21, up, 21, 18, paint);
}
