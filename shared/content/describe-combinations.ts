import type { Arms } from "./arms.ts";
import { describeEffects } from "./describe-abilities.ts";
import { heroAt } from "./describe-heroes.ts";
import { sentence } from "./describe-numbers.ts";
import { deedsOf } from "./effects.ts";
import type { CarriedAbility, Effect } from "./schema/ability.ts";
import type { Pack } from "./schema/pack.ts";
import { type Tables, tablesOf } from "./tables.ts";
import type { Striker } from "./words.ts";

/** By id. A hero is here for its own weapon and abilities, and a family for any of its levels and branches. */
export interface Makers {
  powers: string[];
  heroes: string[];
  towers: string[];
}

export interface Combination {
  name: string;
  /** The condition's id and name, and which of its abilities this is. */
  buff: string;
  condition: string;
  slot: number;
  /** Any one of them sets it off. With none, any blow does. */
  elements: string[];
  effect: string;
  leftBy: Makers;
  setOffBy: Makers;
}

/** What a power, a hero or one level of a tower does to creeps. */
interface Doer {
  is: Striker;
  id: string;
  buffs: Set<string>;
  /** The element of each of its blows, or nothing for a blow that has none. */
  blows: (string | undefined)[];
}

/** `rank` is that of the hero who leaves the condition. With a seat's `tables`, its boons count. */
export function combinationsOf(pack: Pack, rank = 0, tables = tablesOf(pack)): Combination[] {
  const doers = doersIn(pack, tables);
  return Object.entries(pack.buffs).flatMap(([buff, { name: condition, abilities }]) =>
    abilities.flatMap((ability, slot) => {
      if (!ability.combination) return [];
      return {
        name: ability.name,
        buff,
        condition,
        slot,
        elements: ability.when.element ?? [],
        effect: sentence(describeEffects(pack, ability.effects, heroAt(rank), "ability")),
        leftBy: makersAmong(doers.filter(({ buffs }) => buffs.has(buff))),
        setOffBy: makersAmong(doers.filter((doer) => setsOff(doer, ability))),
      };
    }),
  );
}

/** What shows hidden creeps up. */
export function revealersOf(pack: Pack): Makers {
  const reveals = ({ buffs }: Doer): boolean => [...buffs].some((id) => pack.buffs[id]!.reveals);
  return makersAmong(doersIn(pack, tablesOf(pack)).filter(reveals));
}

function setsOff({ is, blows }: Doer, { when: { element, by } }: CarriedAbility): boolean {
  return (!by || by === is) && blows.some((blow) => !element || element.includes(blow ?? ""));
}

function makersAmong(doers: Doer[]): Makers {
  const idsOf = (kind: Striker): string[] => [...new Set(doers.filter(({ is }) => is === kind).map(({ id }) => id))];
  return { powers: idsOf("power"), heroes: idsOf("hero"), towers: idsOf("tower") };
}

function doersIn(pack: Pack, { powers, heroes, specs }: Tables): Doer[] {
  function armed(is: Striker, { kind, weapon, abilities }: Arms): Doer {
    const doer = doerOf(
      pack,
      is,
      kind,
      abilities.flatMap(({ effects }) => effects),
    );
    return weapon ? { ...doer, blows: [...doer.blows, undefined, ...weapon.elements] } : doer;
  }
  return [
    ...Array.from(powers.values(), ({ kind, effects }) => doerOf(pack, "power", kind, effects)),
    ...Array.from(heroes.values(), (hero) => armed("hero", hero)),
    ...specs.map((spec) => armed("tower", spec)),
  ];
}

/** What its buffs go on to do is its doing too, but for what they answer another's blow with. */
function doerOf(pack: Pack, is: Striker, id: string, own: readonly Effect[]): Doer {
  const doer: Doer = { is, id, buffs: new Set(), blows: [] };
  const effects = [...own];
  for (const effect of effects) {
    const { buff, damage } = deedsOf(effect);
    if (damage) doer.blows.push(damage.element);
    if (!buff || doer.buffs.has(buff)) continue;
    doer.buffs.add(buff);
    const { periodic, abilities } = pack.buffs[buff]!;
    effects.push(
      ...(periodic?.effects ?? []),
      ...abilities.flatMap((each) => (each.on === "struck" ? [] : each.effects)),
    );
  }
  return doer;
}
