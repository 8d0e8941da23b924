import type { Pack } from "./schema/pack.ts";
import { tablesOf, type TowerSpec } from "./tables.ts";
import { COIN } from "./units.ts";

/** Whether what a build or an upgrade costs depends on the towers that stand. */
export function hasRisingPrice(pack: Pack, spec: TowerSpec): boolean {
  return spec.level === 1 && (spec.priceRise > 0 || (!!pack.crowding && !spec.isWall));
}

/** What a build costs, in hundredths. `standing` has the family of each tower that the team has. */
export function priceOf(pack: Pack, spec: TowerSpec, standing: readonly string[]): number {
  const { towers } = tablesOf(pack);
  const { after = 0, rise = 0 } = spec.isWall ? {} : (pack.crowding ?? {});
  let [kin, crowd] = [0, 0];
  for (const kind of standing) {
    if (kind === spec.kind) kin++;
    if (!towers.get(kind)!.isWall) crowd++;
  }
  const added = spec.cost * spec.priceRise * kin + spec.cost * rise * Math.max(0, crowd + 1 - after);
  return spec.cost + Math.round(added / COIN) * COIN;
}
