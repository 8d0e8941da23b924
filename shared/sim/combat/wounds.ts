import { noteHeroDamage } from "../chronicle/noting.ts";
import { announce, kindOf, type Match } from "../match.ts";
import type { Creep, Source } from "../world.ts";
import { restat } from "./buffs.ts";
import { kill } from "./killing.ts";
import { trigger, windTimers } from "./triggers.ts";

/** What the damage that gets through does to a creep. */

/** A barrier takes the damage first, and no blow skips a phase. */
export function wearDown(match: Match, source: Source | null, creep: Creep, damage: number): void {
  const passed = creep.barrier ? damage - wearBarrier(match, source, creep, damage) : damage;
  const { becomes } = kindOf(match, creep);
  const untilPhase = becomes ? Math.max(0, creep.hp - creep.maxHp * becomes.below) : Infinity;
  takeHitPoints(match, source, creep, Math.min(passed, untilPhase || passed));
  if (becomes && passed >= untilPhase && !creep.gone) enterPhase(match, creep, becomes.creep);
}

/** Returns the damage that it took. */
function wearBarrier(match: Match, source: Source | null, creep: Creep, damage: number): number {
  const worn = Math.min(creep.barrier!, damage);
  creep.barrier! -= worn;
  noteDamage(match, source, creep, worn);
  if (creep.barrier === 0) announce(match, { type: "breached", tick: match.world.tick, creep: creep.id });
  return worn;
}

function enterPhase(match: Match, creep: Creep, kind: string): void {
  const next = match.tables.creeps.get(kind)!;
  // It keeps its route, so it must travel the same way.
  if (next.flies !== kindOf(match, creep).flies) return;
  creep.spec = next.index;
  if (next.barrier > 0) creep.barrier = creep.maxHp * next.barrier;
  // It may not bite any more, and then nothing would part it from the unit that it eats.
  if (creep.target > 0) creep.target = 0;
  creep.timers = [];
  creep.counts = undefined;
  windTimers(match, creep);
  restat(match, creep);
  announce(match, { type: "phase", tick: match.world.tick, creep: creep.id });
  trigger(match, "create", creep);
}

/** Nothing defends against this. It is the one way in which a creep is killed. */
export function takeHitPoints(match: Match, source: Source | null, creep: Creep, damage: number): void {
  const dealt = Math.min(creep.hp, damage);
  creep.hp -= dealt;
  noteDamage(match, source, creep, dealt);
  if (creep.hp <= 0) kill(match, source, creep);
}

function noteDamage(match: Match, source: Source | null, creep: Creep, dealt: number): void {
  if (source) match.world.seats[source.seat]!.damage += dealt;
  const tower = source && match.towers.get(source.tower);
  if (tower?.dealt !== undefined) tower.dealt += dealt;
  if (source && source.tower < 0) noteHeroDamage(match, source.seat, dealt);
  match.observer.damaged?.(creep, source, dealt);
  match.observer.creepChanged?.(creep);
}
