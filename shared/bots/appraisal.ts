import { cellAt } from "../content/map/footpath.ts";
import type { Matchup } from "../content/matchups.ts";
import type { TowerSpec } from "../content/tables.ts";
import { CELL, COIN } from "../content/units.ts";
import { SPELL } from "../content/words.ts";
import type { Point } from "../math/geometry.ts";
import { type Match, specOf } from "../sim/match.ts";
import { teamSize } from "../sim/team/income.ts";
import { EFFORT } from "./effort.ts";
import { powerOf } from "./support.ts";
import { type Cover, openLairs, type Survey } from "./survey.ts";
import type { Front, Threat } from "./threats.ts";

type Help = Omit<Matchup, "damage">;

/** What the towers that stand do to a point of a track, and the worth of the damage that each help would add to. */
interface Spot extends Help {
  worth: Help;
}

/** A tower's matchups on one track, summed over the threats there by how much each needs more damage. */
interface Rating extends Help {
  /** The worth of covering one more point, and of being in the fight at all while a wave files past. */
  perPoint: number;
  perPass: number;
}

type Weighed = Pick<Threat, "track" | "need" | "creep" | "span" | "matchups"> & { urgency: number };

const HELPS = ["slow", "physical", "spell"] as const;
/** Buffs of a kind do not stack, so each kind of help has a ceiling. */
const MOST: Help = { slow: 0.58, physical: 0.35, spell: 0.45 };
/** A slow also packs a wave closer, so that a little of it counts for the time that the wave takes to pass. */
const PACKING = 0.2;
/** Gold that is counted as spent already, which keeps the worth of damage finite while nothing is built. */
const SEED_MONEY = 50 * COIN;

/**
 * What a tower would be worth on a cell. Each front has a load: the damage that stops it, over the damage that the
 * towers can deal to it. Damage is worth most against the heaviest loads, and a slow or a curse is worth the damage
 * that it adds to the towers covering the same road.
 */
export class Appraisal {
  /** The heaviest load among the fronts that come before any more gold does. From about 0.8, creeps get through. */
  readonly load: number = 0;
  readonly #survey: Survey;
  readonly #spots: Spot[][];
  /** The threats, each with the worth of one point of damage. */
  #weighed: Weighed[];
  #ratings: Rating[][] = [];
  #wholeWorth?: number;

