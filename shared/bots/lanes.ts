import { amountOf } from "../content/amounts.ts";
import { deedsOf, isAimed } from "../content/effects.ts";
import { cellAt } from "../content/map/footpath.ts";
import { isBuildable, type Layout } from "../content/map/layout.ts";
import type { TowerSpec } from "../content/tables.ts";
import { CELL } from "../content/units.ts";
import type { Point } from "../math/geometry.ts";
import { towerAt } from "../sim/actors/towers.ts";
import { type Match, positionOf, specOf } from "../sim/match.ts";
import type { Command } from "../sim/orders/order.ts";
import { creepsWithin } from "../sim/space/search.ts";
import { EFFORT } from "./effort.ts";
import { middleOf } from "./survey.ts";

/** The cells from a lane's entry to where its wall goes. Those before it are left open, as a field of fire. */
const LINE = 3;

export function isBehindTheLine({ routes }: Layout, cell: Point): boolean {
  return routes.every(([entry]) => entry!.y !== cell.y || Math.abs(cell.x - entry!.x) > LINE);
}

/** Walls off a lane that creeps have come far into, and bombs those that eat. `choices` are what it can afford. */
export function holdLanes(match: Match, choices: TowerSpec[]): Command | undefined {
  const { layout, world } = match;
  if (layout.kind !== "lanes") return undefined;
  const firsts = choices.filter(({ level, weapon }) => level === 1 && !weapon);
  const wall = firsts.filter(({ isWall }) => isWall).sort((a, b) => b.hp - a.hp)[0];
  const bomb = firsts.find(({ isUsedUp }) => isUsedUp);
  const isOpen = (cell: Point): boolean => isBuildable(layout, cell) && !towerAt(match, cell);

  for (const creep of world.creeps) {
    match.budget.spend(EFFORT.actor);
    const route = layout.routes[creep.entry]!;
    const entry = route[0]!;
    const onwards = route.at(-1)!.x < entry.x ? -1 : 1;
    const cell = cellAt(positionOf(match, creep));
    const post = { x: entry.x + onwards * LINE, y: entry.y };
    if (wall && cell.x + onwards === post.x && isOpen(post)) return { type: "place", tower: wall.kind, ...post };

    const eaten = match.towers.get(creep.target);
    if (!eaten) continue;
    const site = { x: cellAt(eaten).x - onwards, y: entry.y };
    if (bomb && isOpen(site) && isWorthBombing(match, bomb, site)) return { type: "place", tower: bomb.kind, ...site };
    const { weapon, level, next } = specOf(match, eaten);
    if (!weapon && next.length === 1 && !next[0]!.branch && choices.includes(next[0]!))
      return { type: "upgrade", id: eaten.id, from: level };
  }
  return undefined;
}

/** It is when it would take at least its listed damage off the creeps. */
function isWorthBombing(match: Match, bomb: TowerSpec, cell: Point): boolean {
  return bomb.abilities
    .flatMap(({ effects }) => effects)
    .some((effect) => {
      const dealt = deedsOf(effect).damage;
      if (!dealt || !isAimed(effect)) return false;
      const grade = { level: 1, rank: 0 };
      const damage = amountOf(dealt.amount, grade);
      const caught = creepsWithin(match, middleOf(cell), amountOf(effect.radius ?? CELL, grade), effect.hits);
      return caught.reduce((sum, { hp }) => sum + Math.min(hp, damage), 0) >= damage;
    });
}
