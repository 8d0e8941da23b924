import { terrainAt } from "../content/map/layout.ts";
import type { TowerSpec } from "../content/tables.ts";
import { CELL, MAX_SEATS } from "../content/units.ts";
import type { Point } from "../math/geometry.ts";
import { towerAt } from "../sim/actors/towers.ts";
import type { Match } from "../sim/match.ts";
import { creepsWithin } from "../sim/space/search.ts";
import type { Route } from "../sim/space/trajectory.ts";
import { straightGold, teamSize } from "../sim/team/income.ts";
import { PACE } from "./bot.ts";
import { EFFORT } from "./effort.ts";
import { fencesFor } from "./fences.ts";
import { isBehindTheLine } from "./lanes.ts";
import { middleOf, presentRoutes } from "./survey.ts";

export interface Ground {
  /** Where a tower may go. On a maze, that may be in place of one of the bot's own walls. */
  sites: Point[];
  /** The cells of a maze that want a wall. */
  gaps: Point[];
  /** The routes to plan for. */
  routes: Route[];
}

/** The share of the team's gold that goes into a maze's walls. */
const WALL_SHARE = 0.13;
/** A creep this near would slip through while a wall is swapped for a tower. */
const SWAP_CLEARANCE = 2 * CELL;

/** `cells` are all that can be built on, and `wall` is the cheapest tower. */
export function groundFor(match: Match, seat: number, cells: Point[], wall: TowerSpec): Ground {
  const { world, layout } = match;
  const isEmpty = (cell: Point): boolean => !towerAt(match, cell);
  const fences = fencesFor(match);
  if (fences.length === 0) {
    match.budget.spend(EFFORT.weighing * cells.length * (layout.kind === "lanes" ? layout.routes.length : 1));
    const sites = cells.filter((cell) => isEmpty(cell) && (layout.kind !== "lanes" || isBehindTheLine(layout, cell)));
    return { gaps: [], sites, routes: presentRoutes(match) };
  }

  let funds = straightGold(match, teamSize(world)) * WALL_SHARE;
  const active = fences.filter((fence, i) => (funds -= fence.cells.length * wall.cost) >= 0 || i === 0);
  const line = active.flatMap((fence) => fence.cells);
  const heights = cells.filter((cell) => terrainAt(layout, cell) === "high" && isEmpty(cell));
  if (!wall.isWall) return { gaps: [], sites: [...line.filter(isEmpty), ...heights], routes: presentRoutes(match) };

  function isSpare(cell: Point): boolean {
    const tower = towerAt(match, cell);
    if (!tower) return true;
    const canSell = match.pack.selling && tower.seat === seat && tower.spec === wall.index;
    return canSell && creepsWithin(match, middleOf(cell), SWAP_CLEARANCE, "ground").length === 0;
  }
  // A team-mate who has just sold a wall is about to build on its cell.
  const isSwapping = match.log
    .slice(-MAX_SEATS)
    .some(({ tick, order }) => order.type === "sell" && tick > world.tick - PACE);
  return {
    gaps: isSwapping ? [] : line.filter(isEmpty),
    sites: [...line.filter((cell) => isSpare(cell) && !(isSwapping && isEmpty(cell))), ...heights],
    routes: active.at(-1)!.routes,
  };
}
