import type { Page } from "playwright-core";
import { isBuildable } from "#shared/content/map/layout.ts";
import { cellOf } from "#shared/content/units.ts";
import { boonsDue, offerBoons } from "#shared/sim/heroes/boons.ts";
import { heroOf } from "#shared/sim/heroes/heroes.ts";
import type { Match } from "#shared/sim/match.ts";
import { button, hostRoom } from "./browser.ts";
import { allCells } from "./sim.ts";

/** For the browser tests of heroes. */

export const boardOf = (page: Page) => page.locator(".match canvas[data-grid]");

/** From the home page into a match of `frontier`, alone, as its first hero. */
export async function startFrontier(page: Page) {
  const room = await hostRoom(page);
  await button(page, "Start").click();
  await boardOf(page).waitFor();
  return room;
}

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
