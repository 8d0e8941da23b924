import type { Weapon } from "../../content/arms.ts";
import { CELL } from "../../content/units.ts";
import type { Hits, Targeting } from "../../content/words.ts";
import { distanceSquared, type Point } from "../../math/geometry.ts";
import { COST } from "../costs.ts";
import { kindOf, type Match, positionOf, routeOf } from "../match.ts";
import { costOfEmptySearch, type Finds, isWithin, searchAgain, searchCircle } from "../space/search.ts";
import { distanceAt } from "../space/trajectory.ts";
import type { Creep, Defender, Tower } from "../world.ts";

/** The best few of what a search has found, the best first. Ties go to the lowest id. */
function bestOf(
  match: Match,
  { creeps, left, count }: Finds,
  most: number,
  targeting: Targeting,
  from: Point,
  isOpen: (creep: Creep) => boolean,
): Creep[] {
  const chosen: Creep[] = [];
  for (let nth = 0; nth < count; nth++) {
    const creep = creeps[nth]!;
    const score = scoreOf(match, targeting, from, creep, left[nth]!);
    let place = chosen.length;
    while (
      place > 0 &&
      (score < scores[place - 1]! || (score === scores[place - 1] && creep.id < chosen[place - 1]!.id))
    )
      place--;
    if (place === most || !isOpen(creep)) continue;
    for (let i = Math.min(chosen.length, most - 1); i > place; i--) {
      chosen[i] = chosen[i - 1]!;
      scores[i] = scores[i - 1]!;
    }
    chosen[place] = creep;
    scores[place] = score;
  }
  return chosen;
}

/** Of those that `bestOf` has chosen so far. */
const scores: number[] = [];

/** The lowest score is the best target. */
function scoreOf(match: Match, targeting: Targeting, from: Point, creep: Creep, left: number): number {
  switch (targeting) {
    case "first":
      return left;
    case "last":
      return -left;
    case "nearest":
      return distanceSquared(from, positionOf(match, creep));
    case "strongest":
      return -creep.hp;
    case "weakest":
      return creep.hp;
  }
}

/** The work of weighing one creep for a choice of so many. */
function costOfWeighing(most: number, targeting: Targeting): number {
  return COST.found + COST.glance * (most - 1) + (targeting === "nearest" ? COST.locate : 0);
}

/** The creeps that a tower or hero would attack now, the best first. Those that it prefers come before all others. */
export function chooseTargets(match: Match, tower: Defender, weapon: Weapon): Creep[] {
  const prefers = tower.is === "tower" ? tower.prefers : undefined;
  if (prefers === undefined) return chooseAmong(match, tower, weapon, weapon.targets, anyCreep);
  const preferred = chooseAmong(match, tower, weapon, weapon.targets, (creep) => isOfKind(match, creep, prefers));
  const left = weapon.targets - preferred.length;
  if (left === 0) return preferred;
  return [...preferred, ...chooseAmong(match, tower, weapon, left, (creep) => !isOfKind(match, creep, prefers))];
}

/** What `chooseTargets` spends for a tower that has no target and no creep in its range. */
export function costOfFindingNone(match: Match, tower: Tower): number {
  return costOfEmptySearch(match) * (tower.prefers === undefined ? 1 : 2);
}

function anyCreep(): boolean {
  return true;
}

/** `word` is a size or the id of a creep. */
export function isOfKind(match: Match, creep: Creep, word: string): boolean {
  const { size, kind } = kindOf(match, creep);
  return word === size || word === kind;
}

/** A beam and `nearest` keep a target while they can. */
function chooseAmong(
  match: Match,
  tower: Defender,
  weapon: Weapon,
  count: number,
  isWanted: (creep: Creep) => boolean,
): Creep[] {
  const last = weapon.kind === "beam" || tower.targeting === "nearest" ? match.creeps.get(tower.target) : undefined;
  const isHeld =
    last && isWanted(last) && isWithin(match, last, tower, tower.range) && inReach(match, tower, weapon, last);
  const held = isHeld ? last : undefined;
  if (held && count === 1) return [held];
  const isOpen = (creep: Creep): boolean => creep !== held && isWanted(creep) && inReach(match, tower, weapon, creep);
  const most = count - (held ? 1 : 0);
  const finds = searchAgain(match, tower, tower.range, weapon.hits, costOfWeighing(most, tower.targeting));
  const chosen = bestOf(match, finds, most, tower.targeting, tower, isOpen);
  return held ? [held, ...chosen] : chosen;
}

/** A weapon that fires up its lane reaches the creeps in its own row that have not got past it. */
function inReach(match: Match, tower: Defender, weapon: Weapon, creep: Creep): boolean {
  if (creep.isHidden || (weapon.minRange > 0 && isWithin(match, creep, tower, weapon.minRange))) return false;
  if (weapon.reach === "circle") return true;
  const entry = routeOf(match, creep).corners[0]!;
  return entry.y === tower.y && distanceAt(creep, match.world.tick) <= Math.abs(tower.x - entry.x) + CELL / 2;
}

/** The creep that a shot bounces on to. */
export function nearestFresh(match: Match, from: Point, weapon: Weapon, bounced: number[]): Creep | undefined {
  const isFresh = (creep: Creep): boolean => !bounced.includes(creep.id) && !creep.isHidden;
  const finds = searchCircle(match, from, weapon.bounce.range, weapon.hits, costOfWeighing(1, "nearest"));
  return bestOf(match, finds, 1, "nearest", from, isFresh)[0];
}

/** `centre` is one that lasts, such as a post or a trap. */
export function bestWithin(
  match: Match,
  centre: Point,
  radius: number,
  hits: Hits,
  targeting: Targeting,
  isOpen: (creep: Creep) => boolean,
): Creep | undefined {
  const finds = searchAgain(match, centre, radius, hits, costOfWeighing(1, targeting));
  return bestOf(match, finds, 1, targeting, centre, isOpen)[0];
}
