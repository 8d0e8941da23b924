import { rowOf } from "./choices.ts";
import type { Modifier } from "./schema/ability.ts";
import type { Pack } from "./schema/pack.ts";
import type { CreepSpec } from "./tables.ts";
import { type Hits, SPELL } from "./words.ts";

/** What a kind of creep makes of an attack. The simulation, the tooltips and the bots all ask here. */

/** The share of a hit that gets through any shield. */
const LEAST_SHARE = 0.1;

export function canHit(hits: Hits, creep: CreepSpec): boolean {
  return hits === "both" || creep.flies === (hits === "air");
}

export function typeFactor({ damageTable }: Pack, attack: string, creep: CreepSpec): number {
  if (attack === SPELL) return creep.spellImmune ? 0 : 1;
  const row = rowOf(damageTable, attack);
  return (row && rowOf(row, creep.armour)) ?? 1;
}

export function afterShield(damage: number, creep: CreepSpec): number {
  return Math.max(damage - creep.shield, damage * LEAST_SHARE);
}

export function countsAgainst({ against }: Modifier, creep: CreepSpec): boolean {
  return against.includes(creep.size) || against.includes(creep.category ?? "");
}
