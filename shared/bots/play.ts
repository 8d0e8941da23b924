import type { Pack } from "../content/schema/pack.ts";
import { type Checkpoint, stepAndMark } from "../record/checkpoints.ts";
import { createMatch } from "../sim/create.ts";
import type { Match, Settings } from "../sim/match.ts";
import type { Brief, Skill } from "./bot.ts";
import { seatBot } from "./index.ts";

export type BotSettings = Pick<Settings, "map" | "mode" | "seed" | "seats" | "heroes">;

/** A match with a bot in every seat, and a function that plays one tick of it. A list gives each seat its own skill. */
export function botMatch(
  pack: Pack,
  settings: BotSettings,
  skill: Skill | Skill[],
  allows?: Brief["allows"],
): BotMatch {
  const { map, mode, seed, seats, heroes } = settings;
  const match = createMatch(pack, {
    map,
    mode,
    seed,
    seats,
    wallets: "separate",
    firstTower: 1,
    ...(heroes && { heroes }),
  });
  const checkpoints: Checkpoint[] = [];
  const bots = Array.from({ length: seats }, (_, seat) =>
    seatBot(Array.isArray(skill) ? skill[seat]! : skill, { seat, seed, allows, leads: seat === 0 }),
  );
  function tick(): void {
    for (const bot of bots) bot(match);
    stepAndMark(match, checkpoints);
  }
  return { match, checkpoints, tick };
}

export interface BotMatch {
  match: Match;
  checkpoints: Checkpoint[];
  tick(): void;
}

export function playOut(played: BotMatch): BotMatch {
  while (played.match.world.phase === "playing") played.tick();
  return played;
}
