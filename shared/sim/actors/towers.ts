import type { TowerSpec } from "../../content/tables.ts";
import { centreOf } from "../../content/units.ts";
import type { Targeting } from "../../content/words.ts";
import type { Point } from "../../math/geometry.ts";
import { blankTower } from "../blanks.ts";
import { noteTowerGone } from "../chronicle/noting.ts";
import { restat } from "../combat/buffs.ts";
import { trigger, windTimers } from "../combat/triggers.ts";
import { COST } from "../costs.ts";
import { announce, cellKey, type Match, specOf } from "../match.ts";
import { makeFinal } from "../orders/purchases.ts";
import { reroute } from "../space/rerouting.ts";
import type { Tower } from "../world.ts";
import { disbandSquad, musterSquad } from "./squads.ts";

export function towerAt({ built, layout }: Match, cell: Point): Tower | undefined {
  return built.get(cell.y * layout.width + cell.x);
}

export function addTower(match: Match, spec: TowerSpec, seat: number, cell: Point, targeting: Targeting): Tower {
  const { world } = match;
  match.budget.spend(COST.tower);
  const tower: Tower = Object.assign(blankTower(), {
    id: match.settings.firstTower + world.towersBuilt++,
    spec: spec.index,
    hp: spec.hp,
    readyAt: world.tick,
    x: centreOf(cell.x),
    y: centreOf(cell.y),
    seat,
    targeting,
    range: spec.range,
    dealt: match.rules.countsTowerDamage ? 0 : undefined,
  });
  world.towers.push(tower);
  match.towers.set(tower.id, tower);
  match.built.set(cellKey(match.layout, tower), tower);
  restat(match, tower);
  windTimers(match, tower);
  musterSquad(match, tower);
  trigger(match, "create", tower);
  return tower;
}

/** Only a tower with hit points can be hurt. */
export function hurtTower(match: Match, tower: Tower, damage: number): void {
  if (specOf(match, tower).hp === 0) return;
  tower.hp -= damage;
  match.observer.towerChanged?.(tower);
  if (tower.hp <= 0) destroy(match, tower);
}

export function destroy(match: Match, tower: Tower): void {
  noteTowerGone(match, tower, "destroyed");
  removeTower(match, tower);
  announce(match, { type: "destroyed", tick: match.world.tick, x: tower.x, y: tower.y });
  trigger(match, "death", tower);
}

/** Takes a tower out of play. Systems may be walking the list, so it stays there until `sweepTowers`. */
export function removeTower(match: Match, tower: Tower): void {
  const { world } = match;
  tower.gone = true;
  match.towers.delete(tower.id);
  match.sentries.remove(tower);
  match.built.delete(cellKey(match.layout, tower));
  match.observer.towerChanged?.(tower);
  makeFinal(match, (purchase) => purchase.tower === tower.id);
  if (tower.rally) disbandSquad(match, tower);
  if (world.traps) {
    world.traps = world.traps.filter(({ source }) => source.tower !== tower.id);
    match.budget.spend(COST.glance * world.traps.length);
  }
  if (match.layout.kind === "maze" && match.rules.reroutesAtEachLoss) reroute(match);
}

/** Returns whether any had gone. */
export function sweepTowers({ world, towers }: Match): boolean {
  if (world.towers.length === towers.size) return false;
  world.towers = world.towers.filter((tower) => !tower.gone);
  return true;
}

/** Sweeps the towers, and opens the ways through a maze where they stood. */
export function clearAwayTowers(match: Match): void {
  if (sweepTowers(match) && match.layout.kind === "maze" && !match.rules.reroutesAtEachLoss) reroute(match);
}
