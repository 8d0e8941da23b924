import type { Weapon } from "#shared/content/arms.ts";
import { canHit } from "#shared/content/defences.ts";
import type { ShotLook } from "#shared/content/looks.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { type Missile, newMissile, steer } from "#shared/sim/combat/missile.ts";
import { positionAt, ticksToMeet } from "#shared/sim/space/trajectory.ts";
import { PARTICLES } from "../art/particles.ts";
import { shotArt } from "../art/shots.ts";
import type { CreepView } from "../view/creep-view.ts";
import type { DefenderView } from "../view/cues.ts";
import { FighterView } from "../view/fighter-view.ts";
import { type Line, lineOf } from "../view/piercing.ts";
import { bodyHeight, bodyOf } from "./creeps.ts";
import { burst, muzzleFlash, strike, trail } from "./effects.ts";
import { putRay } from "./marks.ts";
import { drawRay, muzzleOf } from "./rays.ts";
import { overhead, type Scene } from "./scene.ts";
import { poseOf } from "./towers.ts";

const MAX_FORKS = 4;
/** In units: the streak behind a shot that pierces. */
const STREAK = 70;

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
  /** If it pierces. Each creep leaves `met` as it is hit. */
  line?: Line;
}

/** What a creep throws. Its damage is done at once, so it flies fast. */
interface Throw {
  look: ShotLook;
  from: Point;
  to: Point;
  firedAt: number;
}

const THROW_TICKS = 7;

/** Shots in flight. The server sends only who fired at whom; the rest follows from the same functions that it used. */
export class Shots {
  #flights: Flight[] = [];
  #throws: Throw[] = [];

  /** `bouncedAt` is where the shot goes on from, if it does not leave the tower or hero. */
  fired(scene: Scene, shooter: DefenderView, creep: CreepView, tick: number, bouncedAt?: Point): void {
    const { weapon } = shooter.spec;
    if (!weapon || (weapon.kind === "beam" && !bouncedAt)) return;
    const instant = weapon.kind === "laser" || weapon.kind === "beam";
    const ticks = instant ? 0 : ticksToMeet(bouncedAt ?? shooter, weapon.speed, creep.now.route, creep.now, tick);
    const to = aimFor(creep, tick + ticks, weapon.kind === "shell");
    const from = bouncedAt ? { x: bouncedAt.x, y: bouncedAt.y - bodyHeight(creep) } : muzzleOf(shooter, to);
    const flight: Flight = { weapon, creep, from, to, firedAt: tick, ticks };
    if (weapon.pierce > 0) straighten(scene, flight, shooter);
    else if (weapon.kind === "missile") flight.missile = newMissile(from, to, creep.id % 2 === 0 ? 1 : -1);
    else if (instant) flight.forks = splashed(scene, creep, weapon);
    this.#flights.push(flight);
    if (instant && !flight.line) land(scene, weapon, to);
    if (bouncedAt) return;
    if (!(shooter instanceof FighterView)) poseOf(shooter).firedAt = scene.time;
    muzzleFlash(scene, from, to, shotArt(weapon.look).colour);
  }

  thrown(look: ShotLook, from: Point, to: Point, firedAt: number): void {
    this.#throws.push({ look, from, to, firedAt });
  }

  clear(): void {
    this.#flights = [];
    this.#throws = [];
  }

  draw(scene: Scene): void {
    this.#throws = this.#throws.filter((thrown) => drawThrow(scene, thrown));
    this.#flights = this.#flights.filter((flight) => {
      if (flight.line) return drawPiercing(scene, flight, flight.line);
      if (flight.ticks === 0) return drawLaser(scene, flight);
      const flying = flight.missile ? drawMissile(scene, flight, flight.missile) : drawProjectile(scene, flight);
      if (!flying) land(scene, flight.weapon, flight.to);
      return flying;
    });
  }
}

/** Makes it go on through its target, at the height of that creep's body. */
function straighten({ view }: Scene, flight: Flight, shooter: DefenderView): void {
  const { weapon, creep, firedAt, ticks } = flight;
  const line = lineOf(shooter, weapon, aimFor(creep, firedAt + ticks, true), view.creeps.values(), firedAt);
  flight.line = line;
  flight.to = { x: line.end.x, y: line.end.y - bodyHeight(creep) };
  flight.ticks = ticks && (line.length * TICKS_PER_SECOND) / weapon.speed;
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

function land(scene: Scene, weapon: Weapon, to: Point): void {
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

function drawPiercing(scene: Scene, { weapon, from, to, firedAt, ticks }: Flight, { met, length }: Line): boolean {
  const art = shotArt(weapon.look);
  const progress = (scene.view.tick - firedAt) / (ticks || weapon.shown);
  const flown = ticks === 0 ? Infinity : progress * length;
  while (met.length > 0 && met[0]!.along <= flown) land(scene, weapon, bodyOf(met.shift()!.creep));
  if (progress >= 1) return false;
  // It flies along the road, where a file of creeps would hide it all the way.
  const above = overhead(scene);
  if (ticks === 0) {
    drawRay(above, art, from, to, (5 + weapon.shown / 2) * (1 - progress * progress));
    return true;
  }
  const at = between(from, to, progress);
  putRay(scene.actors, between(from, to, Math.max(0, progress - STREAK / length)), at, 5)
    .tinted(art.colour)
    .faded(0.7);
  putShot(above, weapon, at.x, at.y, Math.atan2(to.y - from.y, to.x - from.x));
  return true;
}

function drawThrow(scene: Scene, { look, from, to, firedAt }: Throw): boolean {
  const art = shotArt(look);
  const progress = (scene.view.tick - firedAt) / THROW_TICKS;
  const { x, y } = between(from, to, progress);
  if (progress >= 1) strike(scene, to, art.colour);
  else if (!art.body) drawRay(scene, art, from, to, 6 * (1 - progress));
  else
    scene.defence.put(art.body, x, y - 40 * progress * (1 - progress)).turned(Math.atan2(to.y - from.y, to.x - from.x));
  return progress < 1;
}

function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function drawProjectile(scene: Scene, flight: Flight): boolean {
  const { weapon, from, creep, firedAt, ticks } = flight;
  const progress = (scene.view.tick - firedAt) / ticks;
  const isShell = weapon.kind === "shell";
  if (!isShell) flight.to = aimFor(creep, firedAt + ticks);
  if (progress >= 1) return false;

  const { to } = flight;
  const { x, y } = between(from, to, progress);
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
  scene.defence.put(body ?? PARTICLES.spark, x, y).turned(angle);
  if (weapon.kind !== "bullet" || trails) trail(scene, x, y, colour);
}
