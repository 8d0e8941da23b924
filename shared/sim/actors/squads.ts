import { cellAt } from "../../content/map/footpath.ts";
import { CELL, MAX_SEATS } from "../../content/units.ts";
import { distance, type Point, unitAt } from "../../math/geometry.ts";
import { COST } from "../costs.ts";
import { changed, type Match, newExtraId, specOf } from "../match.ts";
import { pointAlong } from "../space/trajectory.ts";
import { roadsNear } from "../team/fronts.ts";
import type { Fighter, Tower } from "../world.ts";
import { addFighter, fullHpOf, march, middleOfCell, removeFighter, wayBetween } from "./fighters.ts";

/** A barracks and its soldiers. */

/** Units from the rally point at which each of several soldiers stands. */
const SPREAD = 9;

export function squadOf({ world, budget }: Match, barracks: Tower): Fighter[] {
  budget.spend(COST.glance * (world.fighters?.length ?? 0));
  return (world.fighters ?? []).filter((fighter) => fighter.barracks === barracks.id);
}

/** Gives a new or changed barracks the soldiers that its table says, each as strong as that says. */
export function musterSquad(match: Match, barracks: Tower): void {
  const { squad } = specOf(match, barracks);
  if (!squad) return;
  const soldiers = squadOf(match, barracks);
  const isSameSize = soldiers.length === squad.count;
  for (const soldier of soldiers.splice(squad.count)) removeFighter(match, soldier);
  for (const soldier of soldiers) {
    if (soldier.spec === barracks.spec) continue;
    soldier.spec = barracks.spec;
    if (!soldier.gone) soldier.hp = fullHpOf(match, soldier);
    changed(match, soldier);
  }
  for (let i = soldiers.length; i < squad.count; i++) {
    const id = -MAX_SEATS - newExtraId(match);
    addFighter(match, { id, spec: barracks.spec, seat: barracks.seat, barracks: barracks.id }, barracks);
  }
  if (!isSameSize) deploy(match, barracks, barracks.rally ?? firstRally(match, barracks));
}

export function disbandSquad(match: Match, barracks: Tower): void {
  for (const soldier of squadOf(match, barracks)) removeFighter(match, soldier);
}

/** Returns false, with nothing changed, unless the cell is in the barracks' range and its soldiers can get there. */
export function rallyAt(match: Match, barracks: Tower, cell: Point): boolean {
  if (!canRally(match, barracks, cell)) return false;
  deploy(match, barracks, cell);
  return true;
}

function canRally(match: Match, barracks: Tower, cell: Point): boolean {
  const middle = middleOfCell(cell);
  return distance(barracks, middle) <= barracks.range && !!wayBetween(match, barracks, middle);
}

/** The nearest cell of the creeps' way, or else its own. */
function firstRally(match: Match, barracks: Tower): Point {
  const places = roadsNear(match, barracks).flatMap(({ route, from, to }) =>
    Array.from({ length: Math.ceil((2 * (to - from)) / CELL) + 1 }, (_, i) =>
      middleOfCell(cellAt(pointAlong(route, Math.min(to, from + (i * CELL) / 2)))),
    ),
  );
  match.budget.spend(COST.locate * places.length);
  const [nearest] = places.sort((a, b) => distance(barracks, a) - distance(barracks, b));
  return nearest && canRally(match, barracks, cellAt(nearest)) ? cellAt(nearest) : cellAt(barracks);
}

/** In a ring about the middle of the cell. */
export function deploy(match: Match, barracks: Tower, cell: Point): void {
  barracks.rally = { x: cell.x, y: cell.y };
  changed(match, barracks);
  const middle = middleOfCell(cell);
  const soldiers = squadOf(match, barracks);
  const spread = soldiers.length > 1 ? SPREAD : 0;
  soldiers.forEach((soldier, i) => {
    const degrees = (360 * i) / soldiers.length;
    const { x, y } = unitAt(degrees > 180 ? 360 - degrees : degrees);
    march(match, soldier, { x: middle.x + (degrees > 180 ? -y : y) * spread, y: middle.y - x * spread });
  });
}
