import { amountOf } from "#shared/content/amounts.ts";
import { isAimed } from "#shared/content/effects.ts";
import type { TowerSpec } from "#shared/content/tables.ts";
import { centreOf } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { buffArt } from "../art/buffs.ts";
import { GOLD, INK, lit } from "../art/kit/palette.ts";
import type { FighterView } from "../view/fighter-view.ts";
import { MARKS, putCircle, putDisc, putRim } from "./marks.ts";
import type { Scene } from "./scene.ts";

export const INVALID = "#ff5a47";

/** Where a tower reaches and, darkened, where a creep is too near for it. */
export function putRange({ view, floor }: Scene, at: Point, spec: TowerSpec, range: number, colour: string): void {
  if (spec.weapon?.reach !== "lane") {
    putCircle(floor, at, range, colour);
    if (!spec.weapon?.minRange) return;
    putDisc(floor, at, spec.weapon.minRange, INK, 0.3);
    return putRim(floor, at, spec.weapon.minRange, INVALID, 1, true);
  }
  const entry = view.layout.routes.find((route) => centreOf(route[0]!.y) === at.y)?.[0];
  const length = entry ? Math.max(-range, Math.min(range, centreOf(entry.x) - at.x)) : 0;
  floor
    .put(MARKS.bar, at.x, at.y)
    .scaled(length / 10, 2.4)
    .tinted(colour)
    .faded(0.22);
}

/** A hero's range from a place, and the towers that it favours: plainly those that it reaches, faintly the others. */
export function putHeroRange({ view, floor, signs }: Scene, hero: FighterView, at: Point, colour: string): void {
  putCircle(floor, at, hero.range, colour);
  const auras = hero.spec.abilities.flatMap(({ on, effects }) => (on === "aura" ? effects.filter(isAimed) : []));
  for (const aura of auras) {
    if (aura.to !== "towers") continue;
    const radius = aura.radius === undefined ? hero.range : amountOf(aura.radius, { level: 1, rank: hero.rank });
    const art = aura.do === "buff" ? buffArt(view.tables.buffs.get(aura.buff)!.look) : undefined;
    putRim(floor, at, radius, lit(art?.colour ?? GOLD), 1, true);
    for (const tower of view.towers.values()) {
      const isReached = distance(tower, at) <= radius;
      if (aura.families ? !aura.families.includes(tower.spec.kind) : !isReached) continue;
      if (isReached) floor.put(MARKS.cell, tower.x, tower.y).tinted(art?.colour ?? GOLD);
      if (!art || !aura.families) continue;
      signs
        .put(art.icon, tower.x, tower.y - 20)
        .scaled(isReached ? 0.55 : 0.4)
        .faded(isReached ? 1 : 0.65);
    }
  }
}
