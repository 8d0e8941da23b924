import type { GameEvent } from "#shared/sim/events.ts";
import { type Match, strikerOf } from "#shared/sim/match.ts";
import type { Source } from "#shared/sim/world.ts";

export interface HeroFindings {
  /** The shares of all damage that came from heroes' own blows, and from their powers and what those set off. */
  fromHeroes: number;
  fromPowers: number;
  /** For each seat that has one: its hero, that hero's share of all damage with its powers, and its boons. */
  heroes: { hero: string; damage: number; boons: string[] }[];
  /** Each boon, once for each time that it was on an offer which was taken up. */
  offered: string[];
  /** By name, how often each was set off. */
  combinations: Record<string, number>;
}

/** Counts what heroes, powers and boons did in one match. */
export class HeroTally {
  readonly #match: Match;
  readonly #damage = { tower: 0, hero: 0, power: 0 };
  readonly #bySeat: number[];
  readonly #combinations = new Map<string, number>();
  /** For each seat, its offers in order. */
  readonly #offers: string[][][];

  constructor(match: Match) {
    this.#match = match;
    this.#bySeat = match.world.seats.map(() => 0);
    this.#offers = match.world.seats.map(() => []);
  }

  noteDamage(source: Source, amount: number): void {
    this.#damage[strikerOf(source)] += amount;
    if (source.tower < 0) this.#bySeat[source.seat]! += amount;
  }

  noteEvent(event: GameEvent): void {
    if (event.type !== "combination") return;
    const { name } = Object.values(this.#match.pack.buffs)[event.buff]!.abilities[event.slot]!;
    this.#combinations.set(name, (this.#combinations.get(name) ?? 0) + 1);
  }

  /** Call it after each tick. */
  noteOffers(): void {
    this.#match.world.seats.forEach(({ hero }, seat) => {
      if (hero?.offer.length) this.#offers[seat]![hero.boons.length] = hero.offer;
    });
  }

  findings(): HeroFindings {
    const { seats } = this.#match.world;
    const { tower, hero: blows, power } = this.#damage;
    const all = tower + blows + power || 1;
    return {
      fromHeroes: blows / all,
      fromPowers: power / all,
      heroes: seats.flatMap(({ hero }, seat) =>
        hero ? [{ hero: hero.kind, damage: this.#bySeat[seat]! / all, boons: hero.boons }] : [],
      ),
      offered: seats.flatMap(({ hero }, seat) => this.#offers[seat]!.slice(0, hero?.boons.length).flat()),
      combinations: Object.fromEntries(this.#combinations),
    };
  }
}
