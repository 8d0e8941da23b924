export interface Point {
  x: number;
  y: number;
}

export function distanceSquared(a: Point, b: Point): number {
  const dx = a.x - b.x;
  const dy = a.y - b.y;
  return dx * dx + dy * dy;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt(distanceSquared(a, b));
}

/** The unit vector from one point towards another; east when they coincide. */
export function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length === 0 ? { x: 1, y: 0 } : { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** The unit vector at an angle of 0 to 180 degrees. Summed as a series, since `Math.cos` differs between engines. */
export function unitAt(degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  const unit = { x: 0, y: 0 };
  for (let n = 0, term = 1; n < 32; n += 2) {
    unit.x += term;
    term *= radians / (n + 1);
    unit.y += term;
    term *= -radians / (n + 2);
  }
  return unit;
}

/**
 * Turns a unit vector towards another by at most the angle of `limit` (see `unitAt`).
 * Returns whether it now faces that way.
 */
export function turnTowards(heading: Point, goal: Point, limit: Point): boolean {
  const { x, y } = heading;
  // The margin keeps rounding from costing a whole tick when the angle is exactly the limit.
  if (x * goal.x + y * goal.y >= limit.x - 1e-9) {
    heading.x = goal.x;
    heading.y = goal.y;
    return true;
  }
  const sine = x * goal.y - y * goal.x < 0 ? -limit.y : limit.y;
  heading.x = x * limit.x - y * sine;
  heading.y = x * sine + y * limit.x;
  return false;
}
