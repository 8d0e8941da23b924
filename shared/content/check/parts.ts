import type { Amount } from "../amounts.ts";
import type { Ability, CarriedAbility, Effect, Modifier } from "../schema/ability.ts";
import type { Pack } from "../schema/pack.ts";
import type { BranchRow, TowerRow, WeaponRow } from "../schema/tower.ts";
import type { Path } from "./faults.ts";

/** Lists of a pack's parts, each with its path, for the checks to walk. */

export type Placed<T> = [value: T, path: Path];

type Part = Pick<TowerRow, "abilities" | "modifiers">;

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

export function abilitiesOf<A>(bearers: Placed<{ abilities: A[] }>[]): Placed<A>[] {
  return bearers.flatMap(([row, path]) => itemsOf(row.abilities, ...path, "abilities"));
}

/** What gives a tower abilities and modifiers. */
export function towerParts(pack: Pack): Placed<Part>[] {
  return [...familiesAndBranches(pack), ...rowsOf(pack.boons, "boons").filter(([{ towers }]) => towers)];
}

/** What gives a hero abilities and modifiers. */
export function heroParts(pack: Pack): Placed<Part>[] {
  return [...rowsOf(pack.heroes, "heroes"), ...rowsOf(pack.boons, "boons").filter(([{ towers }]) => !towers)];
}

export function allWeapons(pack: Pack): Placed<Partial<WeaponRow>>[] {
  return [...familiesAndBranches(pack), ...rowsOf(pack.heroes, "heroes")].flatMap(([{ weapon }, path]) =>
    weapon ? [[weapon, [...path, "weapon"]]] : [],
  );
}

export function allAbilities(pack: Pack): Placed<Ability | CarriedAbility>[] {
  return [
    ...abilitiesOf([...towerParts(pack), ...heroParts(pack), ...rowsOf(pack.creeps, "creeps")]),
    ...abilitiesOf(rowsOf(pack.buffs, "buffs")),
  ];
}

export function effectsOf(holders: Placed<{ effects?: Effect[] } | undefined>[]): Placed<Effect>[] {
  return holders.flatMap(([holder, path]) => itemsOf(holder?.effects, ...path, "effects"));
}

/** The powers' own, and those that boons add. */
export function powerEffects(pack: Pack): Placed<Effect>[] {
  return effectsOf([...rowsOf(pack.powers, "powers"), ...fieldOf(rowsOf(pack.boons, "boons"), "power")]);
}

export function allEffects(pack: Pack): Placed<Effect>[] {
  const pulses = fieldOf(rowsOf(pack.buffs, "buffs"), "periodic");
  return [...effectsOf([...allAbilities(pack), ...pulses]), ...powerEffects(pack)];
}

function fieldOf<T, K extends keyof T & string>(rows: Placed<T>[], field: K): Placed<T[K]>[] {
  return rows.map(([row, path]) => [row[field], [...path, field]]);
}

export function modifiersOf(rows: Placed<{ modifiers: Modifier[] } | undefined>[]): Placed<Modifier>[] {
  return rows.flatMap(([row, path]) => itemsOf(row?.modifiers, ...path, "modifiers"));
}

export function towerModifiers(pack: Pack): Placed<Modifier>[] {
  return modifiersOf([[pack.ranks, ["ranks"]], ...towerParts(pack)]);
}

export function allModifiers(pack: Pack): Placed<Modifier>[] {
  return [...towerModifiers(pack), ...modifiersOf([...heroParts(pack), ...rowsOf(pack.buffs, "buffs")])];
}

/** The tower families that the part at this path holds for. */
export function familiesAt(pack: Pack, [table, id]: Path): TowerRow[] {
  const ids = table === "towers" ? [id] : table === "boons" ? pack.boons[id!]!.towers : "all";
  return Object.entries(pack.towers).flatMap(([family, row]) => (ids === "all" || ids?.includes(family) ? [row] : []));
}

/** Each number that an amount is written with. */
export function numbersIn(amount: Amount | undefined, path: Path): Placed<number>[] {
  if (amount === undefined) return [];
  if (typeof amount === "number") return [[amount, path]];
  if (Array.isArray(amount)) return itemsOf(amount, ...path);
  return rowsOf(amount, ...path).flatMap((part) => numbersIn(...part));
}
