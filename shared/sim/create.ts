import type { Pack } from "../content/schema/pack.ts";
import { tablesOf } from "../content/tables.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { cellKey, type Match, type Settings } from "./match.ts";
import type { LogEntry } from "./orders.ts";
import { planRerouting, reroute } from "./rerouting.ts";
import { newSeat } from "./seats.ts";
import { resolveAbilities } from "./systems/abilities.ts";
import { planWave } from "./systems/waves.ts";
import { addTower } from "./towers.ts";
import { Traffic } from "./traffic.ts";
import { routeThrough } from "./trajectory.ts";
import { toHundredths } from "./units.ts";
import { NEVER, type World } from "./world.ts";

export function createMatch(pack: Pack, settings: Settings): Match {
  const layout = layoutOf(pack.maps[settings.map]!, settings.seed);
  const match = assemble(pack, settings, layout, newWorld(pack, settings, layout), []);
  planWave(match);
  for (const { tower, at } of match.map.towers) {
    addTower(match, match.tables.towers.get(tower)!, 0, { x: at[0], y: at[1] }, pack.towers[tower]!.targeting);
  }
  if (layout.kind === "maze") reroute(match, planRerouting(match)!);
  resolveAbilities(match);
  return match;
}

/** Continues a match from a copy of its world. The match takes over `world` and `log`. */
export function restoreMatch(pack: Pack, settings: Settings, world: World, log: LogEntry[] = []): Match {
  return assemble(pack, settings, layoutOf(pack.maps[settings.map]!, settings.seed), world, log);
}

function assemble(pack: Pack, settings: Settings, layout: Layout, world: World, log: LogEntry[]): Match {
  return {
    pack,
    settings,
    world,
    log,
    observer: {},
    map: pack.maps[settings.map]!,
    mode: pack.modes[settings.mode]!,
    tables: tablesOf(pack),
    layout,
    creeps: byId(world.creeps),
    towers: byId(world.towers),
    routes: byId(world.routes),
    built: new Map(world.towers.map((tower) => [cellKey(layout, tower), tower])),
    traffic: new Traffic(world),
    triggered: [],
  };
}

function byId<T extends { id: number }>(entities: T[]): Map<number, T> {
  return new Map(entities.map((entity) => [entity.id, entity]));
}

function newWorld(pack: Pack, settings: Settings, layout: Layout): World {
  const mode = pack.modes[settings.mode]!;
  const gold = toHundredths(mode.gold);
  return {
    tick: 0,
    phase: "playing",
    random: settings.seed >>> 0,
    lives: mode.lives,
    score: 0,
    seats: Array.from({ length: settings.seats }, () => newSeat(gold)),
    share: gold,
    incomeAt: NEVER,
    wave: 0,
    waves: [],
    upcoming: [],
    nextWaveAt: NEVER,
    routes: layout.routes.flatMap((corners, i) => [
      routeThrough(2 * i, corners),
      routeThrough(2 * i + 1, [corners[0]!, corners.at(-1)!]),
    ]),
    entries: layout.routes.map((_, i) => ({ ground: 2 * i, air: 2 * i + 1 })),
    mowers: pack.maps[settings.map]!.mowers ? layout.routes.map((_, entry) => ({ entry, startedAt: NEVER })) : [],
    towers: [],
    creeps: [],
    shots: [],
    routesLaid: 2 * layout.routes.length,
    towersBuilt: 0,
    creepsSpawned: 0,
  };
}
