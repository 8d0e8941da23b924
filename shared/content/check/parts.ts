import type { Amount } from "../amounts.ts";
import type { Ability, Effect, Modifier } from "../schema/ability.ts";
import type { CreepRow } from "../schema/creep.ts";
import type { Pack } from "../schema/pack.ts";
import type { BranchRow, TowerRow } from "../schema/tower.ts";
import type { Path } from "./faults.ts";

/** Lists of a pack's parts, each with its path, for the checks to walk. */

export type Placed<T> = [value: T, path: Path];

export function rowsOf<T>(table: Record<string, T> | undefined, ...path: Path): Placed<T>[] {
  return Object.entries(table ?? {}).map(([id, row]) => [row, [...path, id]]);
}

export function itemsOf<T>(list: readonly T[] | undefined, ...path: Path): Placed<T>[] {
  return (list ?? []).map((item, i) => [item, [...path, i]]);
}

export function familiesAndBranches(pack: Pack): Placed<TowerRow | BranchRow>[] {
  return rowsOf(pack.towers, "towers").flatMap((family) => [
    family,
    ...rowsOf(family[0].branches, ...family[1], "branches"),
  ]);
}

/** A family's levels and then its branches, in the order of their compiled specs. */
export function stagesOf(row: TowerRow, path: Path): Placed<TowerRow["levels"][0] & Partial<BranchRow>>[] {
  return [...itemsOf(row.levels, ...path, "levels"), ...rowsOf(row.branches, ...path, "branches")];
}

export function abilitiesOf(bearers: Placed<TowerRow | BranchRow | CreepRow>[]): Placed<Ability>[] {
  return bearers.flatMap(([row, path]) => itemsOf(row.abilities, ...path, "abilities"));
}

export function allAbilities(pack: Pack): Placed<Ability>[] {
  return abilitiesOf([...familiesAndBranches(pack), ...rowsOf(pack.creeps, "creeps")]);
}

export function effectsOf(abilities: Placed<Ability>[]): Placed<Effect>[] {
  return abilities.flatMap(([{ effects }, path]) => itemsOf(effects, ...path, "effects"));
}

export function pulsesOf(pack: Pack): Placed<Effect>[] {
  return rowsOf(pack.buffs, "buffs").flatMap(([row, path]) =>
    itemsOf(row.periodic?.effects, ...path, "periodic", "effects"),
  );
}

export function towerModifiers(pack: Pack): Placed<Modifier>[] {
  return [
    ...itemsOf(pack.ranks?.modifiers, "ranks", "modifiers"),
    ...familiesAndBranches(pack).flatMap(([row, path]) => itemsOf(row.modifiers, ...path, "modifiers")),
  ];
}

export function buffModifiers(pack: Pack): Placed<Modifier>[] {
  return rowsOf(pack.buffs, "buffs").flatMap(([row, path]) => itemsOf(row.modifiers, ...path, "modifiers"));
}

export function allEffects(pack: Pack): Placed<Effect>[] {
  return [...effectsOf(allAbilities(pack)), ...pulsesOf(pack)];
}

/** Each number that an amount is written with. */
export function numbersIn(amount: Amount | undefined, path: Path): Placed<number>[] {
  if (amount === undefined) return [];
  if (typeof amount === "number") return [[amount, path]];
  if (Array.isArray(amount)) return itemsOf(amount, ...path);
  return rowsOf(amount, ...path).flatMap((part) => numbersIn(...part));
}
