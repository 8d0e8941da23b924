import { amountOf } from "../amounts.ts";
import { deedsOf, isArea } from "../effects.ts";
import type { Ability } from "../schema/ability.ts";
import type { Pack } from "../schema/pack.ts";
import { MAX_RANK, MOST_HASTE, type Stat, type Trigger } from "../words.ts";
import type { Findings, Path } from "./faults.ts";
import {
  abilitiesOf,
  allAbilities,
  buffModifiers,
  effectsOf,
  familiesAndBranches,
  itemsOf,
  rowsOf,
  towerModifiers,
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

  const ofCreeps = abilitiesOf(rowsOf(pack.creeps, "creeps"));
  for (const [{ on }, path] of ofCreeps) {
    if (TOWER_TRIGGERS.includes(on)) found.report([...path, "on"], `only a tower sets off \`${on}\``);
  }
  for (const [effect, path] of effectsOf(ofCreeps)) {
    if (!isArea(effect) || effect.radius !== undefined) continue;
    found.report([...path, "radius"], "is missing; a creep has no range to use in its place");
  }

  checkModifiers(pack, found);
}

function checkTrigger({ on, every, effects }: Ability, path: Path, found: Findings): void {
  if (!found.isRead([...path, "on"])) return;
  if (on === "periodic" && every === 0) {
    found.report([...path, "every"], "a `periodic` ability needs the seconds between its uses");
  }
  for (const [effect, at] of itemsOf(effects, ...path, "effects")) {
    const deeds = deedsOf(effect);
    if (on === "aura" && !("buff" in deeds)) {
      found.report([...at, "do"], "an aura can only apply buffs; for other effects use `on: periodic`");
    }
    if (on === "create" && "gold" in deeds && path[0] === "towers") {
      found.report([...at, "do"], "gold on `create` could be earned without end by building and selling");
    }
  }
}

function checkModifiers(pack: Pack, found: Findings): void {
  for (const [{ stat }, path] of towerModifiers(pack)) {
    if (CREEP_STATS.includes(stat)) found.report([...path, "stat"], `only creeps have \`${stat}\`; put it in a buff`);
  }
  for (const [{ stat, against }, path] of [...towerModifiers(pack), ...buffModifiers(pack)]) {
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
