import type { Layout } from "../content/map/layout.ts";
import type { Ability } from "../content/schema/ability.ts";
import type { MapRow } from "../content/schema/map.ts";
import type { ModeRow, Pack } from "../content/schema/pack.ts";
import type { CreepSpec, Tables, TowerSpec } from "../content/tables.ts";
import { cellOf } from "../content/units.ts";
import type { Point } from "../math/geometry.ts";
import type { Budget } from "./budget.ts";
import { COST } from "./costs.ts";
import type { GameEvent } from "./events.ts";
import type { LogEntry } from "./orders/order.ts";
import type { Rules } from "./rules.ts";
import type { CreepIndex } from "./space/creep-index.ts";
import { positionAt, type Route } from "./space/trajectory.ts";
import type { Actor, Creep, Source, Tower, Wave, World } from "./world.ts";

export interface Settings {
  map: string;
  mode: string;
  seed: number;
  /** The seats at the start. */
  seats: number;
  wallets: "separate" | "shared";
  /** The id of the first tower. A room raises it for a rematch, so that no id is used twice. */
  firstTower: number;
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
}

/** An ability waiting for its turn, and its place among its bearer's abilities. */
export interface Triggered extends Cast {
  ability: Ability;
  slot: number;
}

/** What a match is played with. It is fixed at the start. */
export interface Terms {
  readonly pack: Pack;
  readonly settings: Settings;
  readonly rules: Rules;
}

/** A world and its log, with what follows from the pack and settings, and indexes that can be rebuilt from them. */
export interface Match extends Terms {
  readonly world: World;
  readonly log: LogEntry[];
  observer: Observer;
  readonly budget: Budget;

  readonly map: MapRow;
  readonly mode: ModeRow;
  readonly tables: Tables;
  readonly layout: Layout;

  /** The live creeps, the towers and the routes, by id. */
  readonly creeps: Map<number, Creep>;
  readonly towers: Map<number, Tower>;
  readonly routes: Map<number, Route>;
  /** The waves that are not yet cleared, by number. */
  readonly waves: Map<number, Wave>;
  /** The towers by `cellKey`. */
  readonly built: Map<number, Tower>;
  readonly creepIndex: CreepIndex;
  /** Empty between ticks: the abilities that wait for their turn, and where each creep that has gone was last. */
  readonly triggered: Triggered[];
  readonly lastPlaces: Map<number, Point>;
}

export function specOf(match: Match, tower: Tower | Source): TowerSpec {
  return match.tables.specs[tower.spec]!;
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
  return actor.is === "tower" ? actor : positionOf(match, actor);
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
  else observer.creepChanged?.(actor);
}
