import { type Crowd, matchupOf } from "../content/matchups.ts";
import type { Pack } from "../content/schema/pack.ts";
import { type HeroSpec, tablesOf, type TowerSpec } from "../content/tables.ts";
import { CELL, COIN } from "../content/units.ts";
import { mean, median, sum } from "../math/averages.ts";

/** One step of a family's upgrades, and the gold in a tower that has reached it. */
interface Rung {
  spec: TowerSpec;
  gold: number;
}

/** A pack's weapons, averaged over its families, since no one knows which of them a player will pick. */
export class Arsenal {
  /** Of a usual tower: its range in units, its price, and the gold in it once it is fully upgraded. */
  readonly range: number;
  readonly price: number;
  readonly fullPrice: number;
  readonly #pack: Pack;
  readonly #ladders: Rung[][];
  readonly #heroes: HeroSpec[];

  constructor(pack: Pack) {
    const { towers, heroes } = tablesOf(pack);
    this.#pack = pack;
    this.#heroes = [...heroes.values()];
    this.#ladders = [...towers.values()].filter(({ weapon, isUsedUp }) => weapon && !isUsedUp).map(ladderFrom);
    this.range = median(this.#ladders.map((rungs) => rungs[0]!.spec.range)) ?? 3 * CELL;
    this.price = median(this.#ladders.map((rungs) => rungs[0]!.gold)) ?? 1;
    this.fullPrice = median(this.#ladders.map((rungs) => rungs.at(-1)!.gold)) ?? 1;
  }

  /** The damage a second of a tower with so much gold in it. */
  towerDamage(gold: number, crowd: Crowd): number {
    const damages = this.#ladders.map((rungs) => {
      const { spec, gold: price } = rungs.find((rung) => rung.gold >= gold) ?? rungs.at(-1)!;
      return (matchupOf(this.#pack, spec, crowd).damage * gold) / price;
    });
    // Players lean towards what works.
    return sum(damages.map((damage) => damage * Math.sqrt(damage))) / (sum(damages.map(Math.sqrt)) || 1);
  }

  /** The damage a second of a hero's own blows at the start. */
  heroDamage(crowd: Crowd): number {
    return mean(this.#heroes.map((hero) => matchupOf(this.#pack, hero, crowd).damage)) ?? 0;
  }
}

function ladderFrom(first: TowerSpec): Rung[] {
  const rungs: Rung[] = [];
  for (let spec: TowerSpec | undefined = first, gold = 0; spec; spec = spec.next[0])
    rungs.push({ spec, gold: Math.max(1, (gold += spec.cost / COIN)) });
  return rungs;
}
