import type { Weapon } from "../../content/tables.ts";
import { distanceSquared, type Point } from "../../math/geometry.ts";
import { releaseShot } from "../actors/creeps.ts";
import { dealWeaponHit } from "../combat/damage.ts";
import { newMissile, steer } from "../combat/missile.ts";
import { COST } from "../costs.ts";
import { announce, type Match, positionOf, routeOf, specOf } from "../match.ts";
import { creepsWithin } from "../space/search.ts";
import { positionAt, ticksToMeet } from "../space/trajectory.ts";
import { type Creep, NEVER, type Shot } from "../world.ts";
import { nearestFresh } from "./targeting.ts";

type Charge = Pick<Shot, "source" | "damage" | "critical" | "bounced">;

function weaponOf(match: Match, { source }: Charge): Weapon {
  return specOf(match, source).weapon!;
}

function targetOf(match: Match, shot: Shot): Creep | undefined {
  const target = match.creeps.get(shot.target);
  if (!target) releaseShot(match, shot);
  return target;
}

export function launch(match: Match, from: Point, target: Creep, charge: Charge): void {
  const { world } = match;
  match.budget.spend(COST.shot);
  const { kind, speed } = weaponOf(match, charge);
  const route = routeOf(match, target);
  const flight = kind === "laser" || kind === "beam" ? 0 : ticksToMeet(from, speed, route, target, world.tick);
  const aim = positionAt(route, target, world.tick + flight);
  const shot: Shot = {
    source: charge.source,
    // A shell follows no one: it bursts where it was aimed.
    target: kind === "shell" ? 0 : target.id,
    damage: charge.damage,
    critical: charge.critical,
    bounced: charge.bounced,
    x: aim.x,
    y: aim.y,
    landsAt: kind === "missile" ? NEVER : world.tick + flight,
    missile: kind === "missile" ? newMissile(from, aim, target.id % 2 === 0 ? 1 : -1) : null,
  };
  if (flight === 0) land(match, shot);
  else world.shots.push(shot);
}

export function flyShots(match: Match): void {
  const { world } = match;
  let landed = false;
  for (const shot of world.shots) {
    if (shot.missile && guide(match, shot)) shot.landsAt = world.tick;
    if (shot.landsAt > world.tick) continue;
    land(match, shot);
    landed = true;
  }
  if (landed) world.shots = world.shots.filter((shot) => shot.landsAt > world.tick);
}

/** Returns whether the missile has arrived. */
function guide(match: Match, shot: Shot): boolean {
  const { tick } = match.world;
  const { speed } = weaponOf(match, shot);
  const missile = shot.missile!;
  match.budget.spend(COST.missile);
  const target = targetOf(match, shot);
  if (!target) return steer(missile, speed, shot, shot);
  const route = routeOf(match, target);
  const goal = positionAt(route, target, tick + ticksToMeet(missile, speed, route, target, tick));
  return steer(missile, speed, goal, positionOf(match, target));
}

function land(match: Match, shot: Shot): void {
  const weapon = weaponOf(match, shot);
  const target = targetOf(match, shot);
  const at = target ? positionOf(match, target) : shot;
  if (target) {
    const damage = Math.round(Math.min(dealWeaponHit(match, shot.source, target, shot.damage, weapon.attack), 1e9));
    if (shot.critical && damage > 0)
      announce(match, { type: "critical", tick: match.world.tick, creep: target.id, damage });
  }
  if (weapon.splash.length > 0) splash(match, shot, weapon, at, target);
  if (target && shot.bounced.length < weapon.bounce.count) bounce(match, shot, weapon, at, target);
}

function splash(match: Match, shot: Shot, { splash: rings, hits, attack }: Weapon, at: Point, struck?: Creep): void {
  const outer = rings.at(-1)!;
  for (const creep of creepsWithin(match, at, outer.radius, hits)) {
    if (creep === struck) continue;
    match.budget.spend(COST.locate);
    const away = distanceSquared(at, positionOf(match, creep));
    const ring = rings.find(({ radius }) => away <= radius * radius) ?? outer;
    dealWeaponHit(match, shot.source, creep, shot.damage * ring.share, attack);
  }
}

function bounce(match: Match, shot: Shot, weapon: Weapon, at: Point, struck: Creep): void {
  const bounced = [...shot.bounced, struck.id];
  const next = nearestFresh(match, at, weapon, bounced);
  if (!next) return;
  const { source } = shot;
  const [x, y] = [Math.round(at.x), Math.round(at.y)];
  announce(match, { type: "bounce", tick: match.world.tick, tower: source.tower, creep: next.id, x, y });
  launch(match, at, next, { source, damage: shot.damage * (1 - weapon.bounce.loss), critical: false, bounced });
}
