import { isBuildable } from "#shared/content/map/layout.ts";
import { CELL } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import type { Controls } from "../../../input/controls.ts";
import { cellsOf, roadCells } from "../../../view/road.ts";
import { type Place, towerToUpgrade } from "./lessons.ts";

/** Cells. About what a first tower reaches. */
const REACH = 2.5;
/** Pixels that a marked cell keeps from the edges of the field, where signs and panels come. */
const BERTH = { top: 110, bottom: 80, side: 20 };

/** Returns what tells where a place is in the window. A cell is chosen once, and the creeps are followed. */
export function locatorOf(controls: Controls, place: Place): () => Point | undefined {
  if (place === "crowd") return () => crowdPixel(controls);
  const { board } = controls;
  const cell = { site: goodSite, post: goodPost, tower: upgradeCell }[place](controls);
  return () => cell && board?.pixelOf(cell);
}

/** The free cell with most road in reach, of those in view. One near the lair sees a fight sooner. */
function goodSite(controls: Controls): Point | undefined {
  const { layout, planner, towers, link } = controls;
  const road = roadCells(layout, link.feed.state.towers.values());
  const [lair, home] = [layout.routes[0]![0]!, layout.routes[layout.routes.length >> 1]!.at(-1)!];
  // In lanes, a tower covers most from the home end.
  const worth = (cell: Point): number =>
    layout.kind === "lanes"
      ? -distance(cell, home)
      : road.filter((step) => distance(step, cell) <= REACH).length - (3 * distance(cell, lair)) / layout.width;
  const buildable = cellsOf(layout).filter((cell) => isBuildable(layout, cell));
  return inViewOrAll(controls, buildable)
    .map((cell) => ({ cell, worth: worth(cell) }))
    .sort((a, b) => b.worth - a.worth)
    .find(({ cell }) => ["no-gold", undefined].includes(planner.foresee(towers[0]!, cell).obstacle))?.cell;
}

/** The cell of road that is nearest to the team's towers. */
function goodPost(controls: Controls): Point | undefined {
  const towers = [...controls.link.feed.state.towers.values()];
  const remoteness = (cell: Point): number => towers.reduce((sum, tower) => sum + distance(tower, cell), 0);
  const road = inViewOrAll(controls, roadCells(controls.layout, towers));
  return road.reduce<Point | undefined>((a, b) => (a && remoteness(a) <= remoteness(b) ? a : b), undefined);
}

function upgradeCell(controls: Controls): Point | undefined {
  return controls.link.feed.state.towers.get(towerToUpgrade(controls) ?? "");
}

/** The creep with most others around it, among the first few. */
function crowdPixel({ board }: Controls): Point | undefined {
  const { view, camera } = board?.showing ?? {};
  const creeps = [...(view?.creeps.values() ?? [])].slice(0, 24);
  const company = (creep: Point): number => creeps.filter((other) => distance(creep, other) < 2 * CELL).length;
  const [thickest] = [...creeps].sort((a, b) => company(b) - company(a));
  return thickest && camera?.toWindow(thickest);
}

function inViewOrAll({ board }: Controls, cells: Point[]): Point[] {
  const { left = 0, top = 0, width = 0, height = 0 } = board?.showing?.camera.field ?? {};
  const inView = cells.filter((cell) => {
    const { x = 0, y = 0 } = board?.pixelOf(cell) ?? {};
    const isAcross = x > left + BERTH.side && x < left + width - BERTH.side;
    return isAcross && y > top + BERTH.top && y < top + height - BERTH.bottom;
  });
  return inView.length > 0 ? inView : cells;
}
