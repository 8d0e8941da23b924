import { type Point, unitAt } from "../sim/geometry.ts";
import { toHundredths } from "../sim/units.ts";
import type { ShotLook, TowerLook } from "./looks.ts";
import type { CreepRow } from "./schema/creep.ts";
import type { ByLevel } from "./schema/fields.ts";
import type { Pack } from "./schema/pack.ts";
import type { TowerRow, WeaponRow } from "./schema/tower.ts";
import type { Hits, WeaponKind } from "./words.ts";

export interface Weapon {
  kind: WeaponKind;
  look: ShotLook;
  hits: Hits;
  speed: number;
  /** Degrees a tick, and the same angle as a unit vector. */
  turn: number;
  turnLimit: Point;
  shown: number;
  splash: { radius: number; share: number }[];
}

/** One level of one tower family, with every by-level list resolved. */
export interface TowerSpec {
  /** Its place in `Tables.specs`. */
  index: number;
  kind: string;
  level: number;
  name: string;
  description: string;
  look: TowerLook;
  /** In hundredths. */
  cost: number;
  range: number;
  cooldown: number;
  damage: number;
  weapon: Weapon;
  /** What it can be upgraded to. */
  next: TowerSpec[];
}

export interface CreepSpec extends CreepRow {
  kind: string;
  flies: boolean;
}

/** A pack in the form that the simulation and the tooltips read. */
export interface Tables {
  specs: TowerSpec[];
  /** The first level of each family. */
  towers: Map<string, TowerSpec>;
  creeps: Map<string, CreepSpec>;
}

export function atLevel<T>(value: ByLevel<T>, level: number): T {
  return Array.isArray(value) ? value[Math.min(level, value.length) - 1]! : value;
}

const compiled = new WeakMap<Pack, Tables>();

/** Compiled once for each pack, and shared by all its matches. */
export function tablesOf(pack: Pack): Tables {
  let tables = compiled.get(pack);
  if (!tables) compiled.set(pack, (tables = compile(pack)));
  return tables;
}

export function findSpec(tables: Tables, kind: string, level: number): TowerSpec | undefined {
  return tables.specs.find((spec) => spec.kind === kind && spec.level === level);
}

function compile(pack: Pack): Tables {
  const tables: Tables = { specs: [], towers: new Map(), creeps: new Map() };
  for (const [kind, row] of Object.entries(pack.towers)) {
    const family = compileFamily(kind, row, tables.specs.length);
    tables.specs.push(...family);
    tables.towers.set(kind, family[0]!);
  }
  for (const [kind, row] of Object.entries(pack.creeps)) {
    tables.creeps.set(kind, { ...row, kind, flies: row.size === "air" });
  }
  return tables;
}

function compileFamily(kind: string, row: TowerRow, firstIndex: number): TowerSpec[] {
  const levels = row.levels.map((numbers, i): TowerSpec => ({
    ...numbers,
    index: firstIndex + i,
    kind,
    level: i + 1,
    name: row.name,
    description: row.description,
    look: row.look,
    cost: toHundredths(numbers.cost),
    weapon: compileWeapon(row.weapon, i + 1),
    next: [],
  }));
  levels.forEach((spec, i) => (spec.next = levels.slice(i + 1, i + 2)));
  return levels;
}

function compileWeapon(row: WeaponRow, level: number): Weapon {
  const turn = atLevel(row.turn, level);
  return {
    kind: row.kind,
    look: row.look,
    hits: atLevel(row.hits, level),
    speed: atLevel(row.speed, level),
    turn,
    turnLimit: unitAt(turn),
    shown: atLevel(row.shown, level),
    splash: row.splash.map((ring) => ({ radius: atLevel(ring.radius, level), share: atLevel(ring.share, level) })),
  };
}
