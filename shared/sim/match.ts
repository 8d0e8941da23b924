import type { MapRow } from "../content/schema/map.ts";
import type { ModeRow, Pack } from "../content/schema/pack.ts";
import type { CreepSpec, Tables, TowerSpec } from "../content/tables.ts";
import type { GameEvent } from "./events.ts";
import type { Point } from "./geometry.ts";
import type { Layout } from "./layout.ts";
import type { LogEntry } from "./orders.ts";
import { positionAt, type Route } from "./trajectory.ts";
import type { Creep, Source, Tower, World } from "./world.ts";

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

/** Told what changes as it changes, so that a mirror touches nothing else. It must not alter the match. */
export interface Observer {
  /** Also when it spawns, and when it goes. */
  creepChanged?(creep: Creep): void;
  /** Also when it is built, and when it goes. */
  towerChanged?(tower: Tower): void;
  damaged?(creep: Creep, source: Source, amount: number): void;
  happened?(event: GameEvent): void;
}

/** A world and its log, with what follows from the pack and settings, and indexes that can be rebuilt from them. */
export interface Match {
  readonly pack: Pack;
  readonly settings: Settings;
  readonly world: World;
  readonly log: LogEntry[];
  observer: Observer;

  readonly map: MapRow;
  readonly mode: ModeRow;
  readonly tables: Tables;
  readonly layout: Layout;

  /** The live creeps, the towers and the routes, by id. */
  readonly creeps: Map<number, Creep>;
  readonly towers: Map<number, Tower>;
  readonly routes: Map<number, Route>;
}

export function specOf(match: Match, tower: Tower | Source): TowerSpec {
  return match.tables.specs[tower.spec]!;
}

export function kindOf(match: Match, creep: Creep): CreepSpec {
  return match.tables.creeps.get(creep.kind)!;
}

export function routeOf(match: Match, creep: Creep): Route {
  return match.routes.get(creep.route)!;
}

export function positionOf(match: Match, creep: Creep, out?: Point): Point {
  return positionAt(routeOf(match, creep), creep, match.world.tick, out);
}
