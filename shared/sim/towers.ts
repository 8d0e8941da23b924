import type { TowerSpec } from "../content/tables.ts";
import type { Targeting } from "../content/words.ts";
import type { Point } from "./geometry.ts";
import type { Match } from "./match.ts";
import { centreOf } from "./units.ts";
import type { Source, Tower } from "./world.ts";

export function towerAt({ world }: Match, cell: Point): Tower | undefined {
  return world.towers.find(({ x, y }) => x === centreOf(cell.x) && y === centreOf(cell.y));
}

export function addTower(match: Match, spec: TowerSpec, seat: number, cell: Point, targeting: Targeting): Tower {
  const { world } = match;
  const tower: Tower = {
    id: match.settings.firstTower + world.towersBuilt++,
    spec: spec.index,
    seat,
    x: centreOf(cell.x),
    y: centreOf(cell.y),
    paid: [],
    targeting,
    target: 0,
    heading: { x: 1, y: 0 },
    readyAt: world.tick,
    kills: 0,
  };
  world.towers.push(tower);
  match.towers.set(tower.id, tower);
  match.observer.towerChanged?.(tower);
  return tower;
}

export function removeTower(match: Match, tower: Tower): void {
  match.world.towers = match.world.towers.filter((other) => other !== tower);
  match.towers.delete(tower.id);
  match.observer.towerChanged?.(tower);
}

export function sourceOf({ id, spec, seat }: Tower): Source {
  return { tower: id, spec, seat };
}
