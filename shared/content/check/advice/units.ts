import type { Amount } from "../../amounts.ts";
import type { Pack } from "../../schema/pack.ts";
import { CELL } from "../../units.ts";
import type { Stat } from "../../words.ts";
import type { Findings, Path } from "../faults.ts";
import { allEffects, allModifiers, allWeapons, itemsOf, numbersIn, rowsOf, stagesOf } from "../parts.ts";

/** Numbers that make sense only in another unit: percentages in place of shares, and cells in place of units. */

/** A share above this, 400%, is more likely to be a percentage. */
const MOST_SHARE = 4;
/** Likewise for what multiplies, and for what each rank or hit adds. */
const MOST_FACTOR = 15;
const MOST_STEP = 0.9;

/** The shares that these stats can use. Of the others, -1 leaves nothing more to take. */
const USUAL: Partial<Record<Stat, [least: number, most: number]>> = {
  armour: [-MOST_SHARE, 1],
  critChance: [-1, 1],
  critMultiplier: [-MOST_FACTOR, MOST_FACTOR],
};

export function adviseOnShares(pack: Pack, found: Findings): void {
  function share(amount: Amount | undefined, path: Path, least: number, most: number): void {
    for (const [value, at] of numbersIn(amount, path)) {
      const isStep = at.includes("perRank", path.length);
      const isUsual = isStep ? Math.abs(value) <= MOST_STEP : value >= least && value <= most;
      if (isUsual) continue;
      const [read, meant] = [value * 100, value / 100].map((number) => Number(number.toPrecision(10)));
      found.warn(at, `${value} is read as ${read}%; for ${value}%, write ${meant}`);
    }
  }

  for (const [{ stat, amount }, path] of allModifiers(pack)) {
    share(amount, [...path, "amount"], ...(USUAL[stat] ?? [-1, MOST_SHARE]));
  }
  for (const [effect, path] of allEffects(pack)) {
    if (effect.do === "buff") share(effect.strength, [...path, "strength"], 0, MOST_FACTOR);
    if (effect.do !== "damage") continue;
    for (const field of ["ofHit", "ofAttack", "critMultiplier"] as const)
      share(effect[field], [...path, field], 0, MOST_FACTOR);
  }
  for (const [{ priceRise }, path] of rowsOf(pack.towers, "towers"))
    share(priceRise, [...path, "priceRise"], 0, MOST_SHARE);
  share(pack.crowding?.rise, ["crowding", "rise"], 0, MOST_STEP);
  for (const [{ barrier }, path] of rowsOf(pack.creeps, "creeps")) share(barrier, [...path, "barrier"], 0, MOST_FACTOR);
  for (const [{ power }, path] of rowsOf(pack.boons, "boons")) {
    for (const field of ["cooldown", "radius", "strength"] as const)
      share(power?.[field], [...path, "power", field], -1, MOST_SHARE);
  }
  for (const [weapon, path] of allWeapons(pack)) {
    share(weapon.critMultiplier, [...path, "critMultiplier"], 0, MOST_FACTOR);
    share(weapon.ramp?.step, [...path, "ramp", "step"], 0, MOST_STEP);
    share(weapon.ramp?.most, [...path, "ramp", "most"], 0, MOST_FACTOR);
  }
  for (const [{ growth }, path] of [[pack, []] as const, ...rowsOf(pack.maps, "maps")]) {
    share(growth?.linear, [...path, "growth", "linear"], 0, MOST_SHARE);
  }
  for (const [{ hp }, path] of rowsOf(pack.modes, "modes")) share(hp, [...path, "hp"], 0, MOST_FACTOR);
  for (const [row, path] of rowsOf(pack.damageTable, "damageTable")) {
    for (const [factor, at] of rowsOf(row, ...path)) share(factor, at, 0, MOST_FACTOR);
  }
}

export function adviseOnLengths(pack: Pack, found: Findings): void {
  function length(amount: Amount | undefined, path: Path, least: number, unit = "units"): void {
    for (const [value, at] of numbersIn(amount, path)) {
      if (value === 0 || value >= least || at.includes("perRank", path.length)) continue;
      found.warn(at, `${value} is in ${unit}, and a cell is ${CELL}; for ${value} cells, write ${value * CELL}`);
    }
  }

  for (const family of rowsOf(pack.towers, "towers")) {
    for (const [{ range }, path] of stagesOf(...family)) length(range, [...path, "range"], CELL / 2);
  }
  for (const [weapon, path] of allWeapons(pack)) {
    length(weapon.minRange, [...path, "minRange"], CELL / 6);
    length(weapon.bounce?.range, [...path, "bounce", "range"], CELL / 6);
    for (const [{ radius }, at] of itemsOf(weapon.splash, ...path, "splash")) {
      length(radius, [...at, "radius"], CELL / 6);
    }
  }
  for (const [effect, path] of allEffects(pack)) {
    if ("radius" in effect) length(effect.radius, [...path, "radius"], CELL / 6);
    if ("distance" in effect) length(effect.distance, [...path, "distance"], CELL / 10);
  }
  for (const [{ weapon }, path] of rowsOf(pack.boons, "boons"))
    length(weapon?.splash, [...path, "weapon", "splash"], CELL / 6);
  for (const [{ speed }, path] of rowsOf(pack.creeps, "creeps")) {
    length(speed, [...path, "speed"], CELL / 10, "units a second");
  }
}
