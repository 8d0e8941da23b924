import { isBuildable } from "../../content/map/layout.ts";
import type { Targeting } from "../../content/words.ts";
import type { Point } from "../../math/geometry.ts";
import { addTower, removeTower, towerAt } from "../actors/towers.ts";
import { restat } from "../combat/buffs.ts";
import { windTimers } from "../combat/triggers.ts";
import { type Match, specOf } from "../match.ts";
import { keepsWaysOpen, reroute } from "../space/rerouting.ts";
import type { Tower, World } from "../world.ts";
import { type Answer, DONE, refuse } from "./order.ts";
import { pay, spend, spendable } from "./wallets.ts";

export function place(match: Match, seat: number, kind: string, cell: Point, targeting?: Targeting): Answer {
  const spec = match.tables.towers.get(kind);
  if (!spec) return refuse("unknown-tower");
  if (!isBuildable(match.layout, cell)) return refuse("not-buildable");
  if (towerAt(match, cell)) return refuse("occupied");
  if (spendable(match, seat) < spec.cost) return refuse("no-gold");
  const isMaze = match.layout.kind === "maze";
  if (isMaze && !keepsWaysOpen(match, cell)) return refuse("blocks-route");

  const tower = addTower(match, spec, seat, cell, targeting ?? match.pack.towers[kind]!.targeting);
  invest(match.world, tower, seat, spec.cost);
  if (isMaze) reroute(match);
  return { ok: true, id: tower.id };
}

export function upgrade(match: Match, seat: number, id: number, from: number, branch?: string): Answer {
  const tower = match.towers.get(id);
  if (!tower) return refuse("unknown-tower");
  const spec = specOf(match, tower);
  if (from !== spec.level) return refuse("stale");
  if (spec.next.length === 0) return refuse("max-level");
  const next = spec.next.find((option) => option.branch === branch);
  if (!next) return refuse("invalid");
  if (branch !== undefined && !manages(match.world, seat, tower)) return refuse("not-allowed");
  if (spendable(match, seat) < next.cost) return refuse("no-gold");

  invest(match.world, tower, seat, next.cost);
  tower.spec = next.index;
  tower.hp = spec.hp > 0 ? Math.max(Math.min(1, next.hp), tower.hp + next.hp - spec.hp) : next.hp;
  tower.target = 0;
  windTimers(match, tower);
  restat(match, tower);
  return DONE;
}

export function refit(match: Match, seat: number, id: number, targeting: Targeting): Answer {
  const tower = match.towers.get(id);
  if (!tower) return refuse("unknown-tower");
  if (!manages(match.world, seat, tower)) return refuse("not-allowed");

  tower.targeting = targeting;
  tower.target = 0;
  match.observer.towerChanged?.(tower);
  return DONE;
}

export function sell(match: Match, seat: number, id: number): Answer {
  const { world } = match;
  const tower = match.towers.get(id);
  if (!tower) return refuse("unknown-tower");
  if (!manages(world, seat, tower)) return refuse("not-allowed");

  tower.paid.forEach((paid, payer) => pay(world, payer, refundOf(paid, world.wave)));
  removeTower(match, tower);
  return DONE;
}

/** What a sale returns of `paid` hundredths. */
export function refundOf(paid: number, wave: number): number {
  return wave === 0 ? paid : Math.floor(paid / 2);
}

function manages(world: World, seat: number, tower: Tower): boolean {
  return tower.seat === seat || !world.seats[tower.seat]!.taken;
}

function invest(world: World, tower: Tower, seat: number, cost: number): void {
  spend(world, seat, cost);
  tower.paid = world.seats.map((_, i) => (tower.paid[i] ?? 0) + (i === seat ? cost : 0));
}
