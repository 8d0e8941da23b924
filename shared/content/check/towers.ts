import { deedsOf, isAimed } from "../effects.ts";
import type { Pack } from "../schema/pack.ts";
import type { WeaponRow } from "../schema/tower.ts";
import { type TowerSpec, tablesOf } from "../tables.ts";
import type { Findings, Path } from "./faults.ts";
import { rowsOf, stagesOf } from "./parts.ts";
import { checkWeapon } from "./weapons.ts";

export function checkTowers(pack: Pack, found: Findings): void {
  const { specs } = tablesOf(pack);
  const lanes = rowsOf(pack.maps, "maps").find(([map]) => map.kind === "lanes")?.[1][1];

  for (const [row, family] of rowsOf(pack.towers, "towers")) {
    const compiled = specs.filter((spec) => spec.kind === family[1]);
    stagesOf(row, family).forEach(([stage, path], i) => {
      const { weapon, watches } = compiled[i]!;
      const at = (field: keyof WeaponRow): Path => [...(stage.weapon?.[field] ? path : family), "weapon", field];
      if (lanes && stage.hp === 0) {
        found.report([...path, "hp"], `must be above 0, since creeps eat units on the lanes map "${lanes}"`);
      }
      if (stage.weapon && !weapon) {
        const cause = "the family has no weapon for a branch to change; give it one";
        found.report([...path, "weapon"], cause, [...family, "weapon"]);
      }
      if (stage.squad && !row.squad) {
        const cause = "the family has no squad for a branch to change; give it one";
        found.report([...path, "squad"], cause, [...family, "squad"]);
      } else checkSquad(compiled[i]!, family, at("kind"), found);
      if (watches && !weapon && compiled.every(({ range }) => range === 0)) {
        found.report([...path, "range"], "must be above 0, or no creep can `enter` it", family);
      }
      if (!weapon) return;
      for (const field of ["range", "cooldown"] as const) {
        if (stage[field] === 0) found.report([...path, field], "must be above 0 for a tower with a weapon");
      }
      checkWeapon(weapon, at, found);
    });
  }

  if (!specs.some((spec) => harmsFlyers(pack, spec))) {
    for (const [{ size }, path] of rowsOf(pack.creeps, "creeps")) {
      const cause = "it flies, and no tower can hit flyers; give a weapon `hits: air` or `hits: both`";
      if (size === "air") found.report([...path, "size"], cause, ["towers"]);
    }
  }
}

/** Soldiers wield their barracks' weapon, and nothing else of a tower's fights hand to hand. */
function checkSquad({ weapon, squad }: TowerSpec, family: Path, kind: Path, found: Findings): void {
  if (squad && weapon?.kind !== "melee") {
    const cause = "a tower with a `squad` needs a weapon of kind `melee` for its soldiers";
    found.report(weapon ? kind : [...family, "weapon"], cause, [...family, "squad"]);
  }
  if (!squad && weapon?.kind === "melee") {
    found.report(kind, "a `melee` weapon needs soldiers to wield it; give the family a `squad`", [...family, "squad"]);
  }
}

function harmsFlyers({ buffs }: Pack, { weapon, abilities }: TowerSpec): boolean {
  if (weapon && weapon.kind !== "trap" && weapon.hits !== "ground") return true;
  return abilities.some(({ on, effects }) =>
    effects.some((effect) => {
      if (!isAimed(effect)) return false;
      const reaches = effect.to === "creeps" ? effect.hits !== "ground" : effect.to === "target" && on === "enter";
      const { buff } = deedsOf(effect);
      const effects = buff === undefined ? [effect] : (buffs[buff]?.periodic?.effects ?? []);
      return reaches && effects.map(deedsOf).some(({ damage, kills }) => damage || kills);
    }),
  );
}
