import { deedsOf, isAimed } from "../effects.ts";
import type { Pack } from "../schema/pack.ts";
import { PLAIN, SIZES, SPELL } from "../words.ts";
import { type Findings, type Path, unknown } from "./faults.ts";
import { allAbilities, allEffects, allModifiers, allWeapons, itemsOf, rowsOf } from "./parts.ts";

/** Every name that points at another part of the pack finds it. */
export function checkNames(pack: Pack, found: Findings): void {
  /** A check against the names that `sources` give. It keeps quiet if one of those could not be read. */
  function among(what: string, known: string[], ...sources: Path[]): (name: string | undefined, path: Path) => void {
    const isComplete = sources.every((source) => found.isRead(source));
    const names = new Set(known);
    return (name, path) => {
      if (name === undefined || !isComplete || found.isFull || names.has(name) || !found.isRead(path)) return;
      found.report(path, unknown(what, name, [...names]));
    };
  }

  const creeps = rowsOf(pack.creeps, "creeps");
  const attacks = rowsOf(pack.damageTable, "damageTable");
  const categories = creeps.flatMap(([row]) => row.category ?? []);
  const categorySources = [["creeps"], ...creeps.map(([, path]) => [...path, "category"])];
  const armours = attacks.flatMap(([row]) => Object.keys(row));

  const creep = among("creep", Object.keys(pack.creeps), ["creeps"]);
  const tower = among("tower", Object.keys(pack.towers), ["towers"]);
  const buff = among("buff", Object.keys(pack.buffs), ["buffs"]);
  const hero = among("hero", Object.keys(pack.heroes), ["heroes"]);
  const power = among("power", Object.keys(pack.powers), ["powers"]);
  const attack = among("attack type", [PLAIN, SPELL, ...Object.keys(pack.damageTable)], ["damageTable"]);
  const armour = among("armour type", [PLAIN, ...armours], ["damageTable"], ...attacks.map(([, path]) => path));
  const category = among("category", categories, ...categorySources);
  const sizeOrCategory = among("size or category", [...SIZES, ...categories], ...categorySources);

  for (const [row, path] of creeps) {
    armour(row.armour, [...path, "armour"]);
    creep(row.becomes?.creep, [...path, "becomes", "creep"]);
  }
  for (const [weapon, path] of allWeapons(pack)) attack(weapon.attack, [...path, "attack"]);
  for (const [row, path] of rowsOf(pack.heroes, "heroes")) {
    for (const item of itemsOf(row.powers, ...path, "powers")) power(...item);
  }
  for (const [row, path] of rowsOf(pack.boons, "boons")) {
    power(row.power?.id, [...path, "power", "id"]);
    for (const item of itemsOf(row.heroes, ...path, "heroes")) hero(...item);
    if (row.towers !== "all") for (const item of itemsOf(row.towers, ...path, "towers")) tower(...item);
  }
  for (const [{ when }, path] of allAbilities(pack)) {
    for (const item of itemsOf(when.category, ...path, "when", "category")) category(...item);
    buff(when.buff, [...path, "when", "buff"]);
  }
  for (const [effect, path] of allEffects(pack)) {
    const deeds = deedsOf(effect);
    buff(deeds.buff ?? deeds.cleanses, [...path, "buff"]);
    if (isAimed(effect)) for (const item of itemsOf(effect.families, ...path, "families")) tower(...item);
    creep(deeds.children?.creep, [...path, "creep"]);
    attack(deeds.damage?.attack, [...path, "attack"]);
  }
  for (const [{ against }, path] of allModifiers(pack)) {
    for (const item of itemsOf(against, ...path, "against")) sizeOrCategory(...item);
  }
  buff(pack.terrain.floodBuff, ["terrain", "floodBuff"]);
  for (const [map, path] of rowsOf(pack.maps, "maps")) {
    for (const [start, at] of itemsOf(map.towers, ...path, "towers")) tower(start.tower, [...at, "tower"]);
    for (const [wave, at] of itemsOf(map.waves, ...path, "waves")) {
      wave.forEach((group, i) => creep(group.creep, [...at, i, "creep"]));
    }
  }
  for (const [row, path] of attacks) {
    const cause = "is built in and takes no entry in the table; choose another name";
    if (path[1] === PLAIN || path[1] === SPELL) found.report(path, cause);
    if (PLAIN in row) found.report([...path, PLAIN], cause);
  }
}
