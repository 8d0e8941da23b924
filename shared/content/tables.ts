import { type Point, unitAt } from "../math/geometry.ts";
import { amountOf, atLevel } from "./amounts.ts";
import { deedsOf, isAimed } from "./effects.ts";
import type { TowerLook } from "./looks.ts";
import type { Ability, BuffRow, Effect, Modifier } from "./schema/ability.ts";
import type { CreepRow } from "./schema/creep.ts";
import type { Pack } from "./schema/pack.ts";
import type { BranchRow, TowerRow, WeaponRow } from "./schema/tower.ts";
import { COIN, toHundredths } from "./units.ts";
import type { Hits, Trigger } from "./words.ts";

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
}

/** One level or branch of one tower family. A branch counts as the level after the last. */
export interface TowerSpec {
  /** Its place in `Tables.specs`. */
  index: number;
  kind: string;
  level: number;
  branch?: string;
  name: string;
  description: string;
  look: TowerLook;
  /** Which of its look's drawings it takes: the levels count up, and then the branches. */
  tier: number;
  /** In hundredths. */
  cost: number;
  range: number;
  cooldown: number;
  damage: number;
  hp: number;
  weapon?: Weapon;
  /** Its own, and those that the pack gives for ranks. */
  modifiers: Modifier[];
  abilities: Ability[];
  /** Whether one of them waits for creeps to enter its range. */
  watches: boolean;
  /** It is there to stand in the way: it has no weapon, is not used up, and at most answers a creep that reaches it. */
  isWall: boolean;
  /** It pays its owner at a steady beat. */
  isEarner: boolean;
  /** It destroys itself, as a bomb does. */
  isUsedUp: boolean;
  /** What it can be upgraded to. */
  next: TowerSpec[];
}

export interface CreepSpec extends CreepRow {
  /** Its place in `Tables.creepSpecs`. */
  index: number;
  kind: string;
  flies: boolean;
}

/** A pack in the form that the simulation and the tooltips read. */
export interface Tables {
  specs: TowerSpec[];
  creepSpecs: CreepSpec[];
  /** By id. For towers, the first level of each family. */
  towers: Map<string, TowerSpec>;
  creeps: Map<string, CreepSpec>;
  buffs: Map<string, BuffRow>;
}

const WALL_TRIGGERS: Trigger[] = ["enter", "hurt", "death"];

const compiled = new WeakMap<Pack, Tables>();

/** Compiled once for each pack, and shared by all its matches. */
export function tablesOf(pack: Pack): Tables {
  let tables = compiled.get(pack);
  if (!tables) compiled.set(pack, (tables = compile(pack)));
  return tables;
}

export function findSpec(tables: Tables, tower: { kind: string; level: number; branch?: string }): TowerSpec {
  const branch = tower.branch || undefined;
  return tables.specs.find((spec) => spec.kind === tower.kind && spec.level === tower.level && spec.branch === branch)!;
}

/** Hundredths a second that a tower pays its owner. */
export function incomeOf({ abilities, level }: Pick<TowerSpec, "abilities" | "level">): number {
  let income = 0;
  for (const { on, every, effects } of abilities) {
    if (on !== "periodic") continue;
    for (const effect of effects) income += (amountOf(deedsOf(effect).gold ?? 0, { level, rank: 0 }) * COIN) / every;
  }
  return income;
}

function compile(pack: Pack): Tables {
  const specs = Object.entries(pack.towers).flatMap(([kind, row]) => compileFamily(pack, kind, row));
  specs.forEach((spec, index) => (spec.index = index));
  const creepSpecs = Object.entries(pack.creeps).map(([kind, row], index) => ({
    ...row,
    index,
    kind,
    flies: row.size === "air",
  }));
  return {
    specs,
    creepSpecs,
    towers: new Map(specs.filter((spec) => spec.level === 1).map((spec) => [spec.kind, spec])),
    creeps: new Map(creepSpecs.map((spec) => [spec.kind, spec])),
    buffs: new Map(Object.entries(pack.buffs)),
  };
}

function compileFamily(pack: Pack, kind: string, row: TowerRow): TowerSpec[] {
  function compileStage(stage: TowerRow["levels"][0] & Partial<BranchRow>, tier: number, branch?: string): TowerSpec {
    const level = Math.min(tier, row.levels.length + 1);
    const abilities = withAdded(row.abilities, stage.abilities ?? []);
    const isUsedUp = abilities.some(({ effects }) => effects.some(killsItsBearer));
    return {
      index: 0,
      kind,
      level,
      branch,
      name: stage.name ?? row.name,
      description: stage.description || row.description,
      look: row.look,
      tier,
      cost: toHundredths(stage.cost),
      range: stage.range,
      cooldown: stage.cooldown,
      damage: stage.damage,
      hp: stage.hp,
      weapon: row.weapon && compileWeapon({ ...row.weapon, ...stage.weapon }, level),
      modifiers: [...(pack.ranks?.modifiers ?? []), ...row.modifiers, ...(stage.modifiers ?? [])],
      abilities,
      watches: abilities.some(({ on }) => on === "enter"),
      isWall: !row.weapon && !isUsedUp && abilities.every(({ on }) => WALL_TRIGGERS.includes(on)),
      isEarner: incomeOf({ abilities, level }) > 0,
      isUsedUp,
      next: [],
    };
  }

  const levels = row.levels.map((stage, i) => compileStage(stage, i + 1));
  const branches = Object.entries(row.branches ?? {}).map(([id, stage], i) =>
    compileStage(stage, levels.length + 1 + i, id),
  );
  levels.forEach((spec, i) => (spec.next = i + 1 < levels.length ? [levels[i + 1]!] : branches));
  return [...levels, ...branches];
}

function killsItsBearer(effect: Effect): boolean {
  return isAimed(effect) && effect.to === "self" && deedsOf(effect).kills === true;
}

/** An added ability takes the place of one with its name, and so keeps that one's timer. */
export function withAdded(own: Ability[], added: Ability[]): Ability[] {
  const replaced = own.map((ability) => added.find(({ name }) => name === ability.name) ?? ability);
  return [...replaced, ...added.filter((ability) => !replaced.includes(ability))];
}

function compileWeapon(row: WeaponRow, level: number): Weapon {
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
  };
}
