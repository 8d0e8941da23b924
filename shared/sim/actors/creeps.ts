import { TICKS_PER_SECOND } from "../../content/units.ts";
import { trigger, windTimers } from "../combat/triggers.ts";
import { type Match, positionOf, routeOf } from "../match.ts";
import { type Birth, type Creep, NEVER, type Wave } from "../world.ts";

/** However long an endless match runs, hit points stay within what the wire's 32-bit floats can hold. */
export const MAX_HP = 1e30;

export function addCreep(match: Match, wave: Wave, birth: Birth): Creep {
  const { world } = match;
  const spec = match.tables.creepSpecs[birth.spec]!;
  const hp = Math.min(spec.hp * birth.strength, MAX_HP);
  const creep: Creep = {
    is: "creep",
    id: ++world.creepsSpawned,
    spec: birth.spec,
    hp,
    gone: false,
    buffs: [],
    stunnedUntil: 0,
    timers: [],
    wakeAt: NEVER,
    readyAt: 0,
    target: 0,
    wave: wave.number,
    entry: birth.entry,
    route: birth.route,
    distance: 0,
    since: 0,
    speed: 0,
    arrivesAt: NEVER,
    maxHp: hp,
  };
  wave.alive++;
  world.creeps.push(creep);
  match.creeps.set(creep.id, creep);
  setCourse(match, creep, birth.route, birth.distance, spec.speed);
  match.creepIndex.add(creep, world.tick);
  windTimers(match, creep);
  trigger(match, "create", creep);
  return creep;
}

/** Starts a new trajectory at this tick. */
export function setCourse(match: Match, creep: Creep, route: number, distance: number, speed: number): void {
  const { tick } = match.world;
  creep.route = route;
  creep.distance = distance;
  creep.since = tick;
  creep.speed = speed;
  const left = routeOf(match, creep).length - distance;
  creep.arrivesAt = speed > 0 ? Math.min(NEVER, tick + Math.ceil((left * TICKS_PER_SECOND) / speed)) : NEVER;
  match.observer.creepChanged?.(creep);
}

export function waveOf({ world }: Match, creep: Creep): Wave {
  return world.waves.find((wave) => wave.number === creep.wave)!;
}

/** Takes a creep out of play. Systems may be walking the list, so it stays there until `sweepCreeps`. */
export function removeCreep(match: Match, creep: Creep): void {
  creep.gone = true;
  waveOf(match, creep).alive--;
  match.creeps.delete(creep.id);
  match.creepIndex.remove(creep);
  match.observer.creepChanged?.(creep);
  for (const shot of match.world.shots) {
    if (shot.target !== creep.id) continue;
    shot.target = 0;
    positionOf(match, creep, shot);
  }
}

export function sweepCreeps({ world, creeps }: Match): void {
  if (world.creeps.length > creeps.size) world.creeps = world.creeps.filter((creep) => !creep.gone);
}
