import type { Weapon } from "../../content/arms.ts";
import { TICKS_PER_SECOND } from "../../content/units.ts";
import type { Point } from "../../math/geometry.ts";
import { releaseShot } from "../actors/creeps.ts";
import { type Charge, strike } from "../combat/impact.ts";
import { newMissile, steer } from "../combat/missile.ts";
import { pierce, straighten } from "../combat/piercing.ts";
import { COST } from "../costs.ts";
import { announce, armsOf, type Match, positionOf, routeOf } from "../match.ts";
import { positionAt, ticksToMeet } from "../space/trajectory.ts";
import { type Creep, NEVER, type Shot } from "../world.ts";
import { nearestFresh } from "./targeting.ts";

/** The others land at once. */
const FLYING: readonly Weapon["kind"][] = ["bullet", "missile", "shell"];

function weaponOf(match: Match, { source }: Charge): Weapon {
  return armsOf(match, source).weapon!;
}

function targetOf(match: Match, shot: Shot): Creep | undefined {
  const target = match.creeps.get(shot.target);
  if (!target) releaseShot(match, shot);
  return target;
}

export function launch(match: Match, from: Point, target: Creep, charge: Charge): void {
  const { world } = match;
  match.budget.spend(COST.shot);
  const weapon = weaponOf(match, charge);
  const { kind, speed } = weapon;
  const route = routeOf(match, target);
  const flight = FLYING.includes(kind) ? ticksToMeet(from, speed, route, target, world.tick) : 0;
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
  if (weapon.pierce > 0) straighten(match, shot, from);
  if (flight > 0) world.shots.push(shot);
  else if (shot.line) pierce(match, shot, weapon, Infinity);
  else land(match, shot);
}

export function flyShots(match: Match): void {
  const { world } = match;
  let landed = false;
  for (const shot of world.shots) {
    if (shot.missile && guide(match, shot)) shot.landsAt = world.tick;
    if (shot.line) pierce(match, shot, weaponOf(match, shot), weaponOf(match, shot).speed / TICKS_PER_SECOND);
    if (shot.landsAt > world.tick) continue;
    if (!shot.line) land(match, shot);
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
  strike(match, shot, weapon, at, target);
  if (target && shot.bounced.length < weapon.bounce.count) bounce(match, shot, weapon, at, target);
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
