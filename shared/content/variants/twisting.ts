import type { CreepRow } from "../schema/creep.ts";
import type { Pack } from "../schema/pack.ts";
import type { TwistRow } from "../schema/twist.ts";
import { keepFamilies } from "./families.ts";

type CreepChanges = NonNullable<TwistRow["creeps"]>;
type TowerChanges = NonNullable<TwistRow["towers"]>;

/** Writes a twist into the tables of a pack, so that neither the simulation nor a tooltip need know of twists. */
export function applyTwist(pack: Pack, twist: TwistRow): void {
  if (twist.creeps) changeCreeps(pack, twist.creeps);
  if (twist.towers) changeTowers(pack, twist.towers);
  for (const mode of Object.values(pack.modes)) {
    mode.gold = Math.round(mode.gold * twist.gold);
    mode.lives = Math.min(mode.lives, twist.lives ?? Infinity);
  }
  pack.selling &&= twist.selling;
  if (!twist.heroes) Object.assign(pack, { heroes: {}, powers: {}, boons: {} });
  for (const power of Object.values(pack.powers)) power.cooldown = times(power.cooldown, twist.powerCooldown);
  if (twist.waveTimer) pack.pacing = { ...pack.pacing, kind: "timer", seconds: twist.waveTimer };
}

/** Rounded, so that a tooltip shows 1.1 and not 1.1000000000000001. */
export function times(value: number, factor: number): number {
  return factor === 1 ? value : Math.round(value * factor * 10_000) / 10_000;
}

function changeCreeps(pack: Pack, changes: CreepChanges): void {
  const crowdOf = ({ size }: CreepRow): number => (size === "boss" ? 1 : changes.crowd);
  const crowded = (count: number, crowd: number): number => Math.max(1, Math.round(count * crowd));

  for (const creep of Object.values(pack.creeps)) {
    const crowd = crowdOf(creep);
    creep.hp = times(creep.hp, changes.hp / crowd);
    creep.bounty = times(creep.bounty, changes.bounty / crowd);
    creep.experience = times(creep.experience, 1 / crowd);
    creep.speed = times(creep.speed, changes.speed);
    creep.barrier = Math.max(creep.barrier, changes.barrier);
    creep.hidden ||= changes.hidden;
    creep.abilities.push(...structuredClone(changes.abilities));
    if (creep.endless) {
      creep.endless.count = crowded(creep.endless.count, crowd);
      creep.endless.interval = times(creep.endless.interval, 1 / crowd);
    }
  }
  for (const group of Object.values(pack.maps).flatMap(({ waves }) => waves.flat())) {
    const crowd = crowdOf(pack.creeps[group.creep]!);
    group.count = crowded(group.count, crowd);
    group.interval = times(group.interval, 1 / crowd);
    if (group.upTo) group.upTo = crowded(group.upTo, crowd);
  }
}

function changeTowers(pack: Pack, { only, priceRise, modifiers }: TowerChanges): void {
  if (only) keepFamilies(pack, only);
  for (const family of Object.values(pack.towers)) {
    if (!family.weapon) continue;
    family.priceRise += priceRise;
    family.modifiers.push(...structuredClone(modifiers));
  }
}
