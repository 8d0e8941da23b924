import { buildableCells } from "#shared/bots/survey.ts";
import { type Match, specOf } from "#shared/sim/match.ts";

/** How full the board is. */
export interface Census {
  /** Standing, walls aside, and the earners among them. */
  towers: number;
  earners: number;
  /** That can be built on. */
  cells: number;
}

export function censusOf(match: Match): Census {
  const towers = match.world.towers.map((tower) => specOf(match, tower)).filter(({ isWall }) => !isWall);
  const earners = towers.filter(({ isEarner }) => isEarner);
  return { towers: towers.length, earners: earners.length, cells: buildableCells(match.layout).length };
}
