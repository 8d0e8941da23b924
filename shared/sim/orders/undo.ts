import { deedsOf } from "../../content/effects.ts";
import { fullHpOf } from "../actors/fighters.ts";
import { deploy, musterSquad } from "../actors/squads.ts";
import { removeTower } from "../actors/towers.ts";
import { restat } from "../combat/buffs.ts";
import { AURA_PULSE, windTimers } from "../combat/triggers.ts";
import { COST } from "../costs.ts";
import { type Match, setBuffs, specOf } from "../match.ts";
import type { Before, Purchase, Tower } from "../world.ts";
import { manages } from "./building.ts";
import { type Answer, DONE, refuse } from "./order.ts";
import { makeFinal } from "./purchases.ts";
import { repay } from "./wallets.ts";

/** Takes back the build or upgrade that brought a tower to this level, for whoever paid or manages it. */
export function undo(match: Match, seat: number, id: number, level: number): Answer {
  const { world } = match;
  const tower = match.towers.get(id);
  if (!tower) return refuse("unknown-tower");
  const purchase = world.purchases?.find((each) => each.tower === id && each.spec === tower.spec);
  if (!purchase || level !== specOf(match, tower).level) return refuse("stale");
  if (purchase.payer !== seat && !manages(world, seat, tower)) return refuse("not-allowed");

  tower.paid[purchase.payer]! -= repay(world, purchase.payer, purchase.drawn);
  makeFinal(match, (other) => other === purchase);
  withdrawAuras(match, tower, purchase);
  if (purchase.before) {
    downgrade(match, tower, purchase.before);
  } else {
    removeTower(match, tower);
    world.buildsUndone = (world.buildsUndone ?? 0) + 1;
  }
  return DONE;
}

/** At once, or they would outlast it by a pulse. Another aura that gives the same buff renews it with its next. */
function withdrawAuras(match: Match, tower: Tower, { helps }: Purchase): void {
  const auras = specOf(match, tower).abilities.filter(({ on }) => on === "aura");
  const kinds = new Set(auras.flatMap(({ effects }) => effects.map((effect) => deedsOf(effect).buff)));
  const lastTick = match.world.tick + AURA_PULSE + 1;
  for (const id of Object.keys(helps).map(Number)) {
    const helped = match.towers.get(id) ?? match.fighters.get(id);
    if (!helped) continue;
    match.budget.spend(COST.buff * helped.buffs.length);
    const kept = helped.buffs.filter(({ kind, until }) => !kinds.has(kind) || until > lastTick);
    setBuffs(match, helped, kept);
    restat(match, helped);
  }
}

function downgrade(match: Match, tower: Tower, { spec, hp, timers, near, rally, soldiers }: Before): void {
  const { world } = match;
  if (world.traps) {
    match.budget.spend(COST.glance * world.traps.length);
    world.traps = world.traps.filter(({ source }) => source.tower !== tower.id || source.spec !== tower.spec);
  }
  // No ability comes sooner for it, and no creep enters twice.
  tower.timers = timers.map((tick, slot) => Math.max(tick, tower.timers[slot] ?? 0));
  Object.assign(tower, { spec, hp, near, target: 0 });
  windTimers(match, tower);
  restat(match, tower);
  musterSquad(match, tower);
  if (rally && (rally.x !== tower.rally!.x || rally.y !== tower.rally!.y)) deploy(match, tower, rally);
  for (const was of soldiers) {
    const soldier = match.fighters.get(was.id);
    if (soldier && !soldier.gone) soldier.hp = Math.min(was.hp, fullHpOf(match, soldier));
  }
}
