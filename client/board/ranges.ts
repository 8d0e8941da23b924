import { cellAt } from "#shared/content/map/footpath.ts";
import type { TowerSpec } from "#shared/content/tables.ts";
import { centreOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import { heightBonus } from "#shared/sim/terrain/high-ground.ts";
import { buffArt } from "../art/buffs.ts";
import { INK, lit } from "../art/kit/palette.ts";
import { aurasOf, type Bearer } from "../view/auras.ts";
import type { FighterView } from "../view/fighter-view.ts";
import { asBuilt } from "../view/kits.ts";
import type { MatchView } from "../view/match-view.ts";
import { MARKS, putCircle, putDisc, putRim } from "./marks.ts";
import type { Scene } from "./scene.ts";

export const INVALID = "#ff5a47";

/** The range that a new tower would have at a place on the board. */
export function rangeAt(view: MatchView, spec: TowerSpec, at: Point): number {
  return asBuilt(view.tables, spec, heightBonus(view, view.layout, cellAt(at))).range;
}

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

export function putHeroRange(scene: Scene, hero: FighterView, at: Point, colour: string): void {
  putCircle(scene.floor, at, hero.range, colour);
  putAuras(scene, hero, at);
}

/** Frames those whom its auras help from a place, with a badge for each buff. Favourites out of reach get a faint one. */
export function putAuras({ view, floor, defence, signs }: Scene, bearer: Bearer, at: Point): void {
  const worn = new Map<Point, number>();
  for (const { buff, radius, helped, missed } of aurasOf(view, bearer, at)) {
    const { icon, colour } = buffArt(buff.look);
    if (radius !== bearer.range) putRim(floor, at, radius, lit(colour), 1, true);
    for (const { x, y } of missed)
      signs
        .put(icon, x + 9, y - 9)
        .scaled(0.38)
        .faded(0.65);
    for (const other of helped) {
      const before = worn.get(other) ?? 0;
      worn.set(other, before + 1);
      if (before === 0) defence.put(MARKS.frame, other.x, other.y).tinted(lit(colour, 0.25));
      signs.put(icon, other.x + 9 - before * 9, other.y - 9).scaled(0.42);
    }
  }
}
