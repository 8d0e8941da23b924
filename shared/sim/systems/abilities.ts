import { amountOf, UNGRADED } from "../../content/amounts.ts";
import type { Ability } from "../../content/schema/ability.ts";
import { rolls } from "../../math/random.ts";
import { perform } from "../combat/effects.ts";
import { isTimed, periodOf, trigger } from "../combat/triggers.ts";
import { kindOf, type Match, positionOf, specOf, type Triggered } from "../match.ts";
import { creepsInRange, towersWithin } from "../space/search.ts";
import type { Creep } from "../world.ts";

/** Uses the abilities that were set off, and those that they set off in turn. */
export function resolveAbilities(match: Match): void {
  if (match.triggered.length === 0) return;
  for (const triggered of match.triggered) use(match, triggered);
  match.triggered.length = 0;
}

function use(match: Match, triggered: Triggered): void {
  const { world } = match;
  const { ability, slot, source, self, target } = triggered;
  if (self?.gone && ability.on !== "death" && ability.on !== "damage" && ability.on !== "kill") return;
  // Timed abilities keep their own beat (see upkeep.ts). The others may have to rest between uses.
  const rests = ability.every > 0 && !isTimed(ability);
  if (rests && (!self || world.tick < self.timers[slot]!)) return;

  const creep = target?.is === "creep" ? target : self?.is === "creep" ? self : undefined;
  if (creep && !holds(match, ability.when, creep)) return;
  const chance = (creep && ability.chanceAgainst[kindOf(match, creep).size]) ?? ability.chance;
  if (!rolls(world, amountOf(chance, source ?? UNGRADED))) return;

  if (rests) self!.timers[slot] = world.tick + periodOf(ability);
  perform(match, ability.effects, triggered, ability.on === "aura");
}

function holds(match: Match, { size, category, healthBelow, towerWithin }: Ability["when"], creep: Creep): boolean {
  const kind = kindOf(match, creep);
  return (
    (!size || size.includes(kind.size)) &&
    (!category || category.includes(kind.category ?? "")) &&
    (healthBelow === undefined || creep.hp < creep.maxHp * healthBelow) &&
    (towerWithin === undefined || towersWithin(match, positionOf(match, creep), towerWithin).length > 0)
  );
}

/** Tells the towers that care which creeps have come into their range. */
export function noticeArrivals(match: Match): void {
  for (const tower of match.world.towers) {
    if (tower.gone || !specOf(match, tower).watches) continue;
    const near = creepsInRange(match, tower, "both");
    if (near.length + tower.near.length === 0) continue;
    // Both lists are in order of id, so one pass compares them.
    let known = 0;
    for (const creep of near) {
      while (known < tower.near.length && tower.near[known]! < creep.id) known++;
      if (tower.near[known] !== creep.id) trigger(match, "enter", tower, creep);
    }
    tower.near = near.map((creep) => creep.id);
  }
}
