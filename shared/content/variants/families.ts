import { allAbilities } from "../check/parts.ts";
import { isAimed } from "../effects.ts";
import type { Effect } from "../schema/ability.ts";
import type { Pack } from "../schema/pack.ts";

/** Takes every other tower family out of a pack, with all that is there only for them. */
export function keepFamilies(pack: Pack, families: readonly string[]): void {
  const isKept = (family: string): boolean => families.includes(family);
  for (const family of Object.keys(pack.towers)) if (!isKept(family)) delete pack.towers[family];
  for (const map of Object.values(pack.maps)) map.towers = map.towers.filter(({ tower }) => isKept(tower));

  for (const [id, boon] of Object.entries(pack.boons)) {
    if (!Array.isArray(boon.towers)) continue;
    boon.towers = boon.towers.filter(isKept);
    if (boon.towers.length === 0) delete pack.boons[id];
  }

  function narrowed(effect: Effect): Effect[] {
    if (!isAimed(effect) || !effect.families) return [effect];
    const kept = effect.families.filter(isKept);
    return kept.length > 0 ? [{ ...effect, families: kept }] : [];
  }
  for (const [ability] of allAbilities(pack)) ability.effects = ability.effects.flatMap(narrowed);
  for (const power of Object.values(pack.powers)) power.effects = power.effects.flatMap(narrowed);

  const branches = Object.values(pack.towers).flatMap((family) => Object.values(family.branches ?? {}));
  const tables = [pack.towers, pack.heroes, pack.boons, pack.creeps, pack.buffs];
  for (const bearer of [...branches, ...tables.flatMap((table) => Object.values(table))]) {
    bearer.abilities = bearer.abilities.filter(({ effects }: { effects: Effect[] }) => effects.length > 0);
  }
}
