import { revealersOf } from "./describe-combinations.ts";
import { favouredFamilies } from "./describe-heroes.ts";
import { countersOf, edgeOf } from "./matchups.ts";
import type { Pack } from "./schema/pack.ts";
import { type CreepSpec, type HeroSpec, tablesOf, type TowerSpec } from "./tables.ts";

/** What to bring against a kind of creep next time, the best first. */
export interface Answers {
  towers: TowerSpec[];
  heroes: HeroSpec[];
}

const MOST = { towers: 3, heroes: 2 };
/** What it adds to a hero's own edge to favour the best of the towers that answer a creep, the second and the third. */
const FAVOURING = [0.6, 0.4, 0.2];

/** Against a hidden creep, what reveals it comes first. A hero counts for its own blows, and for the towers it favours. */
export function answersTo(pack: Pack, creep: CreepSpec): Answers {
  const tables = tablesOf(pack);
  const counters = countersOf(pack, creep);
  const revealers = creep.hidden ? revealersOf(pack) : { towers: [], heroes: [] as string[] };

  function worthOf(hero: HeroSpec): number {
    const favoured = favouredFamilies(hero);
    const favouring = counters.reduce((sum, { kind }, i) => sum + (favoured.includes(kind) ? FAVOURING[i]! : 0), 0);
    const edge = edgeOf(pack, hero, creep);
    return edge > 0 ? edge + favouring : 0;
  }

  const heroes = [...tables.heroes.values()]
    .filter((hero) => worthOf(hero) > 0)
    .sort((a, b) => worthOf(b) - worthOf(a));
  return {
    towers: [...new Set([...revealers.towers.map((id) => tables.towers.get(id)!), ...counters])].slice(0, MOST.towers),
    heroes: [...new Set([...revealers.heroes.map((id) => tables.heroes.get(id)!), ...heroes])].slice(0, MOST.heroes),
  };
}
