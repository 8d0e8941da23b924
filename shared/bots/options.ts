import { cellAt } from "../content/map/footpath.ts";
import type { Tables, TowerSpec } from "../content/tables.ts";
import type { Point } from "../math/geometry.ts";
import { towerAt } from "../sim/actors/towers.ts";
import { type Match, specOf } from "../sim/match.ts";
import { priceNow } from "../sim/orders/building.ts";
import type { Tower } from "../sim/world.ts";
import type { Appraisal } from "./appraisal.ts";
import { Auras } from "./auras.ts";
import { powerOf } from "./support.ts";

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
  /** The tables with its boons. */
  kit: Tables;
  appraisal: Appraisal;
  /** By `TowerSpec.index`, the cells that looked best for a family earlier in this wave. It is filled as they are found. */
  longlists: Map<number, Point[]>;
  /** How far it plans to spend on one tower. */
  budget: number;
  /** The bot's own liking for a tower, or 0 for one that it may not buy. */
  liking(spec: TowerSpec): number;
}

/** How many of the best cells for a family's first level are appraised in full, and how many all the way up. */
const LONGLIST = 20;
const SHORTLIST = 2;
/** What is gained only after further upgrades counts for less, for each of them. */
const UPGRADE_DISCOUNT = 0.96;

/** The best first. */
export function listOptions(market: Market, cells: Point[], own: Tower[]): Option[] {
  const { match, kit, appraisal, longlists, liking, budget } = market;
  const auras = new Auras(match, appraisal);

  function worthOf(spec: TowerSpec, cell: Point, tower?: Tower): number {
    const power = !spec.weapon ? 1 : tower ? powerOf(match, tower) : auras.powerAt(cell);
    return (
      power * appraisal.damageWorth(spec, cell) +
      appraisal.helpWorth(spec, cell, tower && specOf(match, tower)) +
      auras.worthOf(spec, cell, tower)
    );
  }

  function glanceAt(spec: TowerSpec, cell: Point): number {
    if (match.layout.kind === "maze" && towerAt(match, cell)?.spec === spec.index) return 0;
    return spec.weapon ? auras.powerAt(cell) * appraisal.roughWorth(spec, cell) : worthOf(spec, cell);
  }

  function valueOf(spec: TowerSpec, cell: Point, tower: Tower | undefined, base: number, spent: number): number {
    const cost = spent + Math.max(1, priceNow(match, spec));
    if (liking(spec) === 0 || (spent > 0 && cost > budget)) return 0;
    const value = (liking(spec) * (worthOf(spec, cell, tower) - base)) / cost;
    return Math.max(value, ...spec.next.map((next) => UPGRADE_DISCOUNT * valueOf(next, cell, tower, base, cost)));
  }

  const options: Option[] = [];
  const open = new Set(cells);
  for (const spec of kit.towers.values()) {
    if (liking(spec) === 0 || spec.range === 0) continue;
    const known = longlists.get(spec.index)?.filter((cell) => open.has(cell)) ?? [];
    const glanced = known.length > LONGLIST / 2 ? known : bestOf(cells, LONGLIST, (cell) => glanceAt(spec, cell));
    longlists.set(spec.index, glanced);
    for (const cell of bestOf(glanced, SHORTLIST, (each) => worthOf(spec, each)))
      options.push({ spec, cell, value: valueOf(spec, cell, undefined, 0, 0) });
  }
  for (const tower of own) {
    const cell = cellAt(tower);
    const base = worthOf(specOf(match, tower), cell, tower);
    for (const spec of specOf(match, tower).next)
      options.push({ spec, cell, upgrades: tower, value: valueOf(spec, cell, tower, base, 0) });
  }
  return options.filter(({ value }) => value > 0).sort((a, b) => b.value - a.value);
}

function bestOf(cells: Point[], count: number, worthOf: (cell: Point) => number): Point[] {
  const best: Point[] = [];
  const worths: number[] = [];
  for (const cell of cells) {
    const worth = worthOf(cell);
    if (worth <= (worths.length < count ? 0 : worths[count - 1]!)) continue;
    let i = Math.min(worths.length, count - 1);
    for (; i > 0 && worths[i - 1]! < worth; i--) [best[i], worths[i]] = [best[i - 1]!, worths[i - 1]!];
    [best[i], worths[i]] = [cell, worth];
  }
  return best;
}
