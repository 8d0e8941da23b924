import { distanceSquared, type Point } from "../geometry.ts";
import { type Match, positionOf, routeOf, specOf } from "../match.ts";
import { creepsWithin } from "../search.ts";
import { positionAt, ticksToMeet } from "../trajectory.ts";
import type { Creep, Shot, Source } from "../world.ts";
import { hit } from "./damage.ts";

export function launch(match: Match, source: Source, from: Point, target: Creep, damage: number): void {
  const { world } = match;
  const { weapon } = specOf(match, source);
  const route = routeOf(match, target);
  const flight = weapon.kind === "laser" ? 0 : ticksToMeet(from, weapon.speed, route, target, world.tick);
  const { x, y } = positionAt(route, target, world.tick + flight);
  // A shell follows no one: it bursts where it was aimed.
  const shot: Shot = {
    source,
    target: weapon.kind === "shell" ? 0 : target.id,
    damage,
    x,
    y,
    landsAt: world.tick + flight,
  };
  if (flight === 0) land(match, shot);
  else world.shots.push(shot);
}

export function flyShots(match: Match): void {
  const { world } = match;
  let landed = false;
  for (const shot of world.shots) {
    if (shot.landsAt > world.tick) continue;
    land(match, shot);
    landed = true;
  }
  if (landed) world.shots = world.shots.filter((shot) => shot.landsAt > world.tick);
}

function land(match: Match, shot: Shot): void {
  const { splash, hits } = specOf(match, shot.source).weapon;
  const target = match.creeps.get(shot.target);
  const at = target ? positionOf(match, target) : shot;
  if (target) hit(match, shot.source, target, shot.damage);

  const outer = splash.at(-1);
  if (!outer) return;
  for (const creep of creepsWithin(match, at, outer.radius, hits)) {
    if (creep === target) continue;
    const away = distanceSquared(at, positionOf(match, creep));
    const ring = splash.find(({ radius }) => away <= radius * radius) ?? outer;
    hit(match, shot.source, creep, shot.damage * ring.share);
  }
}
