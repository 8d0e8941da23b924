import { cellAt } from "../content/map/footpath.ts";
import { incomeOf, type TowerSpec } from "../content/tables.ts";
import type { Point } from "../math/geometry.ts";
import { specOf } from "../sim/match.ts";
import { priceNow } from "../sim/orders/building.ts";
import { teamSize } from "../sim/team/income.ts";
import type { Tower } from "../sim/world.ts";
import { EFFORT } from "./effort.ts";
import type { Market, Option } from "./options.ts";
import { bountyRate, secondsLeft, tollOf } from "./support.ts";

/** An investment must return its price this many times before the end. */
const LEAST_RETURN = 1.6;
/** One that pays for itself within these seconds is bought even under threat. */
const QUICK = 15;
/** The most of a map's cells that may go to earning. */
const MOST_CELLS = 0.28;

/** The best purchase that earns gold, if one is worth it. `safe` is whether the line can hold without that gold. */
export function bestInvestment(
  market: Market,
  cells: Point[],
  all: number,
  own: Tower[],
  safe: boolean,
): Option | undefined {
  const { match, kit, appraisal, liking } = market;
  const standing = new Set(match.world.towers.map((tower) => specOf(match, tower)));
  const isTolled = [...standing].some((spec) => tollOf(match, spec) > 0);
  const earnings = (spec: TowerSpec, cell: Point): number =>
    incomeOf(spec) +
    (tollOf(match, spec) > 0 && !isTolled
      ? tollOf(match, spec) * appraisal.shareNear(spec, cell) * bountyRate(match) * teamSize(match.world)
      : 0);

  const options: Option[] = [];
  const earners = match.world.towers.filter((tower) => specOf(match, tower).isEarner);
  const unfinished = own.filter((tower) => specOf(match, tower).isEarner && specOf(match, tower).next.length > 0);
  const pays = (value: number): boolean => value * secondsLeft(match) >= LEAST_RETURN && (safe || value * QUICK >= 1);
  if (earners.length < all * MOST_CELLS && unfinished.length === 0) {
    for (const spec of kit.towers.values()) {
      const price = Math.max(1, priceNow(match, spec));
      const cell = pays(incomeOf(spec) / price) && siteFor(market, spec, cells);
      if (cell) options.push({ spec, cell, value: earnings(spec, cell) / price });
    }
  }
  for (const tower of unfinished) {
    const cell = cellAt(tower);
    const now = earnings(specOf(match, tower), cell);
    for (const spec of specOf(match, tower).next) {
      options.push({ spec, cell, upgrades: tower, value: (earnings(spec, cell) - now) / Math.max(1, spec.cost) });
    }
  }
  return options.filter(({ spec, value }) => liking(spec) > 0 && pays(value)).sort((a, b) => b.value - a.value)[0];
}

/** In a lane, as far back as can be. Elsewhere out of the fighters' way, unless it may one day take a toll. */
function siteFor({ match, appraisal }: Market, spec: TowerSpec, cells: Point[]): Point | undefined {
  const { layout, tables, world } = match;
  const exit = layout.routes[0]!.at(-1)!;
  match.budget.spend(EFFORT.actor * cells.length);
  const fighter = tables.specs.find(({ weapon }) => weapon) ?? spec;
  const toll = tables.specs.find((other) => other.kind === spec.kind && tollOf(match, other) > 0);
  const isFirst = !world.towers.some((tower) => specOf(match, tower).kind === spec.kind);
  const cost = (cell: Point): number => {
    if (layout.kind === "lanes") return Math.abs(cell.x - exit.x);
    return toll && isFirst && world.seats.length > 1
      ? -appraisal.shareNear(toll, cell)
      : appraisal.damageWorth(fighter, cell);
  };
  return cells.map((cell) => ({ cell, cost: cost(cell) })).sort((a, b) => a.cost - b.cost)[0]?.cell;
}
