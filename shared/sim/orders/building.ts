import { isBuildable } from "../../content/map/layout.ts";
import { hasRisingPrice, priceOf } from "../../content/prices.ts";
import type { TowerSpec } from "../../content/tables.ts";
import type { Point } from "../../math/geometry.ts";
import { musterSquad, rallyAt, squadOf } from "../actors/squads.ts";
import { addTower, removeTower, towerAt } from "../actors/towers.ts";
import { noteTowerGone } from "../chronicle/noting.ts";
import { restat } from "../combat/buffs.ts";
import { windTimers } from "../combat/triggers.ts";
import { COST } from "../costs.ts";
import { kitOf, type Match, specOf } from "../match.ts";
import { reroute, waysLeftBy } from "../space/rerouting.ts";
import type { Before, Tower, World } from "../world.ts";
import { type Answer, DONE, type Order, type Reason, refuse } from "./order.ts";
import { makeFinal, noteHelped, notePurchase } from "./purchases.ts";
import { pay, spend, spendable } from "./wallets.ts";

/** `seat` pays. The tower is the `owner`'s, who is another when a plan is paid for. */
export function place(match: Match, seat: number, order: Extract<Order, { tower: string }>): Answer {
  const { tower: kind, targeting, owner = seat, ...cell } = order;
  const spec = kitOf(match, owner).towers.get(kind);
  if (!spec) return refuse("unknown-tower");
  if (!match.world.seats[owner]?.taken) return refuse("not-allowed");
  if (!isBuildable(match.layout, cell)) return refuse("not-buildable");
  if (towerAt(match, cell)) return refuse("occupied");
  const price = priceNow(match, spec);
  if (spendable(match, seat) < price) return refuse("no-gold");
  const isMaze = match.layout.kind === "maze";
  const left = isMaze ? waysLeftBy(match, cell) : undefined;
  if (isMaze && !left) return refuse("blocks-route");

  const tower = addTower(match, spec, owner, cell, targeting ?? match.pack.towers[kind]!.targeting);
  // Those of its family have made it dearer. A crowded board's rise is let pass, or a large team could undo nothing.
  if (spec.priceRise > 0) makeFinal(match, (purchase) => purchase.spec === spec.index);
  const drawn = invest(match.world, tower, seat, price);
  notePurchase(match, { tower: tower.id, spec: spec.index, payer: seat, drawn });
  if (left) reroute(match, left);
  return { ok: true, id: tower.id };
}

/** In hundredths, what a build or an upgrade costs as the board stands. */
export function priceNow(match: Match, spec: TowerSpec): number {
  if (!hasRisingPrice(match.pack, spec)) return spec.cost;
  match.budget.spend(COST.glance * match.towers.size);
  const standing = match.world.towers.filter(({ gone }) => !gone).map((tower) => specOf(match, tower).kind);
  return priceOf(match.pack, spec, standing);
}

/** What an upgrade would make of a tower, or why it cannot be. A branch is the choice of one who manages the tower. */
export function nextSpec(
  match: Match,
  chooser: number,
  { id, from, branch }: { id: number; from: number; branch?: string },
): TowerSpec | Reason {
  const tower = match.towers.get(id);
  if (!tower) return "unknown-tower";
  const spec = specOf(match, tower);
  if (from !== spec.level) return "stale";
  if (spec.next.length === 0) return "max-level";
  const next = spec.next.find((option) => option.branch === branch);
  if (!next) return "invalid";
  return branch === undefined || manages(match.world, chooser, tower) ? next : "not-allowed";
}

/** `seat` pays, for its own choice or for the plan of the order's `owner`. */
export function upgrade(match: Match, seat: number, order: Extract<Order, { from: number }>): Answer {
  const next = nextSpec(match, order.owner ?? seat, order);
  if (typeof next === "string") return refuse(next);
  const tower = match.towers.get(order.id)!;
  const spec = specOf(match, tower);
  if (spendable(match, seat) < next.cost) return refuse("no-gold");

  const drawn = invest(match.world, tower, seat, next.cost);
  // An undo would bring back whole the soldiers whom a smaller squad sends home.
  if ((next.squad?.count ?? 0) < (spec.squad?.count ?? 0)) makeFinal(match, (purchase) => purchase.tower === tower.id);
  else if (match.rules.undoTicks > 0)
    notePurchase(match, { tower: tower.id, spec: next.index, payer: seat, drawn, before: beforeUpgrade(match, tower) });
  tower.spec = next.index;
  tower.hp = spec.hp > 0 ? Math.max(Math.min(1, next.hp), tower.hp + next.hp - spec.hp) : next.hp;
  tower.target = 0;
  windTimers(match, tower);
  restat(match, tower);
  musterSquad(match, tower);
  return DONE;
}

function beforeUpgrade(match: Match, tower: Tower): Before {
  const { spec, hp, timers, near, rally } = tower;
  const standing = rally ? squadOf(match, tower).filter(({ gone }) => !gone) : [];
  const soldiers = standing.map((soldier) => ({ id: soldier.id, hp: soldier.hp }));
  return { spec, hp, timers: [...timers], near: [...near], soldiers, ...(rally && { rally: { ...rally } }) };
}

export function moveRally(match: Match, seat: number, id: number, cell: Point): Answer {
  const tower = match.towers.get(id);
  if (!tower) return refuse("unknown-tower");
  if (!tower.rally) return refuse("invalid");
  if (!manages(match.world, seat, tower)) return refuse("not-allowed");
  if (!rallyAt(match, tower, cell)) return refuse("not-buildable");
  noteHelped(match, id);
  return DONE;
}

export function sell(match: Match, seat: number, id: number): Answer {
  const { world } = match;
  const tower = match.towers.get(id);
  if (!tower) return refuse("unknown-tower");
  if (!match.pack.selling || !manages(world, seat, tower)) return refuse("not-allowed");

  tower.paid.forEach((paid, payer) => pay(world, payer, refundOf(paid, world.wave)));
  noteTowerGone(match, tower, "sold");
  removeTower(match, tower);
  return DONE;
}

/** What a sale returns of `paid` hundredths. */
export function refundOf(paid: number, wave: number): number {
  return wave === 0 ? paid : Math.floor(paid / 2);
}

export function manages(world: World, seat: number, tower: Tower): boolean {
  return tower.seat === seat || !world.seats[tower.seat]!.taken;
}

/** Returns what it drew from each wallet. */
function invest(world: World, tower: Tower, seat: number, cost: number): number[] {
  tower.paid = world.seats.map((_, i) => (tower.paid[i] ?? 0) + (i === seat ? cost : 0));
  return spend(world, seat, cost);
}
