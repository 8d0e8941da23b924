import { cellAt } from "../content/map/footpath.ts";
import type { TowerSpec } from "../content/tables.ts";
import { distanceSquared, type Point } from "../math/geometry.ts";
import { type Match, specOf } from "../sim/match.ts";
import type { Tower } from "../sim/world.ts";
import type { Appraisal } from "./appraisal.ts";
import { EFFORT } from "./effort.ts";
import { aurasOf, boostOf, powerOf } from "./support.ts";
import { middleOf, rangeOn } from "./survey.ts";

/** What towers gain from standing near those that have an aura for them. */
export class Auras {
  readonly #match: Match;
  readonly #fighters: { tower: Tower; worth: number }[];
  readonly #givers: Tower[];
  /** By `TowerSpec.index`, the buffs that it gives. */
  readonly #buffs: string[][];
  readonly #powers = new Map<Point, number>();

  constructor(match: Match, appraisal: Appraisal) {
    const { world, tables } = match;
    this.#match = match;
    this.#buffs = tables.specs.map((spec) => aurasOf(spec, "towers"));
    this.#givers = world.towers.filter(({ spec }) => this.#buffs[spec]!.length > 0);
    this.#fighters = world.towers
      .filter((tower) => specOf(match, tower).weapon)
      .map((tower) => ({
        tower,
        worth: powerOf(match, tower) * appraisal.damageWorth(specOf(match, tower), cellAt(tower)),
      }));
  }

  /** What the auras that stand would multiply a new tower's damage by. */
  powerAt(cell: Point): number {
    if (this.#givers.length === 0) return 1;
    let power = this.#powers.get(cell);
    if (power) return power;
    this.#match.budget.spend(EFFORT.weighing * this.#givers.length);
    const boosts = new Map<string, number>();
    for (const giver of this.#givers) {
      if (distanceSquared(middleOf(cell), giver) > giver.range * giver.range) continue;
      for (const kind of this.#buffs[giver.spec]!)
        boosts.set(kind, Math.max(boosts.get(kind) ?? 0, this.#boost(kind, specOf(this.#match, giver).level)));
    }
    power = [...boosts.values()].reduce((product, boost) => product * (1 + boost), 1);
    this.#powers.set(cell, power);
    return power;
  }

  /** What a tower's auras would add to the towers around it, beyond what other towers' auras give them already. */
  worthOf(spec: TowerSpec, cell: Point, self?: Tower): number {
    let sum = 0;
    for (const kind of this.#buffs[spec.index]!) {
      this.#match.budget.spend(EFFORT.weighing * this.#fighters.length);
      const [at, boost] = [middleOf(cell), this.#boost(kind, spec.level)];
      const range = rangeOn(this.#match, cell, spec.range);
      for (const { tower, worth } of this.#fighters) {
        if (distanceSquared(at, tower) > range * range) continue;
        const source = tower.buffs.find((buff) => buff.kind === kind)?.source;
        const held = source ? this.#boost(kind, source.level) : 0;
        sum += (worth / (1 + held)) * Math.max(0, source?.tower === self?.id ? boost : boost - held);
      }
    }
    return sum;
  }

  #boost(kind: string, level: number): number {
    const { modifiers } = this.#match.tables.buffs.get(kind)!;
    this.#match.budget.spend(EFFORT.cover + EFFORT.weighing * modifiers.length);
    return boostOf(modifiers, level);
  }
}
