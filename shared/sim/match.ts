import type { Arms } from "../content/arms.ts";
import type { Layout } from "../content/map/layout.ts";
import type { Ability, CarriedAbility } from "../content/schema/ability.ts";
import type { MapRow } from "../content/schema/map.ts";
import type { ModeRow } from "../content/schema/mode.ts";
import type { Pack } from "../content/schema/pack.ts";
import type { CreepSpec, Tables, TowerSpec } from "../content/tables.ts";
import { cellOf } from "../content/units.ts";
import type { Striker } from "../content/words.ts";
import type { Point } from "../math/geometry.ts";
import type { Sentries } from "./actors/sentries.ts";
import type { Budget } from "./budget.ts";
import type { Chronicle } from "./chronicle/chronicle.ts";
import { COST } from "./costs.ts";
import type { GameEvent } from "./events.ts";
import type { LogEntry } from "./orders/order.ts";
import type { Rules } from "./rules.ts";
import type { CreepIndex } from "./space/creep-index.ts";
import { positionAt, type Route } from "./space/trajectory.ts";
import type { Alarms } from "./systems/alarms.ts";
import type { Actor, Buff, Creep, Defender, Fighter, Source, Tower, Wave, World } from "./world.ts";

export interface Settings {
  map: string;
  mode: string;
  seed: number;
  /** The seats at the start. */
  seats: number;
  wallets: "separate" | "shared";
  /** The id of the first tower. A room raises it for a rematch, so that no id is used twice. */
  firstTower: number;
  /** The hero of each of those seats. One that is left out, or null, gets a hero that no one else has. */
  heroes?: (string | null)[];
}

/**
 * Told what changes as it changes, so that a mirror touches nothing else. It must not alter the match, nor call what
 * spends its budget.
 */
export interface Observer {
  /** Also when it spawns, and when it goes. */
  creepChanged?(creep: Creep): void;
  /** Also when it is built, and when it goes. */
  towerChanged?(tower: Tower): void;
  /** Also when it is raised, and when it leaves the world. Walking is no change. */
  fighterChanged?(fighter: Fighter): void;
  damaged?(creep: Creep, source: Source | null, amount: number): void;
  happened?(event: GameEvent): void;
}

/** Who does something to whom. `source` is null when a creep does it; `self` is missing once its tower is sold. */
export interface Cast {
  source: Source | null;
  self?: Actor;
  target?: Actor;
  /** Of the hit that set it off. */
  damage: number;
  /** For a power, its circle. */
  circle?: Point & { radius: number };
  /** What its damage and healing are multiplied by. */
  scale?: number;
  /** For a `struck` ability, whose blow it was. */
  striker?: Source;
}

/** An ability waiting for its turn, and its place among those of its bearer, or of the `buff` that carries it. */
export interface Triggered extends Cast {
  ability: Ability | CarriedAbility;
  slot: number;
  buff?: Buff;
}

/** What a match is played with. It is fixed at the start. */
export interface Terms {
  readonly pack: Pack;
  readonly settings: Settings;
  readonly rules: Rules;
}

/** A world, its log and its chronicle, with what follows from the pack and settings, and indexes that can be rebuilt from them. */
export interface Match extends Terms {
  readonly world: World;
  readonly log: LogEntry[];
  readonly chronicle: Chronicle;
  observer: Observer;
  readonly budget: Budget;

  readonly map: MapRow;
  readonly mode: ModeRow;
  readonly tables: Tables;
  /** For each seat, the tables with its boons. */
  readonly kits: Tables[];
  readonly layout: Layout;

  /** The live creeps, the towers, the fighters and the routes, by id. */
  readonly creeps: Map<number, Creep>;
  readonly towers: Map<number, Tower>;
  readonly fighters: Map<number, Fighter>;
  readonly routes: Map<number, Route>;
  /** The waves that are not yet cleared, by number. */
  readonly waves: Map<number, Wave>;
  /** The towers by `cellKey`. */
  readonly built: Map<number, Tower>;
  readonly creepIndex: CreepIndex;
  readonly sentries: Sentries;
  readonly alarms: Alarms;
  /** Empty between ticks: the abilities that wait for their turn, and where each creep that has gone was last. */
  readonly triggered: Triggered[];
  readonly lastPlaces: Map<number, Point>;
}

/** The number of the wave that wins the match once it is cleared, or 0 if there is none. */
export function lastWave({ map, mode }: Pick<Match, "map" | "mode">): number {
  return mode.endless ? 0 : map.waves.length;
}

/** The tables as this seat has them. */
export function kitOf({ kits, tables }: Match, seat: number): Tables {
  return kits[seat] ?? tables;
}

export function specOf(match: Match, tower: Tower): TowerSpec {
  return kitOf(match, tower.seat).specs[tower.spec]!;
}

export function armsOf(match: Match, { seat, spec }: Defender | Source): Arms {
  return kitOf(match, seat).arms[spec]!;
}

/** The tower or hero behind a source, if it is still there. */
export function defenderOf({ towers, fighters }: Match, { tower: id }: Source): Defender | undefined {
  return id > 0 ? towers.get(id) : fighters.get(id);
}

export function strikerOf({ tower, power }: Source): Striker {
  return power ? "power" : tower < 0 ? "hero" : "tower";
}

export function newExtraId({ world }: Match): number {
  return (world.extrasMade = (world.extrasMade ?? 0) + 1);
}

export function kindOf(match: Match, creep: Creep): CreepSpec {
  return match.tables.creepSpecs[creep.spec]!;
}

export function routeOf(match: Match, creep: Creep): Route {
  return match.routes.get(creep.route)!;
}

export function positionOf(match: Match, creep: Creep, out?: Point): Point {
  return positionAt(routeOf(match, creep), creep, match.world.tick, out);
}

export function placeOf(match: Match, actor: Actor): Point {
  return actor.is === "creep" ? positionOf(match, actor) : actor;
}

/** One number for the cell that holds a point. */
export function cellKey({ width }: Layout, { x, y }: Point): number {
  return cellOf(y) * width + cellOf(x);
}

/** Tells the observer of an event. It counts whether or not anyone is watching. */
export function announce({ budget, observer }: Match, event: GameEvent): void {
  budget.count("events");
  budget.spend(COST.event);
  observer.happened?.(event);
}

export function changed({ observer }: Match, actor: Actor): void {
  if (actor.is === "tower") observer.towerChanged?.(actor);
  else if (actor.is === "creep") observer.creepChanged?.(actor);
  else observer.fighterChanged?.(actor);
}

/** Has an actor's timers looked at no later than this tick. */
export function wakeBy({ alarms }: Match, actor: Actor, tick: number): void {
  if (tick >= actor.wakeAt) return;
  actor.wakeAt = tick;
  if (actor.is === "creep") alarms.set(actor);
}

export function postSentry(match: Match, tower: Tower): void {
  if (!tower.gone) match.sentries.post(tower, specOf(match, tower), match.creepIndex.watchOf(tower));
}

/** A list of buffs is replaced and never changed, which is how a mirror tells that it differs. */
export function setBuffs({ creepIndex, sentries }: Match, actor: Actor, buffs: Buff[]): void {
  const gained = buffs.length - actor.buffs.length;
  if (actor.is === "creep") creepIndex.buffs += gained;
  else if (actor.is === "tower" && !actor.gone) sentries.buffs += gained;
  actor.buffs = buffs;
}
