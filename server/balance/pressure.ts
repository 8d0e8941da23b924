import { goldIn } from "#shared/bots/support.ts";
import { cellAt, presentRoutes, Survey } from "#shared/bots/survey.ts";
import { CELL } from "#shared/content/units.ts";
import { Budget } from "#shared/sim/budget.ts";
import { kindOf, type Match, routeOf, specOf } from "#shared/sim/match.ts";
import { distanceAt } from "#shared/sim/space/trajectory.ts";
import type { Creep } from "#shared/sim/world.ts";

/**
 * How hard each wave pressed: the share of the defence that its furthest creep got past, where each weapon counts by
 * the gold in it. A share of the route would mostly tell where the towers stand. A leak is 1.
 */
export class PressureGauge {
  readonly byWave: number[] = [];
  readonly #match: Match;
  /** For each wave and track, the least distance that a creep had left. */
  readonly #closest = new Map<string, number>();

  constructor(match: Match) {
    this.#match = match;
  }

  /** Call it as a creep dies or leaks. */
  note(creep: Creep): void {
    const match = this.#match;
    const track = 2 * creep.entry + Number(kindOf(match, creep).flies);
    const left = routeOf(match, creep).length - distanceAt(creep, match.world.tick);
    const key = `${creep.wave} ${track}`;
    if (creep.hp <= 0 && left >= (this.#closest.get(key) ?? Infinity)) return;
    this.#closest.set(key, left);
    const pressure = creep.hp > 0 ? 1 : this.#sharePassed(track, left);
    this.byWave[creep.wave - 1] = Math.max(this.byWave[creep.wave - 1] ?? 0, pressure);
  }

  #sharePassed(track: number, left: number): number {
    const match = this.#match;
    const route = presentRoutes(match)[track]!;
    // With a budget of its own, as watching a match must not count against it.
    const survey = new Survey(new Budget({}), [route]);
    const reached = (route.length - left) / CELL;
    let [passed, whole] = [0, 0];
    for (const tower of match.world.towers) {
      const spec = specOf(match, tower);
      if (!spec.weapon || spec.weapon.hits === (track % 2 === 0 ? "air" : "ground")) continue;
      const points = survey.cover(cellAt(tower), spec)[0]?.points ?? [];
      const gold = goldIn(tower);
      whole += gold * points.length;
      passed += gold * points.filter((point) => point + 1 <= reached).length;
    }
    return whole > 0 ? passed / whole : Math.max(0, 1 - left / route.length);
  }
}
