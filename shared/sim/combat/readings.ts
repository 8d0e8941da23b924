import { amountOf, type Grade, UNGRADED } from "../../content/amounts.ts";
import type { Tables, TowerSpec } from "../../content/tables.ts";
import { TICKS_PER_SECOND } from "../../content/units.ts";
import type { Stat } from "../../content/words.ts";
import type { Tower } from "../world.ts";
import { factor, rateFactor, sumOf } from "./stats.ts";

/** A tower's numbers as they stand, for people to read. Nothing here changes a match or spends its budget. */

/** A buff, with its caster's level and rank. Its numbers are multiplied by `scale` and by `stacks`. */
export interface BuffReading extends Grade {
  kind: string;
  scale: number;
  stacks: number;
  /** The key of the tower or hero that cast it. A creep's has none. */
  from?: string;
}

/** What the synced state leaves out of a tower, as it would cost every client bytes all the time. */
export interface TowerReading {
  /** Not under rules that keep no count. */
  dealt?: number;
  buffs: BuffReading[];
}

export function readTower({ dealt, buffs }: Tower): TowerReading {
  return {
    ...(dealt !== undefined && { dealt: Math.round(dealt) }),
    buffs: buffs.map(({ kind, source, scale = 1, stacks = 1 }) => {
      const { level, rank } = source ?? UNGRADED;
      return { kind, level, rank, scale, stacks, ...(source && { from: String(source.tower) }) };
    }),
  };
}

export interface LiveStats {
  /** Of one attack, against any creep. */
  damage: number;
  /** Attacks a second. */
  rate: number;
  range: number;
  critChance: number;
  critMultiplier: number;
}

/** `spec` comes from its owner's tables, and so has their boons. `height` is the bonus of the ground that it stands on. */
export function liveStats(
  tables: Tables,
  spec: TowerSpec,
  rank: number,
  buffs: readonly BuffReading[],
  height = 0,
): LiveStats {
  const grade = { level: spec.level, rank };
  const bonus = (stat: Stat): number =>
    buffs.reduce(
      (sum, buff) => sum + sumOf(tables.buffs.get(buff.kind)!.modifiers, stat, buff) * buff.scale * buff.stacks,
      sumOf(spec.modifiers, stat, grade),
    );
  const { critChance = 0, critMultiplier = 0 } = spec.weapon ?? {};
  return {
    damage: spec.damage * factor(bonus("damage")),
    // Nothing attacks twice in a tick.
    rate: TICKS_PER_SECOND * Math.min(1, rateFactor(bonus("attackSpeed")) / spec.cooldown),
    range: spec.range * factor(bonus("range") + height),
    critChance: Math.min(1, Math.max(0, amountOf(critChance, grade) + bonus("critChance"))),
    critMultiplier: amountOf(critMultiplier, grade) + bonus("critMultiplier"),
  };
}
