import type { Weapon } from "../../content/arms.ts";
import { direction, distance, type Point } from "../../math/geometry.ts";
import { COST } from "../costs.ts";
import { defenderOf, type Match, positionOf } from "../match.ts";
import { creepsWithin } from "../space/search.ts";
import { NEVER, type Shot } from "../world.ts";
import { strike } from "./impact.ts";

/** A shot that goes straight on, and hits what it meets. */

/** In units: how near it must pass a creep. */
export const HALF_WIDTH = 10;
/** How far it flies, as a share of its tower's range. The page draws it as far. */
export const PIERCING_REACH = 1.3;

/** Turns a shot that would have followed its target into one that leaves `from` towards where that was aimed. */
export function straighten(match: Match, shot: Shot, from: Point): void {
  const range = Math.max(defenderOf(match, shot.source)?.range ?? 0, distance(from, shot));
  shot.line = { heading: direction(from, shot), left: range * PIERCING_REACH };
  Object.assign(shot, { x: from.x, y: from.y, target: 0, landsAt: NEVER });
}

/** Flies on by up to `stride` units. Once it is spent, `landsAt` is this tick. */
export function pierce(match: Match, shot: Shot, weapon: Weapon, stride: number): void {
  const { heading, left } = shot.line!;
  const half = Math.min(stride, left) / 2;
  const middle = { x: shot.x + heading.x * half, y: shot.y + heading.y * half };
  const near = creepsWithin(match, middle, half + 2 * HALF_WIDTH, weapon.hits);
  match.budget.spend(COST.missile + COST.locate * near.length);
  const met = near
    .map((creep) => {
      const at = positionOf(match, creep);
      const [dx, dy] = [at.x - middle.x, at.y - middle.y];
      return { creep, at, along: dx * heading.x + dy * heading.y, aside: dx * heading.y - dy * heading.x };
    })
    .filter(({ along, aside }) => Math.abs(along) <= half + HALF_WIDTH && Math.abs(aside) <= HALF_WIDTH)
    .sort((a, b) => a.along - b.along);
  for (const { creep, at } of met) {
    if (creep.gone || shot.bounced.length === weapon.pierce || shot.bounced.includes(creep.id)) continue;
    shot.bounced.push(creep.id);
    strike(match, shot, weapon, at, creep);
  }
  shot.x += heading.x * 2 * half;
  shot.y += heading.y * 2 * half;
  shot.line!.left -= 2 * half;
  if (stride >= left || shot.bounced.length >= weapon.pierce) shot.landsAt = match.world.tick;
}
