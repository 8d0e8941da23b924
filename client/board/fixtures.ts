import { distance, type Point } from "#shared/math/geometry.ts";
import type { Drawing } from "../art/drawing.ts";
import { rallyFlag } from "../art/fighters/index.ts";
import { PARTICLES } from "../art/particles.ts";
import { shotArt } from "../art/shots.ts";
import { shutLair } from "../art/terrain/shut-lair.ts";
import type { MatchView } from "../view/match-view.ts";
import type { Scene } from "./scene.ts";

/** What lies on the ground: traps, flags and the doors of closed lairs. */

/** Ticks for which a new trap is in the air. */
const TOSS_TICKS = 10;

export function drawTraps({ view, floor, defence }: Scene): void {
  for (const { x, y, tower, laidAt, goneAt } of view.traps.values()) {
    if (view.tick < laidAt || view.tick >= goneAt) continue;
    const body = shotArt(tower.spec.weapon!.look).body ?? PARTICLES.star;
    const left = Math.max(0, 1 - (view.tick - laidAt) / TOSS_TICKS);
    (left > 0 ? defence : floor)
      .put(body, x + (tower.x - x) * left, y + (tower.y - y) * left - 90 * left * (1 - left))
      .scaled(0.8)
      .turned(left * 5);
  }
}

/** Small, behind the soldiers, for a barracks that no one points at. */
export function drawRallyFlags({ view, floor }: Scene): void {
  for (const { rally, colour } of view.towers.values())
    if (rally) floor.put(rallyFlag(colour), rally.x - 2, rally.y - 3).scaled(0.7);
}

export interface LairDoor {
  art: Drawing;
  at: Point;
  /** The routes that start behind it. */
  entries: number[];
}

/** For each lair that a small team finds shut. */
export function lairDoors({ layout, row }: MatchView): LairDoor[] {
  return row.fronts.flatMap(({ route }) => {
    const corners = layout.routes[route - 1];
    if (!corners) return [];
    const entries = layout.routes.flatMap((other, i) => (distance(other[0]!, corners[0]!) === 0 ? [i] : []));
    return [{ ...shutLair(layout, corners), entries }];
  });
}

export function drawShutLairs({ view, floor }: Scene, doors: readonly LairDoor[]): void {
  for (const { art, at, entries } of doors)
    if (!entries.some((entry) => view.open.includes(entry))) floor.put(art, at.x, at.y);
}
