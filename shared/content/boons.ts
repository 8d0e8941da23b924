import { type Arms, canPierce, watchesWith, type Weapon } from "./arms.ts";
import type { BoonRow } from "./schema/hero.ts";
import type { Pack } from "./schema/pack.ts";
import { type HeroSpec, type PowerSpec, type Tables, tablesOf, type TowerSpec } from "./tables.ts";

/** What a weapon that had no bounce or splash gains with its first. */
const FIRST_BOUNCE = { loss: 0.25, range: 70 };
const FIRST_SPLASH_SHARE = 0.5;

/**
 * The tables as one seat has them, with these boons. The simulation, the tooltips and the bots all read those, so none
 * of them needs to know what a boon is. Every row keeps its index, and one that no boon touches is the same object.
 */
export function tablesWith(pack: Pack, boons: readonly string[]): Tables {
  return boons.reduce((tables, id) => withBoon(tables, pack.boons[id]!), tablesOf(pack));
}

/** The boons that hold for a seat: its own, and then those taken for the team by `mates`, the other seats that count. */
export function boonsInForce(pack: Pack, own: readonly string[], mates: readonly (readonly string[])[]): string[] {
  return [...own, ...mates.flat().filter((id) => pack.boons[id]!.team)];
}

export function suitsHero({ heroes, power }: BoonRow, hero: HeroSpec): boolean {
  return (!heroes || heroes.includes(hero.kind)) && (!power || hero.powers.includes(power.id));
}

export function changesFamily({ towers }: BoonRow, kind: string): boolean {
  return towers === "all" || !!towers?.includes(kind);
}

function withBoon(tables: Tables, boon: BoonRow): Tables {
  const specs = tables.specs.map((spec) => (changesFamily(boon, spec.kind) ? towerWith(spec, boon) : spec));
  specs.forEach((spec, i) => {
    if (spec !== tables.specs[i]) spec.next = spec.next.map(({ index }) => specs[index]!);
  });
  const heroes = mapValues(tables.heroes, (hero) => (boon.towers ? hero : heroWith(hero, boon)));
  return {
    ...tables,
    specs,
    towers: mapValues(tables.towers, ({ index }) => specs[index]!),
    heroes,
    powers: mapValues(tables.powers, (power) => (boon.power?.id === power.kind ? powerWith(power, boon.power) : power)),
    arms: [...specs, ...heroes.values()],
  };
}

function armsWith<T extends Arms>(arms: T, boon: BoonRow): T {
  const abilities = [...arms.abilities, ...boon.abilities];
  return {
    ...arms,
    modifiers: [...arms.modifiers, ...boon.modifiers],
    abilities,
    watches: watchesWith(abilities),
    weapon: arms.weapon && boon.weapon ? weaponWith(arms.weapon, boon.weapon) : arms.weapon,
  };
}

function towerWith(spec: TowerSpec, boon: BoonRow): TowerSpec {
  return { ...armsWith(spec, boon), squad: spec.squad && { ...spec.squad, count: spec.squad.count + boon.blocks } };
}

function heroWith(hero: HeroSpec, boon: BoonRow): HeroSpec {
  return { ...armsWith(hero, boon), blocks: hero.blocks + boon.blocks };
}

function weaponWith(weapon: Weapon, gains: NonNullable<BoonRow["weapon"]>): Weapon {
  const { bounce, splash, pierce, elements } = weapon;
  const outer = splash.at(-1) ?? { radius: 0, share: FIRST_SPLASH_SHARE };
  return {
    ...weapon,
    hits: gains.hits ?? weapon.hits,
    targets: weapon.targets + gains.targets,
    pierce: gains.pierce > 0 && canPierce(weapon.kind) ? Math.max(1, pierce) + gains.pierce : pierce,
    bounce: { ...(bounce.count > 0 ? bounce : FIRST_BOUNCE), count: bounce.count + gains.bounces },
    splash: gains.splash > 0 ? [...splash.slice(0, -1), { ...outer, radius: outer.radius + gains.splash }] : splash,
    elements: gains.element ? [...elements, gains.element] : elements,
  };
}

function powerWith(power: PowerSpec, gains: NonNullable<BoonRow["power"]>): PowerSpec {
  return {
    ...power,
    cooldown: power.cooldown * (1 + gains.cooldown),
    radius: power.radius * (1 + gains.radius),
    strength: power.strength * (1 + gains.strength),
    lasts: power.lasts + gains.lasts,
    effects: [...power.effects, ...(gains.effects ?? [])],
  };
}

function mapValues<T>(table: Map<string, T>, change: (row: T) => T): Map<string, T> {
  return new Map(Array.from(table, ([id, row]) => [id, change(row)]));
}
