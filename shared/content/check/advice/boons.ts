import { canPierce, type Weapon } from "../../arms.ts";
import { changesFamily, suitsHero } from "../../boons.ts";
import type { BoonRow } from "../../schema/hero.ts";
import type { Pack } from "../../schema/pack.ts";
import { tablesOf } from "../../tables.ts";
import type { Findings, Path } from "../faults.ts";
import { rowsOf } from "../parts.ts";

/** Powers and boons that no one gets, or gains nothing by. */

/** The weapons that each gain is of use to. */
const USE_OF: Record<"targets" | "pierce" | "bounces", (kind: Weapon["kind"]) => boolean> = {
  targets: (kind) => kind !== "melee" && kind !== "beam",
  pierce: canPierce,
  bounces: (kind) => kind !== "shell" && kind !== "trap",
};

export function adviseOnBoons(pack: Pack, found: Findings): void {
  const { heroes, specs } = tablesOf(pack);
  const owned = new Set(Object.values(pack.heroes).flatMap(({ powers }) => powers));
  for (const id of Object.keys(pack.powers)) {
    if (!owned.has(id)) found.warn(["powers", id], "no hero has it; add it to a hero's `powers`");
  }
  if (heroes.size === 0) {
    if (Object.keys(pack.boons).length > 0) found.warn(["boons"], "no boon is ever offered, as the pack has no heroes");
    return;
  }
  for (const [boon, path] of rowsOf(pack.boons, "boons")) {
    const takers = [...heroes.values()].filter((hero) => suitsHero(boon, hero));
    if (takers.length === 0) {
      found.warn(path, `is never offered, as no hero that it is for has the power "${boon.power!.id}"`);
      continue;
    }
    const heroesHelped = boon.team ? [...heroes.values()] : takers;
    const gainers = boon.towers ? specs.filter(({ kind }) => changesFamily(boon, kind)) : heroesHelped;
    adviseOnGains(
      boon,
      path,
      gainers.flatMap(({ weapon }) => weapon?.kind ?? []),
      found,
    );
  }
}

function adviseOnGains(boon: BoonRow, path: Path, kinds: Weapon["kind"][], found: Findings): void {
  const { modifiers, abilities, weapon, blocks, power } = boon;
  if (modifiers.length + abilities.length + blocks === 0 && !weapon && !power) found.warn(path, "gives nothing");
  if (blocks > 0 && !kinds.includes("melee")) {
    found.warn([...path, "blocks"], "does nothing, as none that gain it fight hand to hand");
  }
  for (const field of ["targets", "pierce", "bounces"] as const) {
    if (!weapon?.[field] || kinds.some(USE_OF[field])) continue;
    found.warn([...path, "weapon", field], "is of no use to any weapon that gains it");
  }
}
