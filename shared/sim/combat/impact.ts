import type { Weapon } from "../../content/arms.ts";
import { distanceSquared, type Point } from "../../math/geometry.ts";
import { COST } from "../costs.ts";
import { type Match, positionOf } from "../match.ts";
import { creepsWithin } from "../space/search.ts";
import type { Creep, Shot } from "../world.ts";
import { announceCritical, dealWeaponHit } from "./damage.ts";

/** What a shot carries. */
export type Charge = Pick<Shot, "source" | "damage" | "critical" | "bounced">;

/** A shot or a trap goes off: on its target, if it has one, and on all in its splash. */
export function strike(match: Match, charge: Charge, weapon: Weapon, at: Point, target?: Creep): void {
  if (target) {
    const dealt = dealWeaponHit(match, charge.source, target, charge.damage, weapon);
    if (charge.critical) announceCritical(match, target, dealt);
  }
  const outer = weapon.splash.at(-1);
  if (!outer) return;
  for (const creep of creepsWithin(match, at, outer.radius, weapon.hits)) {
    if (creep === target) continue;
    match.budget.spend(COST.locate);
    const away = distanceSquared(at, positionOf(match, creep));
    const ring = weapon.splash.find(({ radius }) => away <= radius * radius) ?? outer;
    dealWeaponHit(match, charge.source, creep, charge.damage * ring.share, weapon);
  }
}
