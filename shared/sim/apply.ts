import { sweepCreeps } from "./actors/creeps.ts";
import { clearAwayTowers } from "./actors/towers.ts";
import { measurePressure } from "./chronicle/pressure.ts";
import { takeBoon } from "./heroes/boons.ts";
import { sendHero } from "./heroes/heroes.ts";
import { castPower } from "./heroes/powers.ts";
import type { Match } from "./match.ts";
import { aimFamily, aimTower } from "./orders/aiming.ts";
import { moveRally, place, sell, upgrade } from "./orders/building.ts";
import { type Answer, DONE, type Order, refuse } from "./orders/order.ts";
import { leaveSeat, takeSeat } from "./orders/seats.ts";
import { undo } from "./orders/undo.ts";
import { resolveAbilities } from "./systems/abilities.ts";
import { callWave } from "./systems/waves.ts";
import { noteCommand } from "./team/standing.ts";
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
    measurePressure(match);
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
  if (order.type === "take-seat") return takeSeat(match, seat, order.hero);
  if (!world.seats[seat]?.taken) return refuse("not-allowed");

  switch (order.type) {
    case "place":
    case "upgrade":
    case "sell": {
      const answer = carryOut(match, seat, order);
      if (answer.ok) noteCommand(match, seat);
      return answer;
    }
    case "next-wave":
      return callWave(match, order.wave, order.byRoom ? undefined : seat);
    case "leave-seat":
      return leaveSeat(match, seat);
    case "end":
      world.phase = "ended";
      return DONE;
  }
}

function carryOut(match: Match, seat: number, order: Extract<Order, { type: "place" | "upgrade" | "sell" }>): Answer {
  if (order.type === "sell")
    return order.undo === undefined ? sell(match, seat, order.id) : undo(match, seat, order.id, order.undo);
  if ("tower" in order) return place(match, seat, order);
  if ("hero" in order) return sendHero(match, seat, order);
  if ("power" in order) return castPower(match, seat, order.power, order);
  if ("rally" in order) return moveRally(match, seat, order.rally, order);
  if ("boon" in order) return takeBoon(match, seat, order.boon);
  if ("family" in order) return aimFamily(match, seat, order.family, order);
  return "from" in order ? upgrade(match, seat, order) : aimTower(match, seat, order.id, order);
}
