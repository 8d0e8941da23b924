import { hasCrossings } from "../../content/map/layout.ts";
import type { MapRow } from "../../content/schema/map.ts";
import type { Point } from "../../math/geometry.ts";
import { isSheltered } from "../actors/creeps.ts";
import { applyBuff, doseOf, restat } from "../combat/buffs.ts";
import { COST } from "../costs.ts";
import { cellKey, kindOf, type Match, positionOf } from "../match.ts";
import type { Creep } from "../world.ts";

/** Ground creeps go slowly over a bridge and through a flooded ford. Each end is a change of speed like any other. */

/** A flood lasts from the start of its wave to the start of the next. */
export function isFlooded({ floods }: Pick<MapRow, "floods">, wave: number): boolean {
  return floods.includes(wave);
}

const place: Point = { x: 0, y: 0 };

export function noticeCrossings(match: Match): void {
  const { layout, world, map, budget } = match;
  if (!hasCrossings(layout)) return;
  budget.spend(COST.glance * map.floods.length + COST.locate * world.creeps.length);
  const isWet = isFlooded(map, world.wave);
  for (const creep of world.creeps) {
    if (creep.gone || kindOf(match, creep).flies) continue;
    const terrain = layout.cells[cellKey(layout, positionOf(match, creep, place))];
    const crossing = terrain === "bridge" || (terrain === "ford" && isWet) ? terrain : undefined;
    if (crossing === creep.crossing) continue;
    creep.crossing = crossing;
    if (crossing === "ford") soak(match, creep);
    restat(match, creep);
  }
}

/** The river's dose is the weakest there is, so that a player's takes its place. */
function soak(match: Match, creep: Creep): void {
  const { floodBuff } = match.pack.terrain;
  if (!floodBuff || isSheltered(creep)) return;
  applyBuff(match, creep, { ...doseOf(match, floodBuff, null), strength: 0, isUnowned: true });
}
