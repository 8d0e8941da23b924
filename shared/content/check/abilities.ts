import { amountOf } from "../amounts.ts";
import { deedsOf, isArea } from "../effects.ts";
import type { Ability, CarriedAbility } from "../schema/ability.ts";
import type { Pack } from "../schema/pack.ts";
import { MAX_RANK, MOST_HASTE, type Stat, type Trigger } from "../words.ts";
import type { Findings, Path } from "./faults.ts";
import {
  abilitiesOf,
  allAbilities,
  allModifiers,
  effectsOf,
  familiesAndBranches,
  familiesAt,
  heroParts,
  itemsOf,
  modifiersOf,
  rowsOf,
  towerModifiers,
  towerParts,
} from "./parts.ts";

const TOWER_TRIGGERS: Trigger[] = ["damage", "kill", "rank", "enter"];
const CREEP_STATS: Stat[] = ["moveSpeed", "armour", "spellDamageTaken"];
const LEVELS = Array.from({ length: 11 }, (_, i) => i + 1);

export function checkAbilities(pack: Pack, found: Findings): void {
  for (const [ability, path] of allAbilities(pack)) checkTrigger(ability, path, found);

  for (const [{ on }, path] of abilitiesOf(familiesAndBranches(pack))) {
    if ((on !== "attack" && on !== "damage") || pack.towers[path[1]!]!.weapon) continue;
    found.report([...path, "on"], `a tower with no weapon never sets off \`${on}\``, ["towers", path[1]!, "weapon"]);
  }

  for (const [{ on }, path] of abilitiesOf([...towerParts(pack), ...heroParts(pack)])) {
    if (on === "struck") found.report([...path, "on"], "only a creep is `struck`; for a bite, use `hurt`");
  }

  const ofCreeps = abilitiesOf(rowsOf(pack.creeps, "creeps"));
  for (const [{ on }, path] of ofCreeps) {
    if (TOWER_TRIGGERS.includes(on)) found.report([...path, "on"], `only a tower or hero sets off \`${on}\``);
  }
  for (const [effect, path] of effectsOf(ofCreeps)) {
    if (!isArea(effect) || effect.radius !== undefined) continue;
    found.report([...path, "radius"], "is missing; a creep has no range to use in its place");
  }

  checkModifiers(pack, found);
}

function checkTrigger(ability: Ability | CarriedAbility, path: Path, found: Findings): void {
  const { on, effects } = ability;
  if (!found.isRead([...path, "on"])) return;
  if ("combination" in ability && ability.combination && on !== "struck") {
    found.report([...path, "combination"], "a combination is set off by a blow, so it needs `on: struck`");
  }
  if (ability.on === "periodic" && ability.every === 0) {
    found.report([...path, "every"], "a `periodic` ability needs the seconds between its uses");
  }
  for (const [effect, at] of itemsOf(effects, ...path, "effects")) {
    const deeds = deedsOf(effect);
    if (on === "aura" && !("buff" in deeds)) {
      found.report([...at, "do"], "an aura can only apply buffs; for other effects use `on: periodic`");
    }
    if (on === "create" && "gold" in deeds && path[0] !== "creeps") {
      const ways = "by building and selling, or by leaving and coming back";
      found.report([...at, "do"], `gold on \`create\` could be earned without end ${ways}`);
    }
  }
}

function checkModifiers(pack: Pack, found: Findings): void {
  for (const [{ stat }, path] of towerModifiers(pack)) {
    const isOfSoldiers = stat === "armour" && familiesAt(pack, path).some(({ squad }) => squad);
    if (!CREEP_STATS.includes(stat) || isOfSoldiers) continue;
    found.report([...path, "stat"], `a tower has no \`${stat}\`; to change a creep's, put it in a buff`);
  }
  for (const [{ stat }, path] of modifiersOf(heroParts(pack))) {
    if (!CREEP_STATS.includes(stat) || stat === "armour") continue;
    found.report([...path, "stat"], `a hero has no \`${stat}\`; to change a creep's, put it in a buff`);
  }
  for (const [{ stat, against }, path] of allModifiers(pack)) {
    if (against.length > 0 && stat !== "damage") found.report([...path, "against"], "works only with `stat: damage`");
  }
  for (const [{ modifiers }, path] of rowsOf(pack.buffs, "buffs")) {
    const hastes = modifiers.filter(({ stat }) => stat === "moveSpeed");
    const total = (level: number, rank: number): number =>
      hastes.reduce((sum, { amount }) => sum + amountOf(amount, { level, rank }), 0);
    if (LEVELS.some((level) => Math.max(total(level, 0), total(level, MAX_RANK)) > MOST_HASTE)) {
      found.report([...path, "modifiers"], `\`moveSpeed\` must add up to at most ${MOST_HASTE} at every rank`);
    }
  }
}
