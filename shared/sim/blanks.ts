import { type Creep, type Fighter, NEVER, type Tower, type World } from "./world.ts";

/**
 * The world and its actors start from these, with every optional field there and `undefined`, and none is ever deleted.
 * All of one kind then share one layout in the JavaScript engine, which reads that faster than a mix. Each is written
 * out whole, as a plain literal is the surest way to one layout. JSON and the hash both pass over what is `undefined`.
 */

type Blank<T> = { [Field in keyof Required<T>]: T[Field] };

export function blankCreep(): Blank<Creep> {
  return {
    is: "creep",
    id: 0,
    gone: false,
    spec: 0,
    distance: 0,
    since: 0,
    speed: 0,
    route: 0,
    hp: 0,
    isHidden: undefined,
    buffs: [],
    arrivesAt: NEVER,
    wakeAt: NEVER,
    stunnedUntil: 0,
    maxHp: 0,
    barrier: undefined,
    target: 0,
    readyAt: 0,
    wave: 0,
    entry: 0,
    timers: [],
    counts: undefined,
    isUnpaid: undefined,
    breaksAt: undefined,
    crossing: undefined,
  };
}

export function blankTower(): Blank<Tower> {
  return {
    is: "tower",
    gone: false,
    wakeAt: NEVER,
    readyAt: 0,
    seat: 0,
    spec: 0,
    buffs: [],
    range: 0,
    target: 0,
    targeting: "first",
    prefers: undefined,
    id: 0,
    x: 0,
    y: 0,
    rank: 0,
    heading: { x: 1, y: 0 },
    streak: 0,
    hp: 0,
    stunnedUntil: 0,
    timers: [],
    counts: undefined,
    near: [],
    paid: [],
    kills: 0,
    dealt: undefined,
    experience: 0,
    rally: undefined,
  };
}

export function blankFighter(): Blank<Fighter> {
  return {
    is: "fighter",
    gone: false,
    wakeAt: NEVER,
    readyAt: 0,
    seat: 0,
    spec: 0,
    buffs: [],
    range: 0,
    target: 0,
    targeting: "first",
    id: 0,
    x: 0,
    y: 0,
    backAt: 0,
    mendsAt: 0,
    walk: null,
    isMarching: false,
    holding: [],
    barracks: 0,
    post: { x: 0, y: 0 },
    rank: 0,
    heading: { x: 1, y: 0 },
    streak: 0,
    hp: 0,
    stunnedUntil: 0,
    timers: [],
    counts: undefined,
    near: [],
  };
}

export function blankWorld(): Blank<World> {
  return {
    tick: 0,
    phase: "playing",
    limit: undefined,
    random: 0,
    lives: 0,
    score: 0,
    seats: [],
    share: 0,
    incomeAt: NEVER,
    wave: 0,
    waves: [],
    upcoming: [],
    nextWaveAt: NEVER,
    routes: [],
    entries: [],
    mowers: [],
    towers: [],
    creeps: [],
    shots: [],
    routesLaid: 0,
    towersBuilt: 0,
    creepsSpawned: 0,
    team: undefined,
    fighters: undefined,
    zones: undefined,
    traps: undefined,
    extrasMade: undefined,
    purchases: undefined,
    buildsUndone: undefined,
  };
}

/** The same data, in the layout of the blanks. JSON gives each object only the fields that it has. */
export function reshaped(stored: World): World {
  return Object.assign(blankWorld(), stored, {
    towers: stored.towers.map((tower) => Object.assign(blankTower(), tower)),
    creeps: stored.creeps.map((creep) => Object.assign(blankCreep(), creep)),
    fighters: stored.fighters?.map((fighter) => Object.assign(blankFighter(), fighter)),
  });
}
