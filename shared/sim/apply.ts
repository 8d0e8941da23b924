import { sweepCreeps } from "./actors/creeps.ts";
import { clearAwayTowers } from "./actors/towers.ts";
import type { Match } from "./match.ts";
import { place, refit, sell, upgrade } from "./orders/building.ts";
import { type Answer, DONE, type Order, refuse } from "./orders/order.ts";
import { leaveSeat, takeSeat } from "./orders/seats.ts";
import { resolveAbilities } from "./systems/abilities.ts";
import { callWave } from "./systems/waves.ts";
import { checkSizes, withinBudget } from "./within-budget.ts";

/**
 * Applies an order between two ticks, and logs it if it was accepted. One that passes the budget has ended the match,
 * so it counts as accepted, and a replay ends the same way.
 */
export function apply(match: Match, seat: number, order: Order): Answer {
  let answer = DONE;
  withinBudget(match, () => {
    answer = decide(match, seat, order);
    if (!answer.ok) return;
    resolveAbilities(match);
    clearAwayTowers(match);
    sweepCreeps(match);
    checkSizes(match);
  });
  if (answer.ok) match.log.push({ tick: match.world.tick, seat, order });
  return answer;
}

function decide(match: Match, seat: number, order: Order): Answer {
  const { world } = match;
  if (world.phase !== "playing") return refuse("wrong-phase");
  if (order.type === "take-seat") return takeSeat(world, seat);
  if (!world.seats[seat]?.taken) return refuse("not-allowed");

  switch (order.type) {
    case "place":
      return place(match, seat, order.tower, order, order.targeting);
    case "upgrade":
      return "from" in order
        ? upgrade(match, seat, order.id, order.from, order.branch)
        : refit(match, seat, order.id, order.targeting);
    case "sell":
      return sell(match, seat, order.id);
    case "next-wave":
      return callWave(match, order.wave);
    case "leave-seat":
      return leaveSeat(world, seat);
    case "end":
      world.phase = "ended";
      return DONE;
  }
}
