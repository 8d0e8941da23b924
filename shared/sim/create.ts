import { type Layout, layOutWithin } from "../content/map/layout.ts";
import type { Pack } from "../content/schema/pack.ts";
import { tablesOf } from "../content/tables.ts";
import { toHundredths } from "../content/units.ts";
import { Sentries } from "./actors/sentries.ts";
import { addTower, clearAwayTowers } from "./actors/towers.ts";
import { blankWorld, reshaped } from "./blanks.ts";
import { Budget } from "./budget.ts";
import { type Chronicle, newChronicle } from "./chronicle/chronicle.ts";
import { kitsOf } from "./heroes/boons.ts";
import { raiseFirstHeroes } from "./heroes/heroes.ts";
import { cellKey, type Match, postSentry, type Settings, type Terms } from "./match.ts";
import type { LogEntry } from "./orders/order.ts";
import { newSeat } from "./orders/seats.ts";
import { CURRENT_RULES, type Rules } from "./rules.ts";
import { CreepIndex } from "./space/creep-index.ts";
import { reroute } from "./space/rerouting.ts";
import { routeThrough } from "./space/trajectory.ts";
import { resolveAbilities } from "./systems/abilities.ts";
import { Alarms } from "./systems/alarms.ts";
import { planWave } from "./systems/waves.ts";
import { promiseCatchUp } from "./team/income.ts";
import { checkSizes, withinBudget } from "./within-budget.ts";
import { NEVER, type World } from "./world.ts";

export function createMatch(pack: Pack, settings: Settings, rules: Rules = CURRENT_RULES): Match {
  const terms = { pack, settings, rules };
  const { layout, sizes } = layOut(terms);
  const match = assemble(terms, layout, newWorld(terms, layout), []);
  withinBudget(match, () => {
    match.budget.hold("layout", sizes.layout);
    match.budget.hold("routes", sizes.routes);
    setUp(match);
  });
  return match;
}

function setUp(match: Match): void {
  const { pack, map, tables, layout } = match;
  planWave(match);
  promiseCatchUp(match);
  raiseFirstHeroes(match);
  for (const { tower, at } of map.towers) {
    addTower(match, tables.towers.get(tower)!, 0, { x: at[0], y: at[1] }, pack.towers[tower]!.targeting);
  }
  if (layout.kind === "maze") reroute(match);
  resolveAbilities(match);
  clearAwayTowers(match);
  checkSizes(match);
}

/** Continues a match from a copy of its world. The match takes over `log`, `chronicle` and the parts of `world`. */
export function restoreMatch(terms: Terms, world: World, log: LogEntry[] = [], chronicle?: Chronicle): Match {
  return assemble(terms, layOut(terms).layout, reshaped(world), log, chronicle);
}

function layOut({ pack, settings, rules }: Terms): ReturnType<typeof layOutWithin> {
  return layOutWithin(pack.maps[settings.map]!, settings.seed, rules.limits);
}

function assemble(
  { pack, settings, rules }: Terms,
  layout: Layout,
  world: World,
  log: LogEntry[],
  chronicle = newChronicle(world),
): Match {
  const match: Match = {
    pack,
    settings,
    rules,
    world,
    log,
    chronicle,
    observer: {},
    budget: new Budget(world),
    map: pack.maps[settings.map]!,
    mode: pack.modes[settings.mode]!,
    tables: tablesOf(pack),
    kits: kitsOf(pack, world),
    layout,
    creeps: byId(world.creeps),
    towers: byId(world.towers),
    fighters: byId(world.fighters ?? []),
    routes: byId(world.routes),
    waves: new Map(world.waves.map((wave) => [wave.number, wave])),
    built: new Map(world.towers.map((tower) => [cellKey(layout, tower), tower])),
    creepIndex: new CreepIndex(world),
    sentries: new Sentries(),
    alarms: new Alarms(),
    triggered: [],
    lastPlaces: new Map(),
  };
  for (const tower of world.towers) postSentry(match, tower);
  return match;
}

function byId<T extends { id: number }>(entities: T[]): Map<number, T> {
  return new Map(entities.map((entity) => [entity.id, entity]));
}

function newWorld({ pack, settings, rules }: Terms, layout: Layout): World {
  const mode = pack.modes[settings.mode]!;
  const share = toHundredths(mode.gold);
  const weighing = rules.weighsTeam ? { team: { most: 0, tooLate: false, earnsUntil: 0 } } : {};
  return Object.assign(blankWorld(), weighing, {
    random: settings.seed >>> 0,
    lives: mode.lives,
    seats: Array.from({ length: settings.seats }, () => newSeat({ ...weighing, share })),
    share,
    routes: layout.routes.flatMap((corners, i) => [
      routeThrough(2 * i, corners),
      routeThrough(2 * i + 1, [corners[0]!, corners.at(-1)!]),
    ]),
    entries: layout.routes.map((_, i) => ({ ground: 2 * i, air: 2 * i + 1 })),
    mowers: pack.maps[settings.map]!.mowers ? layout.routes.map((_, entry) => ({ entry, startedAt: NEVER })) : [],
    routesLaid: 2 * layout.routes.length,
  });
}
