import type { Weapon } from "../../content/arms.ts";
import { TICKS_PER_SECOND } from "../../content/units.ts";
import { drawByWeight, nextRandom, rolls } from "../../math/random.ts";
import { strike } from "../combat/impact.ts";
import { attackDamage, critChanceOf, critMultiplierOf, sourceOf } from "../combat/stats.ts";
import { triggerFrom } from "../combat/triggers.ts";
import { COST } from "../costs.ts";
import { announce, armsOf, type Match, newExtraId } from "../match.ts";
import { noteHelped } from "../orders/purchases.ts";
import { pointAlong } from "../space/trajectory.ts";
import { roadsNear } from "../team/fronts.ts";
import type { Tower, Trap } from "../world.ts";
import { bestWithin } from "./targeting.ts";

/** In units: how near a creep must come. Ticks between looks, in which a quick creep covers about that. */
const SPRING_RADIUS = 10;
const LOOK_INTERVAL = 2;
/** Ticks after which an unsprung trap may be laid afresh, as a maze may have left it off the way. */
const STALE = 40 * TICKS_PER_SECOND;

/** Somewhere on the creeps' way in its range. Returns whether it did. */
export function layTrap(match: Match, tower: Tower, weapon: Weapon): boolean {
  const { world } = match;
  const { tick, traps = [] } = world;
  match.budget.spend(COST.glance * traps.length);
  const own = traps.filter(({ source }) => source.tower === tower.id);
  const replaced = own.length >= weapon.targets ? own[0] : undefined;
  const mayLay = !replaced || (tick >= replaced.laidAt + STALE && match.layout.kind === "maze");
  const road = mayLay && drawByWeight(world, roadsNear(match, tower), ({ from, to }) => to - from);
  if (!road) {
    tower.readyAt = tick + TICKS_PER_SECOND / 2;
    return false;
  }
  const { x, y } = pointAlong(road.route, road.from + nextRandom(world) * (road.to - road.from));
  const source = sourceOf(match, tower);
  noteHelped(match, tower.id);
  const trap = { id: newExtraId(match), x: Math.round(x), y: Math.round(y), source, laidAt: tick };
  world.traps = [...traps.filter((other) => other !== replaced), { ...trap, damage: attackDamage(match, source) }];
  return true;
}

export function springTraps(match: Match): void {
  const { world } = match;
  if (!world.traps || match.creeps.size === 0 || world.tick % LOOK_INTERVAL !== 0) return;
  for (const trap of world.traps) spring(match, trap);
}

function spring(match: Match, trap: Trap): void {
  const { world } = match;
  match.budget.spend(COST.aim);
  const creep = bestWithin(match, trap, SPRING_RADIUS, "ground", "first", () => true);
  if (!creep) return;
  const { source, x, y } = trap;
  const weapon = armsOf(match, source).weapon!;
  match.budget.spend(COST.shot + COST.glance * world.traps!.length);
  world.traps = world.traps!.filter((other) => other !== trap);
  const critical = rolls(world, critChanceOf(match, source, weapon));
  const damage = trap.damage * (critical ? critMultiplierOf(match, source, weapon) : 1);
  announce(match, { type: "sprung", tick: world.tick, tower: source.tower, x, y });
  triggerFrom(match, "attack", source, creep);
  strike(match, { source, damage, critical, bounced: [] }, weapon, trap, creep);
}
