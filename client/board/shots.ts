import type { Weapon } from "#shared/content/arms.ts";
import { canHit } from "#shared/content/defences.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { type Missile, newMissile, steer } from "#shared/sim/combat/missile.ts";
import { positionAt, ticksToMeet } from "#shared/sim/space/trajectory.ts";
import { PARTICLES } from "../art/particles.ts";
import { shotArt } from "../art/shots.ts";
import type { CreepView } from "../view/creep-view.ts";
import type { TowerView } from "../view/cues.ts";
import { bodyHeight, bodyOf } from "./creeps.ts";
import { burst, muzzleFlash, strike, trail } from "./effects.ts";
import { drawRay } from "./rays.ts";
import type { Scene } from "./scene.ts";
import { aimAt, poseOf } from "./towers.ts";

const MAX_FORKS = 4;

interface Flight {
  weapon: Weapon;
  creep: CreepView;
  from: Point;
  to: Point;
  firedAt: number;
  ticks: number;
  missile?: Missile;
  /** Some of the creeps that a laser splashes, which it is seen to fork to. */
  forks?: CreepView[];
}

/** Shots in flight. The server sends only who fired at whom; the rest follows from the same functions that it used. */
export class Shots {
  #flights: Flight[] = [];

  /** `bouncedAt` is where the shot goes on from, if it does not leave the tower. */
  fired(scene: Scene, tower: TowerView, creep: CreepView, tick: number, bouncedAt?: Point): void {
    const { weapon } = tower.spec;
    if (!weapon) return;
    const instant = weapon.kind === "laser" || weapon.kind === "beam";
    const ticks = instant ? 0 : ticksToMeet(bouncedAt ?? tower, weapon.speed, creep.now.route, creep.now, tick);
    const to = aimFor(creep, tick + ticks, weapon.kind === "shell");
    const from = bouncedAt ? { x: bouncedAt.x, y: bouncedAt.y - bodyHeight(creep) } : aimAt(tower, to);
    const missile = weapon.kind === "missile" ? newMissile(from, to, creep.id % 2 === 0 ? 1 : -1) : undefined;
    const flight = {
      weapon,
      creep,
      from,
      to,
      firedAt: tick,
      ticks,
      missile,
      forks: instant ? splashed(scene, creep, weapon) : undefined,
    };
    this.#flights.push(flight);
    if (instant) land(scene, flight);
    if (bouncedAt) return;
    poseOf(tower).firedAt = scene.time;
    muzzleFlash(scene, from, to, shotArt(weapon.look).colour);
  }

  clear(): void {
    this.#flights = [];
  }

  draw(scene: Scene): void {
    this.#flights = this.#flights.filter((flight) => {
      if (flight.ticks === 0) return drawLaser(scene, flight);
      const flying = flight.missile ? drawMissile(scene, flight, flight.missile) : drawProjectile(scene, flight);
      if (!flying) land(scene, flight);
      return flying;
    });
  }
}

function splashed({ view }: Scene, struck: CreepView, { splash, hits }: Weapon): CreepView[] | undefined {
  const radius = splash.at(-1)?.radius;
  if (!radius) return undefined;
  const isCaught = (creep: CreepView): boolean =>
    creep !== struck && canHit(hits, creep.spec) && distance(creep, struck) <= radius;
  return [...view.creeps.values()].filter(isCaught).slice(-MAX_FORKS);
}

/** Where a creep will be seen at a tick, or was seen last. */
function aimFor(creep: CreepView, tick: number, ground = false): Point {
  const at = positionAt(creep.now.route, creep.now, Math.min(tick, creep.goneAt));
  return ground ? at : { x: at.x + creep.stray.x, y: at.y + creep.stray.y - bodyHeight(creep) };
}

function land(scene: Scene, { weapon, to }: Flight): void {
  const { colour } = shotArt(weapon.look);
  const radius = weapon.splash.at(-1)?.radius;
  if (radius) burst(scene, to, radius, colour, weapon.kind === "shell");
  else strike(scene, to, colour);
}

/** Each of these returns whether the shot is still to be seen. */

function drawLaser(scene: Scene, { weapon, from, creep, firedAt, forks }: Flight): boolean {
  const progress = (scene.view.tick - firedAt) / weapon.shown;
  if (progress >= 1) return false;
  const width = (4 + weapon.shown / 2) * (1 - progress * progress);
  drawRay(scene, shotArt(weapon.look), from, bodyOf(creep), width);
  for (const other of forks ?? []) drawRay(scene, shotArt(weapon.look), bodyOf(creep), bodyOf(other), width * 0.6);
  return true;
}

function drawProjectile(scene: Scene, flight: Flight): boolean {
  const { weapon, from, creep, firedAt, ticks } = flight;
  const progress = (scene.view.tick - firedAt) / ticks;
  const isShell = weapon.kind === "shell";
  if (!isShell) flight.to = aimFor(creep, firedAt + ticks);
  if (progress >= 1) return false;

  const { to } = flight;
  const x = from.x + (to.x - from.x) * progress;
  const y = from.y + (to.y - from.y) * progress;
  const peak = isShell ? Math.min(60, distance(from, to) * 0.4) : 0;
  const rise = peak * 4 * progress * (1 - progress);
  const heading = Math.atan2(to.y - from.y - peak * 4 * (1 - 2 * progress), to.x - from.x);
  if (isShell) scene.floor.put(PARTICLES.shadow, x, y + 4).scaled(0.35);
  putShot(scene, weapon, x, y - rise, weapon.bounce.count > 0 ? scene.view.tick * 0.9 : heading);
  return true;
}

function drawMissile(scene: Scene, flight: Flight, missile: Missile): boolean {
  const { weapon, creep, firedAt } = flight;
  const flown = scene.view.tick - firedAt;
  while (missile.age + 1 <= flown) {
    const tick = firedAt + missile.age + 1;
    flight.to = aimFor(creep, tick);
    const goal = aimFor(creep, tick + ticksToMeet(missile, weapon.speed, creep.now.route, creep.now, tick));
    if (steer(missile, weapon.speed, goal, flight.to)) return false;
  }
  const onward = ((flown - missile.age) * weapon.speed) / TICKS_PER_SECOND;
  const { x, y, heading } = missile;
  putShot(scene, weapon, x + heading.x * onward, y + heading.y * onward, Math.atan2(heading.y, heading.x));
  return true;
}

function putShot(scene: Scene, weapon: Weapon, x: number, y: number, angle: number): void {
  const { body, colour, trails } = shotArt(weapon.look);
  scene.actors.put(body ?? PARTICLES.spark, x, y).turned(angle);
  if (weapon.kind !== "bullet" || trails) trail(scene, x, y, colour);
}
