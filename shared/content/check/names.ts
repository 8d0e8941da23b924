import { deedsOf } from "../effects.ts";
import type { Pack } from "../schema/pack.ts";
import { PLAIN, SIZES, SPELL } from "../words.ts";
import { type Findings, type Path, unknown } from "./faults.ts";
import {
  allAbilities,
  allEffects,
  buffModifiers,
  familiesAndBranches,
  itemsOf,
  rowsOf,
  towerModifiers,
} from "./parts.ts";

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
  const attack = among("attack type", [PLAIN, SPELL, ...Object.keys(pack.damageTable)], ["damageTable"]);
  const armour = among("armour type", [PLAIN, ...armours], ["damageTable"], ...attacks.map(([, path]) => path));
  const category = among("category", categories, ...categorySources);
  const sizeOrCategory = among("size or category", [...SIZES, ...categories], ...categorySources);

  for (const [row, path] of creeps) armour(row.armour, [...path, "armour"]);
  for (const [row, path] of familiesAndBranches(pack)) attack(row.weapon?.attack, [...path, "weapon", "attack"]);
  for (const [{ when }, path] of allAbilities(pack)) {
    for (const item of itemsOf(when.category, ...path, "when", "category")) category(...item);
  }
  for (const [effect, path] of allEffects(pack)) {
    const deeds = deedsOf(effect);
    buff(deeds.buff, [...path, "buff"]);
    creep(deeds.children?.creep, [...path, "creep"]);
    attack(deeds.damage?.attack, [...path, "attack"]);
  }
  for (const [{ against }, path] of [...towerModifiers(pack), ...buffModifiers(pack)]) {
    for (const item of itemsOf(against, ...path, "against")) sizeOrCategory(...item);
  }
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
