import type { Weapon } from "#shared/content/tables.ts";
import { distance, type Point } from "#shared/sim/geometry.ts";
import { positionAt, ticksToMeet } from "#shared/sim/trajectory.ts";
import { PARTICLES } from "../art/particles.ts";
import { shotArt } from "../art/shots.ts";
import type { CreepView } from "../view/creep-view.ts";
import type { TowerView } from "../view/cues.ts";
import { bodyHeight, bodyOf } from "./creeps.ts";
import { burst, muzzleFlash, strike } from "./effects.ts";
import { putRay } from "./marks.ts";
import type { Scene } from "./scene.ts";
import { fire } from "./towers.ts";

interface Flight {
  weapon: Weapon;
  creep: CreepView;
  from: Point;
  to: Point;
  firedAt: number;
  endsAt: number;
}

/** Shots in flight. The server sends only who fired at whom; the rest follows from the same functions that it used. */
export class Shots {
  #flights: Flight[] = [];

  fired(scene: Scene, tower: TowerView, creep: CreepView, tick: number): void {
    const { weapon } = tower.spec;
    const { route } = creep.now;
    const ticks = weapon.kind === "laser" ? 0 : ticksToMeet(tower, weapon.speed, route, creep.now, tick);
    const to = positionAt(route, creep.now, tick + ticks);
    if (weapon.kind !== "shell") to.y -= bodyHeight(creep);
    const from = fire(scene, tower, to);
    const flight = { weapon, creep, from, to, firedAt: tick, endsAt: tick + (ticks || weapon.shown) };
    this.#flights.push(flight);
    muzzleFlash(scene, from, to, shotArt(weapon.look).colour);
    if (ticks === 0) land(scene, flight);
  }

  clear(): void {
    this.#flights = [];
  }

  draw(scene: Scene): void {
    const { tick } = scene.view;
    this.#flights = this.#flights.filter((flight) => {
      const progress = (tick - flight.firedAt) / (flight.endsAt - flight.firedAt);
      const isRay = flight.weapon.kind === "laser";
      if (progress < 1) (isRay ? drawRay : drawProjectile)(scene, flight, progress);
      else if (!isRay) land(scene, flight);
      return progress < 1;
    });
  }
}

function land(scene: Scene, { weapon, to }: Flight): void {
  const { colour } = shotArt(weapon.look);
  const radius = weapon.splash.at(-1)?.radius;
  if (radius) burst(scene, to, radius, colour);
  else strike(scene, to, colour);
}

function drawRay({ light }: Scene, { weapon, from, creep }: Flight, progress: number): void {
  const to = bodyOf(creep);
  const width = (4 + weapon.shown / 2) * (1 - progress * progress);
  putRay(light, from, to, width).tinted(shotArt(weapon.look).colour);
  putRay(light, from, to, width / 3);
}

function drawProjectile({ floor, actors }: Scene, { weapon, from, to }: Flight, progress: number): void {
  const x = from.x + (to.x - from.x) * progress;
  const y = from.y + (to.y - from.y) * progress;
  const peak = weapon.kind === "shell" ? Math.min(60, distance(from, to) * 0.4) : 0;
  const rise = peak * 4 * progress * (1 - progress);
  const angle = Math.atan2(to.y - from.y - peak * 4 * (1 - 2 * progress), to.x - from.x);
  if (peak > 0) floor.put(PARTICLES.shadow, x, y + 4).scaled(0.35);
  actors.put(shotArt(weapon.look).body ?? PARTICLES.spark, x, y - rise).turned(angle);
}
