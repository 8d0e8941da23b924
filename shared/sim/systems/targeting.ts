import type { Weapon } from "../../content/tables.ts";
import { CELL } from "../../content/units.ts";
import type { Targeting } from "../../content/words.ts";
import { distanceSquared, type Point } from "../../math/geometry.ts";
import { type Match, positionOf, routeOf } from "../match.ts";
import { creepsWithin, type Finder, isWithin, searchRange } from "../space/search.ts";
import { distanceAt } from "../space/trajectory.ts";
import type { Creep, Tower } from "../world.ts";

/** Keeps the best of the creeps that it is shown. Ties go to the lowest id. */
class Choice implements Finder {
  chosen: Creep | undefined = undefined;
  #lowest = Infinity;
  readonly #match: Match;
  readonly #targeting: Targeting;
  readonly #from: Point;
  readonly #isOpen: (creep: Creep) => boolean;

  constructor(match: Match, targeting: Targeting, from: Point, isOpen: (creep: Creep) => boolean) {
    this.#match = match;
    this.#targeting = targeting;
    this.#from = from;
    this.#isOpen = isOpen;
  }

  found(creep: Creep, left: number): void {
    const score = this.#scoreOf(creep, left);
    const isBetter = score < this.#lowest || (score === this.#lowest && creep.id < this.chosen!.id);
    if (!isBetter || !this.#isOpen(creep)) return;
    this.chosen = creep;
    this.#lowest = score;
  }

  /** The lowest score is the best target. */
  #scoreOf(creep: Creep, left: number): number {
    switch (this.#targeting) {
      case "first":
        return left;
      case "last":
        return -left;
      case "nearest":
        return distanceSquared(this.#from, positionOf(this.#match, creep));
      case "strongest":
        return -creep.hp;
      case "weakest":
        return creep.hp;
    }
  }
}

/** The creeps that a tower would attack now, the best first. A beam and `nearest` keep a target while they can. */
export function chooseTargets(match: Match, tower: Tower, weapon: Weapon): Creep[] {
  const last = weapon.kind === "beam" || tower.targeting === "nearest" ? match.creeps.get(tower.target) : undefined;
  const held = last && isWithin(match, last, tower, tower.range) && inReach(match, tower, weapon, last);
  const targets = held ? [last] : [];
  const isOpen = (creep: Creep): boolean => !targets.includes(creep) && inReach(match, tower, weapon, creep);
  while (targets.length < weapon.targets) {
    const choice = new Choice(match, tower.targeting, tower, isOpen);
    searchRange(match, tower, weapon.hits, choice);
    if (!choice.chosen) break;
    targets.push(choice.chosen);
  }
  return targets;
}

/** A weapon that fires up its lane reaches the creeps in its own row that have not got past it. */
function inReach(match: Match, tower: Tower, weapon: Weapon, creep: Creep): boolean {
  if (weapon.reach === "circle") return true;
  const entry = routeOf(match, creep).corners[0]!;
  return entry.y === tower.y && distanceAt(creep, match.world.tick) <= Math.abs(tower.x - entry.x) + CELL / 2;
}

/** The creep that a shot bounces on to. */
export function nearestFresh(match: Match, from: Point, weapon: Weapon, bounced: number[]): Creep | undefined {
  const choice = new Choice(match, "nearest", from, ({ id }) => !bounced.includes(id));
  for (const creep of creepsWithin(match, from, weapon.bounce.range, weapon.hits)) choice.found(creep, 0);
  return choice.chosen;
}
