import { findSpec } from "#shared/content/tables.ts";
import { decodePoints } from "#shared/protocol/routes.ts";
import { FULL_HEALTH, type MatchState, type TowerState } from "#shared/protocol/state.ts";
import type { Cue, PlanView, TowerView } from "./cues.ts";
import type { MatchView } from "./match-view.ts";

/** How a view follows the towers, their traps, and the plans for more. */

export function followTowers(view: MatchView, state: MatchState, cues: Cue[]): void {
  const { towers } = view;
  state.towers.forEach((synced, key) => {
    const tower = towers.get(Number(key)) ?? addTower(view, Number(key), synced, cues);
    const isUpgraded = tower.spec.level !== synced.level;
    if (isUpgraded) cues.push({ type: "upgraded", tower });
    else if (tower.rank < synced.rank) cues.push({ type: "ranked", tower });
    const owner = view.team.players.get(synced.owner);
    const tables = owner?.tables ?? view.tables;
    tower.spec = isUpgraded ? findSpec(tables, synced) : tables.specs[tower.spec.index]!;
    tower.owner = synced.owner;
    tower.colour = owner?.colour ?? 0;
    tower.rank = synced.rank;
    tower.range = synced.range;
    tower.health = synced.health / FULL_HEALTH;
    tower.buffs = view.buffsIn(synced.buffs);
    tower.stunned = synced.stunned;
    tower.beam = synced.beam;
    tower.rally = synced.rally ? view.centreOf(decodePoints(synced.rally)[0]!) : undefined;
  });
  if (towers.size === state.towers.size) return;
  for (const tower of towers.values()) {
    if (state.towers.has(String(tower.id))) continue;
    towers.delete(tower.id);
    cues.push({ type: "removed", tower });
  }
}

function addTower(view: MatchView, id: number, synced: TowerState, cues: Cue[]): TowerView {
  const { x, y } = view.centreOf(synced);
  const spec = findSpec(view.tables, synced);
  const { owner, rank } = synced;
  const tower = { id, x, y, spec, owner, colour: 0, rank, range: 0, health: 1, buffs: [], stunned: false, beam: 0 };
  view.towers.set(id, tower);
  cues.push({ type: "built", tower });
  return tower;
}

/** `fresh` is whether we saw the new ones laid. */
export function followTraps(view: MatchView, state: MatchState, fresh: boolean): void {
  state.traps.forEach((synced, key) => {
    const tower = !view.traps.has(key) && view.towers.get(Number(synced.tower));
    if (!tower) return;
    const { x, y } = view.orient(synced);
    view.traps.set(key, { x, y, tower, laidAt: fresh ? state.tick : -Infinity, goneAt: Infinity });
  });
  for (const [key, trap] of view.traps) {
    if (trap.goneAt <= view.tick) view.traps.delete(key);
    else if (!state.traps.has(key)) trap.goneAt = Math.min(trap.goneAt, state.tick);
  }
}

export function plansIn(view: MatchView, state: MatchState): PlanView[] {
  return Array.from(state.plans, ([key, synced]) => {
    const owner = view.team.players.get(synced.owner);
    const spec = findSpec(owner?.tables ?? view.tables, synced);
    return { key, ...view.centreOf(synced), spec, colour: owner?.colour ?? 0, isUpgrade: synced.upgrades !== "" };
  });
}
