import { type Point, unitAt } from "../math/geometry.ts";
import { atLevel } from "./amounts.ts";
import type { Ability, Modifier } from "./schema/ability.ts";
import type { WeaponRow } from "./schema/tower.ts";
import type { Hits } from "./words.ts";

/** What a tower and a hero have in common: all that their blows and abilities are worked out from. */
export interface Arms {
  /** Its place in `Tables.arms`. */
  index: number;
  kind: string;
  level: number;
  name: string;
  description: string;
  range: number;
  cooldown: number;
  damage: number;
  hp: number;
  weapon?: Weapon;
  /** Its own and, for a tower, those that the pack gives for ranks. */
  modifiers: Modifier[];
  abilities: Ability[];
  /** Whether one of them waits for creeps to enter its range. */
  watches: boolean;
}

export interface Weapon extends Pick<
  WeaponRow,
  "kind" | "look" | "attack" | "reach" | "ramp" | "critChance" | "critMultiplier"
> {
  hits: Hits;
  speed: number;
  /** Degrees a tick, and the same angle as a unit vector. */
  turn: number;
  turnLimit: Point;
  shown: number;
  targets: number;
  splash: { radius: number; share: number }[];
  bounce: { count: number; loss: number; range: number };
  elements: readonly string[];
  /** With 0, a shot follows its target. */
  pierce: number;
  minRange: number;
}

export function watchesWith(abilities: Ability[]): boolean {
  return abilities.some(({ on }) => on === "enter");
}

export function canPierce(kind: Weapon["kind"]): boolean {
  return kind === "bullet" || kind === "laser";
}

export function compileWeapon(row: WeaponRow, level: number): Weapon {
  const turn = atLevel(row.turn, level);
  const { count = 0, loss = 0, range = 0 } = row.bounce ?? {};
  return {
    kind: row.kind,
    look: row.look,
    attack: row.attack,
    reach: row.reach,
    ramp: row.ramp,
    critChance: row.critChance,
    critMultiplier: row.critMultiplier,
    hits: atLevel(row.hits, level),
    speed: atLevel(row.speed, level),
    turn,
    turnLimit: unitAt(turn),
    shown: atLevel(row.shown, level),
    targets: atLevel(row.targets, level),
    splash: row.splash.map((ring) => ({ radius: atLevel(ring.radius, level), share: atLevel(ring.share, level) })),
    bounce: { count: atLevel(count, level), loss: atLevel(loss, level), range: atLevel(range, level) },
    elements: row.element ? [row.element] : [],
    pierce: canPierce(row.kind) ? atLevel(row.pierce, level) : 0,
    minRange: atLevel(row.minRange, level),
  };
}
