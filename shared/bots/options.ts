import type { TowerSpec } from "../content/tables.ts";
import { distanceSquared, type Point } from "../sim/geometry.ts";
import { type Match, specOf } from "../sim/match.ts";
import { centreOf } from "../sim/units.ts";
import type { Tower } from "../sim/world.ts";
import { type Appraisal, cellOfTower } from "./appraisal.ts";
import { aurasOf, boostOf } from "./support.ts";

/** One purchase: a new tower on a cell, or the next level of the tower there. */
export interface Option {
  spec: TowerSpec;
  cell: Point;
  upgrades?: Tower;
  /** What it gives for its price, or what the upgrades that it leads to give for theirs, if that is more. */
  value: number;
}

export interface Market {
  match: Match;
  appraisal: Appraisal;
  /** How far it plans to spend on one tower. */
  budget: number;
  /** The bot's own liking for a tower, or 0 for one that it may not buy. */
  liking(spec: TowerSpec): number;
}

/** How many of the best cells for a family's first level are appraised all the way up. */
const SHORTLIST = 3;
/** What is gained only after further upgrades counts for less, for each of them. */
const PATIENCE = 0.93;

export function listOptions(market: Market, cells: Point[], own: Tower[]): Option[] {
  const { match, appraisal, liking, budget } = market;
  const standing = new Map(
    match.world.towers.map((tower) => [
      tower,
      appraisal.worthOf(specOf(match, tower), cellOfTower(tower), specOf(match, tower)),
    ]),
  );
  const worthOf = (spec: TowerSpec, cell: Point, tower?: Tower): number =>
    appraisal.worthOf(spec, cell, tower && specOf(match, tower)) + auraWorth(match, standing, spec, cell, tower);

  function valueOf(spec: TowerSpec, cell: Point, tower: Tower | undefined, base: number, spent: number): number {
    const cost = spent + Math.max(1, spec.cost);
    if (liking(spec) === 0 || (spent > 0 && cost > budget)) return 0;
    const value = (liking(spec) * (worthOf(spec, cell, tower) - base)) / cost;
    return Math.max(value, ...spec.next.map((next) => PATIENCE * valueOf(next, cell, tower, base, cost)));
  }

  const options: Option[] = [];
  for (const spec of match.tables.towers.values()) {
    if (liking(spec) === 0 || spec.range === 0) continue;
    const ranked = cells.map((cell) => ({ cell, worth: worthOf(spec, cell) })).sort((a, b) => b.worth - a.worth);
    for (const { cell } of ranked.slice(0, SHORTLIST))
      options.push({ spec, cell, value: valueOf(spec, cell, undefined, 0, 0) });
  }
  for (const tower of own) {
    const cell = cellOfTower(tower);
    const base = worthOf(specOf(match, tower), cell, tower);
    for (const spec of specOf(match, tower).next)
      options.push({ spec, cell, upgrades: tower, value: valueOf(spec, cell, tower, base, 0) });
  }
  return options.filter(({ value }) => value > 0).sort((a, b) => b.value - a.value);
}

/** What a tower's auras would add to the towers around it, beyond what other auras give them already. */
function auraWorth(match: Match, standing: Map<Tower, number>, spec: TowerSpec, cell: Point, self?: Tower): number {
  if (spec.abilities.length === 0) return 0;
  const at = { x: centreOf(cell.x), y: centreOf(cell.y) };
  let worth = 0;
  for (const kind of aurasOf(spec, "towers")) {
    const { modifiers } = match.tables.buffs.get(kind)!;
    for (const [tower, own] of standing) {
      if (!specOf(match, tower).weapon || distanceSquared(at, tower) > spec.range * spec.range) continue;
      const rival = tower.buffs.find((buff) => buff.kind === kind && buff.source?.tower !== self?.id)?.source;
      worth += own * Math.max(0, boostOf(modifiers, spec.level) - (rival ? boostOf(modifiers, rival.level) : 0));
    }
  }
  return worth;
}