  constructor(match: Match, survey: Survey, fronts: Front[]) {
    const points = survey.tracks.reduce((sum, track) => sum + track.length, 0);
    const rated = fronts.reduce((sum, { threats }) => sum + threats.length, survey.tracks.length);
    match.budget.spend(EFFORT.trackPoint * points + EFFORT.rating * rated * match.tables.specs.length);
    this.#survey = survey;
    this.#spots = survey.tracks.map((track) =>
      track.map(() => ({ slow: 0, physical: 0, spell: 0, worth: { slow: 0, physical: 0, spell: 0 } })),
    );
    const standing = match.world.towers.map((tower) => {
      const spec = specOf(match, tower);
      return { spec, power: powerOf(match, tower), covers: survey.cover(cellAt(tower), spec) };
    });
    this.#weighed = fronts.flatMap(({ threats, weight }) =>
      threats.map((threat) => weighed(threat, weight / threat.need)),
    );
    for (const { spec, covers } of standing) for (const cover of covers) this.#addHelp(spec, cover);

    // By track and then by `TowerSpec.index`, so that many towers of a kind cost no more than one.
    const exposure = survey.tracks.map(() => new Map<number, { points: number; passes: number }>());
    for (const { spec, power, covers } of standing) {
      for (const cover of covers) {
        const sum = exposure[cover.track]!.get(spec.index) ?? { points: 0, passes: 0 };
        sum.points += power * this.#weigh(spec, cover, 1, 0);
        sum.passes += power * this.#weigh(spec, cover, 0, 1);
        exposure[cover.track]!.set(spec.index, sum);
      }
    }

    const urgent: Weighed[] = [];
    for (const { threats, weight, funds } of fronts) {
      const toSpend = ((funds + SEED_MONEY) * teamSize(match.world)) / openLairs(match).length;
      const dealt = threats.map((threat) => {
        let sum = toSpend * usualDamage(match, threat);
        for (const [spec, { points, passes }] of exposure[threat.track]!)
          sum += threat.matchups[spec]!.damage * ((points * CELL) / threat.creep.speed + passes * threat.span);
        return sum;
      });
      const load = threats.reduce((sum, { need }, i) => sum + need / dealt[i]!, 0);
      if (funds === 0) this.load = Math.max(this.load, load);
      // The slope of the cube of the load.
      const slope = weight * load * load;
      threats.forEach((threat, i) => urgent.push(weighed(threat, (slope * threat.need) / dealt[i]! / dealt[i]!)));
    }
    this.#weighed = urgent;
    this.#ratings = [];
    for (const { spec, power, covers } of standing) for (const cover of covers) this.#addWorth(spec, cover, power);
  }

  /** Of its own damage. */
  damageWorth(spec: TowerSpec, cell: Point): number {
    const ratings = this.#ratingsOf(spec);
    let worth = 0;
    for (const cover of this.#survey.cover(cell, spec)) {
      const { perPoint, perPass } = ratings[cover.track]!;
      if (perPoint > 0) worth += this.#weigh(spec, cover, perPoint, perPass);
    }
    return worth;
  }

  /** The same without the slows and curses on the road, which is quick enough to ask of every cell. */
  roughWorth(spec: TowerSpec, cell: Point): number {
    const ratings = this.#ratingsOf(spec);
    let worth = 0;
    for (const { track, length, passes, share } of this.#survey.cover(cell, spec))
      worth += share * (ratings[track]!.perPoint * length + ratings[track]!.perPass * passes);
    return worth;
  }

  /** Of its slows and curses. `standing` is the tower that it would replace, whose own help is no rival's. */
  helpWorth(spec: TowerSpec, cell: Point, standing?: TowerSpec): number {
    let worth = 0;
    for (const { track, points, share } of this.#survey.cover(cell, spec)) {
      const rating = this.#ratingsOf(spec)[track]!;
      if (rating.slow + rating.physical + rating.spell === 0) continue;
      for (const help of HELPS) {
        if (rating[help] === 0) continue;
        const own = standing ? this.#ratingsOf(standing)[track]![help] * share : 0;
        for (const i of points) {
          const spot = this.#spots[track]![i]!;
          const others = Math.max(0, spot[help] - own);
          const added = Math.min(MOST[help], rating[help] * share) * (1 - others / MOST[help]);
          worth += spot.worth[help] * (help === "slow" ? added / (1 - others - added) : added);
        }
      }
    }
    return worth;
  }

  /** The share of all the damage that is dealt within a tower's range. */
  shareNear(spec: TowerSpec, cell: Point): number {
    const sum = (spots: Spot[]): number => spots.reduce((total, { worth }) => total + worth.physical + worth.spell, 0);
    const near = this.#survey
      .cover(cell, spec)
      .flatMap(({ track, points }) => points.map((i) => this.#spots[track]![i]!));
    return sum(near) / (this.#wholeWorth ??= sum(this.#spots.flat()) || 1);
  }

  /** Sums over a tower's points, each stretched by the slows and curses on it. */
  #weigh(spec: TowerSpec, { track, points, passes, share }: Cover, perPoint: number, perPass: number): number {
    const [spots, lingering] = [this.#spots[track]!, this.#survey.lingering[track]!];
    const filing = (perPass * passes) / points.length;
    const isSpell = spec.weapon?.attack === SPELL;
    let sum = 0;
    for (const i of points) {
      const { slow, spell, physical } = spots[i]!;
      sum +=
        (1 + (isSpell ? spell : physical)) * ((perPoint * lingering[i]!) / (1 - slow) + filing * (1 + PACKING * slow));
    }
    return sum * share;
  }

  #addHelp(spec: TowerSpec, { track, points, share }: Cover): void {
    const rating = this.#ratingsOf(spec)[track]!;
    for (const help of HELPS) {
      if (rating[help] === 0) continue;
      for (const i of points) {
        const spot = this.#spots[track]![i]!;
        spot[help] += Math.min(MOST[help], rating[help] * share) * (1 - spot[help] / MOST[help]);
      }
    }
  }

  #addWorth(spec: TowerSpec, { track, points, passes, share }: Cover, power: number): void {
    const { perPoint, perPass } = this.#ratingsOf(spec)[track]!;
    const filing = (perPass * passes) / points.length;
    for (const i of points) {
      const { slow, worth } = this.#spots[track]![i]!;
      worth.slow += power * share * (perPoint + PACKING * filing);
      worth[spec.weapon?.attack === SPELL ? "spell" : "physical"] += power * share * (perPoint / (1 - slow) + filing);
    }
  }

  #ratingsOf({ index }: TowerSpec): Rating[] {
    if (this.#ratings[index]) return this.#ratings[index];
    const ratings = this.#spots.map(() => ({ perPoint: 0, perPass: 0, slow: 0, physical: 0, spell: 0, stake: 0 }));
    for (const { track, need, creep, span, matchups, urgency } of this.#weighed) {
      const rating = ratings[track]!;
      const matchup = matchups[index]!;
      rating.perPoint += (urgency * matchup.damage * CELL) / creep.speed;
      rating.perPass += urgency * matchup.damage * span;
      rating.stake += urgency * need;
      rating.slow += matchup.slow * urgency * need;
      rating.physical += matchup.physical * urgency * need;
      rating.spell += matchup.spell * urgency * need;
    }
    for (const rating of ratings) for (const help of HELPS) rating[help] /= rating.stake || 1;
    return (this.#ratings[index] = ratings);
  }
}

function weighed({ track, need, creep, span, matchups }: Threat, urgency: number): Weighed {
  return { track, need, creep, span, matchups, urgency };
}

/** The damage to a threat that a hundredth buys, on average over the pack's first levels. */
function usualDamage({ tables }: Match, { matchups, creep, span }: Threat): number {
  let [damage, cost] = [0, 1];
  for (const { index, range, cost: price, weapon } of tables.towers.values()) {
    if (!weapon) continue;
    damage += matchups[index]!.damage * (span + (2 * range) / creep.speed);
    cost += price;
  }
  return Math.max(damage, 1) / cost;
}
