import { type Match, positionOf } from "./match.ts";
import type { Creep, Wave } from "./world.ts";

/** However long an endless match runs, hit points stay within what the wire's 32-bit floats can hold. */
const MAX_HP = 1e30;

export function addCreep(match: Match, kind: string, wave: Wave, route: number, distance: number): Creep {
  const { world } = match;
  const spec = match.tables.creeps.get(kind)!;
  const hp = Math.min(spec.hp * wave.strength, MAX_HP);
  const creep: Creep = {
    id: ++world.creepsSpawned,
    kind,
    wave: wave.number,
    route,
    distance,
    since: world.tick,
    speed: spec.speed,
    hp,
    maxHp: hp,
    gone: false,
  };
  wave.alive++;
  world.creeps.push(creep);
  match.creeps.set(creep.id, creep);
  match.observer.creepChanged?.(creep);
  return creep;
}

export function waveOf({ world }: Match, creep: Creep): Wave {
  return world.waves.find((wave) => wave.number === creep.wave)!;
}

/** Takes a creep out of play. Systems may be walking the list, so it stays there until `sweepCreeps`. */
export function removeCreep(match: Match, creep: Creep): void {
  creep.gone = true;
  waveOf(match, creep).alive--;
  match.creeps.delete(creep.id);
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
