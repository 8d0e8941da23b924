import { amountOf } from "#shared/content/amounts.ts";
import type { BuffRow } from "#shared/content/schema/ability.ts";
import type { HeroSpec, TowerSpec } from "#shared/content/tables.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import type { DefenderView, TowerView } from "./cues.ts";
import type { MatchView } from "./match-view.ts";

/** A tower or a hero, or a tower that is yet to be built. */
export interface Bearer {
  spec: TowerSpec | HeroSpec;
  range: number;
  rank: number;
}

export interface Aura {
  buff: BuffRow;
  radius: number;
  helped: DefenderView[];
  /** The towers of the families that it singles out, which it would help if it stood nearer. */
  missed: TowerView[];
}

/** Each aura that it has for towers, heroes or soldiers, as it would be from `at`. */
export function aurasOf(view: MatchView, bearer: Bearer, at: Point): Aura[] {
  const { spec, range, rank } = bearer;
  const effects = spec.abilities.flatMap((ability) => (ability.on === "aura" ? ability.effects : []));
  return effects.flatMap((effect) => {
    if (effect.do !== "buff" || (effect.to !== "towers" && effect.to !== "allies")) return [];
    const { to, families, most } = effect;
    const radius = effect.radius === undefined ? range : amountOf(effect.radius, { level: spec.level, rank });
    const towers = [...view.towers.values()].filter((tower) => families?.includes(tower.spec.kind) ?? true);
    const wanted: DefenderView[] = to === "towers" ? towers : [...view.fighters.values()].filter(({ now }) => !now.out);
    const helped = wanted
      .filter((other) => other !== bearer && distance(other, at) <= radius)
      .sort((a, b) => distance(a, at) - distance(b, at))
      .slice(0, most);
    const missed = to === "towers" && families ? towers.filter((tower) => distance(tower, at) > radius) : [];
    return [{ buff: view.tables.buffs.get(effect.buff)!, radius, helped, missed }];
  });
}
