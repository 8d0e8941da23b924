import { TICKS_PER_SECOND } from "../../content/units.ts";
import { direction, distance, type Point, turnTowards, unitAt } from "../../math/geometry.ts";

/** Server and client both fly a missile with the functions in this file. */
export interface Missile extends Point {
  heading: Point;
  age: number;
}

const TURN = unitAt(14);
const ANY_TURN = unitAt(180);
/** Ticks after which it can turn on the spot, so that it never circles a target that is close by. */
const SETTLED = 12;
/** Units from its target at which it bursts. */
const FUSE = 6;

/** It leaves at 45° to its target, on the side given by `side`, 1 or -1, and curves in. */
export function newMissile(from: Point, target: Point, side: number): Missile {
  const { x, y } = direction(from, target);
  const heading = direction({ x: 0, y: 0 }, { x: x - side * y, y: y + side * x });
  return { x: from.x, y: from.y, heading, age: 0 };
}

/** One tick of flight towards `goal`, where the target will be. Returns whether it has reached `target`. */
export function steer(missile: Missile, speed: number, goal: Point, target: Point): boolean {
  const stride = speed / TICKS_PER_SECOND;
  if (Math.min(distance(missile, target), distance(missile, goal)) <= stride + FUSE) return true;
  turnTowards(missile.heading, direction(missile, goal), missile.age++ < SETTLED ? TURN : ANY_TURN);
  missile.x += missile.heading.x * stride;
  missile.y += missile.heading.y * stride;
  return false;
}
