import { type Layout, layoutOf } from "../content/map/layout.ts";
import type { Pack } from "../content/schema/pack.ts";
import { tablesOf } from "../content/tables.ts";
import { toHundredths } from "../content/units.ts";
import { addTower } from "./actors/towers.ts";
import { Budget } from "./budget.ts";
import { cellKey, type Match, type Settings, type Terms } from "./match.ts";
import type { LogEntry } from "./orders/order.ts";
import { newSeat } from "./orders/seats.ts";
import { CURRENT_RULES, type Rules } from "./rules.ts";
import { CreepIndex } from "./space/creep-index.ts";
import { planRerouting, reroute } from "./space/rerouting.ts";
import { routeThrough } from "./space/trajectory.ts";
import { resolveAbilities } from "./systems/abilities.ts";
import { planWave } from "./systems/waves.ts";
import { NEVER, type World } from "./world.ts";

export function createMatch(pack: Pack, settings: Settings, rules: Rules = CURRENT_RULES): Match {
  const layout = layoutOf(pack.maps[settings.map]!, settings.seed);
  const match = assemble({ pack, settings, rules }, layout, newWorld(pack, settings, layout), []);
  planWave(match);
  for (const { tower, at } of match.map.towers) {
    addTower(match, match.tables.towers.get(tower)!, 0, { x: at[0], y: at[1] }, pack.towers[tower]!.targeting);
  }
  if (layout.kind === "maze") reroute(match, planRerouting(match)!);
  resolveAbilities(match);
  return match;
}

/** Continues a match from a copy of its world. The match takes over `world` and `log`. */
export function restoreMatch(terms: Terms, world: World, log: LogEntry[] = []): Match {
  const { pack, settings } = terms;
  return assemble(terms, layoutOf(pack.maps[settings.map]!, settings.seed), world, log);
}

function assemble({ pack, settings, rules }: Terms, layout: Layout, world: World, log: LogEntry[]): Match {
  return {
    pack,
    settings,
    rules,
    world,
    log,
    observer: {},
    budget: new Budget(world),
    map: pack.maps[settings.map]!,
    mode: pack.modes[settings.mode]!,
    tables: tablesOf(pack),
    layout,
    creeps: byId(world.creeps),
    towers: byId(world.towers),
    routes: byId(world.routes),
    built: new Map(world.towers.map((tower) => [cellKey(layout, tower), tower])),
    creepIndex: new CreepIndex(world),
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
