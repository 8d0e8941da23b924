import type { Weapon } from "#shared/content/arms.ts";
import { canHit } from "#shared/content/defences.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { direction, distance, type Point } from "#shared/math/geometry.ts";
import { HALF_WIDTH, PIERCING_REACH } from "#shared/sim/combat/piercing.ts";
import { positionAt } from "#shared/sim/space/trajectory.ts";
import type { CreepView } from "./creep-view.ts";
import type { DefenderView } from "./cues.ts";

/** The way of a shot that goes straight on, as far as the creeps' present trajectories tell. */
export interface Line {
  end: Point;
  length: number;
  /** Those that it goes through, the nearest first, and how far along it each is. */
  met: { creep: CreepView; along: number }[];
}

/** It leaves at `tick`, and ends at its full reach or in the last creep that it can go through. */
export function lineOf(
  shooter: DefenderView,
  weapon: Weapon,
  aim: Point,
  creeps: Iterable<CreepView>,
  tick: number,
): Line {
  const heading = direction(shooter, aim);
  const reach = Math.max(shooter.range, distance(shooter, aim)) * PIERCING_REACH;
  const ticksAUnit = weapon.kind === "laser" ? 0 : TICKS_PER_SECOND / weapon.speed;
  const passed: Line["met"] = [];
  for (const creep of creeps) {
    const away = distance(shooter, creep);
    if (away > reach + HALF_WIDTH || !canHit(weapon.hits, creep.spec)) continue;
    const { x, y } = positionAt(creep.now.route, creep.now, tick + away * ticksAUnit);
    const [dx, dy] = [x - shooter.x, y - shooter.y];
    const along = dx * heading.x + dy * heading.y;
    if (along > 0 && Math.abs(dx * heading.y - dy * heading.x) <= HALF_WIDTH) passed.push({ creep, along });
  }
  const met = passed.sort((a, b) => a.along - b.along).slice(0, weapon.pierce);
  const length = met.length === weapon.pierce ? met.at(-1)!.along : reach;
  return { end: { x: shooter.x + heading.x * length, y: shooter.y + heading.y * length }, length, met };
}
