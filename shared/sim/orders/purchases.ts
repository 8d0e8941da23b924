import { COST } from "../costs.ts";
import type { Cast, Match } from "../match.ts";
import type { Actor, Purchase, World } from "../world.ts";

/**
 * Keeps `world.purchases` to the builds and upgrades that have had no effect. Whatever lets a tower bear on the match
 * says so here, and that makes its purchases final. In doubt, it does.
 */

/** A seat's older ones are final. This keeps the list short, as every hit looks through it. */
const KEPT_FOR_A_SEAT = 5;

export function notePurchase(match: Match, bought: Omit<Purchase, "number" | "until" | "helps">): void {
  const { world, rules } = match;
  if (rules.undoTicks === 0) return;
  const { purchases = [] } = world;
  const oldest = purchases.filter(({ payer }) => payer === bought.payer).at(-KEPT_FOR_A_SEAT);
  const number = (purchases.at(-1)?.number ?? 0) + 1;
  const purchase = { ...bought, number, until: world.tick + rules.undoTicks, helps: {} };
  world.purchases = [...purchases.filter((other) => other !== oldest), purchase];
}

export function makeFinal({ world, budget }: Match, isFinal: (purchase: Purchase) => boolean): void {
  const { purchases } = world;
  if (!purchases) return;
  budget.spend(COST.glance * purchases.length);
  if (!purchases.some(isFinal)) return;
  const open = purchases.filter((purchase) => !isFinal(purchase));
  world.purchases = open.length > 0 ? open : undefined;
}

export function expirePurchases(match: Match): void {
  if (match.world.purchases) makeFinal(match, ({ until }) => until <= match.world.tick);
}

/** This tower or fighter has done something to the match, or borne something of the creeps'. */
export function noteDeed(match: Match, id: number): void {
  if (!match.world.purchases) return;
  const owner = match.fighters.get(id)?.barracks || id;
  makeFinal(match, ({ tower, helps }) => tower === owner || id in helps || owner in helps);
}

/** The same for a deed that its own undo takes back, and that of an aura which helped it would not. */
export function noteHelped(match: Match, id: number): void {
  makeFinal(match, ({ helps }) => id in helps);
}

/** With an upgrade's longer range, a tower may turn to another creep than it would have. */
export function noteAiming(match: Match, id: number): void {
  if (match.world.purchases) makeFinal(match, ({ tower, before }) => tower === id && !!before);
}

/** An effect has reached these actors. An aura's buff on the team's own side does nothing until its bearer acts. */
export function noteTouched(match: Match, { source }: Cast, actors: readonly Actor[], isAuraBuff: boolean): void {
  const { purchases } = match.world;
  if (!purchases || actors.length === 0) return;
  if (!source) {
    for (const actor of actors) if (actor.is !== "creep") noteDeed(match, actor.id);
    return;
  }
  if (!isAuraBuff || actors[0]!.is === "creep") return noteDeed(match, source.tower);
  match.budget.spend(COST.glance * purchases.length);
  for (const { tower, helps } of purchases) {
    // An aura that is helped may reach further.
    if (tower !== source.tower && !(source.tower in helps)) continue;
    match.budget.spend(COST.glance * actors.length);
    for (const { id } of actors) helps[id] = true;
  }
}

/** Which tower made a maze's way what it is cannot be told, so each new one answers for any change. */
export function noteWayChanged({ purchases = [] }: World): void {
  for (const purchase of purchases) if (!purchase.before) purchase.shapesWay = true;
}

export function noteCreepTurned(match: Match): void {
  makeFinal(match, ({ before }) => !before);
}

export function noteWayTaken(match: Match): void {
  makeFinal(match, ({ shapesWay }) => shapesWay === true);
}

/** The count that players see, and that high scores rank by. */
export function towersKept({ towersBuilt, buildsUndone = 0 }: World): number {
  return towersBuilt - buildsUndone;
}
