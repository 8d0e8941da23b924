import { isBuildable } from "#shared/content/map/layout.ts";
import { cellOf } from "#shared/content/units.ts";
import { boonsDue, offerBoons } from "#shared/sim/heroes/boons.ts";
import { heroOf } from "#shared/sim/heroes/heroes.ts";
import type { Match } from "#shared/sim/match.ts";
import { allCells } from "./sim.ts";

/** For the browser tests of heroes. */

export { boardOf } from "./board.ts";

export const cellUnder = ({ x, y }) => ({ x: cellOf(x), y: cellOf(y) });

export const postOf = (match: Match, seat = 0) => cellUnder(heroOf(match, seat)!.post);

/** Open ground, nearest first to the middle of the map, where the cell cursor starts. */
export function openGround({ layout }: Match) {
  const middle = { x: layout.width >> 1, y: layout.height >> 1 };
  const away = ({ x, y }) => Math.abs(x - middle.x) + Math.abs(y - middle.y);
  return {
    middle,
    cells: allCells(layout)
      .filter((cell) => isBuildable(layout, cell))
      .sort((a, b) => away(a) - away(b)),
  };
}

/** Skips to the first offer of boons, and returns the first seat's. */
export function skipToBoons(match: Match) {
  while (boonsDue(match, match.world.wave) === 0) match.world.wave++;
  offerBoons(match);
  return match.world.seats[0].hero!.offer;
}
