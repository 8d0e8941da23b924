import { apply } from "../sim/apply.ts";
import type { Match } from "../sim/match.ts";
import { type Bot, type Brief, callWhenClear, PACE, type Skill } from "./bot.ts";
import { expert } from "./expert.ts";
import { novice } from "./novice.ts";

const BOTS: Record<Skill, (brief: Brief) => Bot> = {
  idle: (brief) => (match) => callWhenClear(match, brief),
  novice,
  expert,
};

/** A bot in its seat. Call the result before each tick; it acts when its turn comes round. */
export function seatBot(skill: Skill, brief: Brief): (match: Match) => void {
  const bot = BOTS[skill](brief);
  return (match) => {
    // Seats take their turns at different ticks, so that a team's thinking is spread out.
    if ((match.world.tick + PACE - 2 * brief.seat) % PACE !== 0) return;
    const command = bot(match);
    if (command) apply(match, brief.seat, command);
  };
}
