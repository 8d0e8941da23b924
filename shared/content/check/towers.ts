import type { Weapon } from "../arms.ts";
import { deedsOf, isAimed } from "../effects.ts";
import type { Pack } from "../schema/pack.ts";
import type { TowerRow } from "../schema/tower.ts";
import { type TowerSpec, tablesOf } from "../tables.ts";
import type { Findings, Path } from "./faults.ts";
import { rowsOf, stagesOf } from "./parts.ts";

export function checkTowers(pack: Pack, found: Findings): void {
  const { specs } = tablesOf(pack);
  const lanes = rowsOf(pack.maps, "maps").find(([map]) => map.kind === "lanes")?.[1][1];

  for (const [row, family] of rowsOf(pack.towers, "towers")) {
    const compiled = specs.filter((spec) => spec.kind === family[1]);
    stagesOf(row, family).forEach(([stage, path], i) => {
      const { weapon, watches } = compiled[i]!;
      if (lanes && stage.hp === 0) {
        found.report([...path, "hp"], `must be above 0, since creeps eat units on the lanes map "${lanes}"`);
      }
      if (stage.weapon && !weapon) {
        const cause = "the family has no weapon for a branch to change; give it one";
        found.report([...path, "weapon"], cause, [...family, "weapon"]);
      }
      if (watches && !weapon && compiled.every(({ range }) => range === 0)) {
        found.report([...path, "range"], "must be above 0, or no creep can `enter` it", family);
      }
      if (!weapon) return;
      for (const field of ["range", "cooldown"] as const) {
        if (stage[field] === 0) found.report([...path, field], "must be above 0 for a tower with a weapon");
      }
      checkWeapon(weapon, (field) => [...(stage.weapon?.[field] ? path : family), "weapon", field], found);
    });
    checkLevelLists(row, family, topLevel(row), found, [
      [...family, "levels"],
      [...family, "branches"],
    ]);
  }

  const top = Math.max(1, ...Object.values(pack.towers).map(topLevel));
  checkLevelLists(pack.buffs, ["buffs"], top, found, [["towers"]]);
  checkLevelLists(pack.ranks, ["ranks"], top, found, [["towers"]]);
  checkLevelLists(pack.creeps, ["creeps"], 1, found, []);

  if (!specs.some((spec) => harmsFlyers(pack, spec))) {
    for (const [{ size }, path] of rowsOf(pack.creeps, "creeps")) {
      const cause = "it flies, and no tower can hit flyers; give a weapon `hits: air` or `hits: both`";
      if (size === "air") found.report([...path, "size"], cause, ["towers"]);
    }
  }
}

function topLevel({ levels, branches }: TowerRow): number {
  return levels.length + (branches ? 1 : 0);
}

function checkWeapon(
  weapon: Weapon,
  at: (field: "kind" | "splash" | "targets" | "bounce") => Path,
  found: Findings,
): void {
  const { kind, splash, targets, bounce } = weapon;
  if (kind === "shell" && splash.length === 0) {
    found.report(at("kind"), "a shell harms only by its burst, so it needs `splash`", at("splash"));
  }
  if (kind === "beam" && targets > 1) found.report(at("targets"), "a beam holds one target");
  if ((kind === "beam" || kind === "shell") && bounce.count > 0) found.report(at("bounce"), `a ${kind} cannot bounce`);
  splash.forEach(({ radius }, i) => {
    if (i === 0 || radius > splash[i - 1]!.radius) return;
    found.report(
      [...at("splash"), i, "radius"],
      "must be larger than the ring before it, at every level",
      at("splash"),
    );
  });
}

/** Every list of numbers or of `hits` inside a tower, creep or buff is a list by level. */
function checkLevelLists(value: unknown, path: Path, levels: number, found: Findings, grounds: Path[]): void {
  if (typeof value !== "object" || value === null) return;
  if (Array.isArray(value) && (typeof value[0] === "number" || path.at(-1) === "hits")) {
    const cause = `lists ${value.length} values by level, but the top level is ${levels} (a branch counts as one more)`;
    if (value.length > levels) found.report(path, cause, ...grounds);
    return;
  }
  for (const [key, inner] of Object.entries(value)) {
    checkLevelLists(inner, [...path, Array.isArray(value) ? Number(key) : key], levels, found, grounds);
  }
}

function harmsFlyers({ buffs }: Pack, { weapon, abilities }: TowerSpec): boolean {
  if (weapon && weapon.hits !== "ground") return true;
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
