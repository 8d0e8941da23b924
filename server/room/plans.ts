import { isBuildable } from "#shared/content/map/layout.ts";
import { findSpec } from "#shared/content/tables.ts";
import { cellOf } from "#shared/content/units.ts";
import type { Payload } from "#shared/protocol/messages.ts";
import type { Plan } from "#shared/protocol/mirror/view.ts";
import { towerAt } from "#shared/sim/actors/towers.ts";
import { type Match, specOf } from "#shared/sim/match.ts";
import { nextSpec } from "#shared/sim/orders/building.ts";
import type { Order, Reason } from "#shared/sim/orders/order.ts";
import type { Player } from "./roster.ts";

type Wish = Exclude<Payload<"plan">, { drop: string }>;

/** For each player. A further one takes the place of the oldest. */
const MAX_PLANS = 3;

/** The ghosts of builds and upgrades that any player may pay for. Like chat, they belong to the room and are not saved. */
export class Plans {
  list: readonly Plan[] = [];

  /** A cell has one plan at a time. */
  add(match: Match, { id: owner, seat }: Player, wish: Wish): Plan | Reason {
    const ghost = "tower" in wish ? ghostOfBuild(match, wish) : ghostOfUpgrade(match, seat!, wish);
    if (typeof ghost === "string") return ghost;
    // Its id says all that it is, so no one pays for another plan than the one that they saw.
    const plan = { id: [seat, ghost.x, ghost.y, findSpec(match.tables, ghost).index].join("-"), owner, ...ghost };
    const elsewhere = this.list.filter(({ x, y }) => x !== plan.x || y !== plan.y);
    const dropped = elsewhere.filter((other) => other.owner === owner).at(-MAX_PLANS);
    this.list = [...elsewhere.filter((other) => other !== dropped), plan];
    return plan;
  }

  /** Keeps those that pass. */
  keep(isKept: (plan: Plan) => boolean): void {
    if (!this.list.every(isKept)) this.list = this.list.filter(isKept);
  }
}

/** The order that carries a plan out for its owner, who has this seat. */
export function orderFor({ x, y, kind, level, branch, upgrades }: Plan, owner: number): Order {
  if (!upgrades) return { type: "place", tower: kind, x, y, owner };
  return { type: "upgrade", id: Number(upgrades), from: level - 1, ...(branch && { branch }), owner };
}

export function isStillOpen(match: Match, plan: Plan): boolean {
  const tower = towerAt(match, plan);
  if (!plan.upgrades) return !tower;
  return String(tower?.id) === plan.upgrades && specOf(match, tower!).level === plan.level - 1;
}

type Ghost = Omit<Plan, "id" | "owner">;

function ghostOfBuild(match: Match, { tower: kind, x, y }: Extract<Wish, { tower: string }>): Ghost | Reason {
  if (!match.tables.towers.has(kind)) return "unknown-tower";
  if (!isBuildable(match.layout, { x, y })) return "not-buildable";
  return towerAt(match, { x, y }) ? "occupied" : { x, y, kind, level: 1, branch: "", upgrades: "" };
}

function ghostOfUpgrade(
  match: Match,
  seat: number,
  { id, from, branch }: Extract<Wish, { from: number }>,
): Ghost | Reason {
  const next = nextSpec(match, seat, { id, from, branch });
  if (typeof next === "string") return next;
  const { x, y } = match.towers.get(id)!;
  return { x: cellOf(x), y: cellOf(y), kind: next.kind, level: next.level, branch: branch ?? "", upgrades: String(id) };
}
