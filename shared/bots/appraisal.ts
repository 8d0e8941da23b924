import type { Matchup } from "../content/matchups.ts";
import type { TowerSpec } from "../content/tables.ts";
import { SPELL } from "../content/words.ts";
import type { Point } from "../sim/geometry.ts";
import { type Match, specOf } from "../sim/match.ts";
import { factor, bonusOf, sourceOf } from "../sim/stats.ts";
import { CELL, cellOf } from "../sim/units.ts";
import type { Tower } from "../sim/world.ts";
import type { Survey } from "./survey.ts";
import type { Threat } from "./threats.ts";

/** What the towers that stand do to a point of a track. */
interface Spot {
  slow: number;
  physical: number;
  spell: number;
  /** The worth of the physical and spell damage dealt there. */
  physicalWorth: number;
  spellWorth: number;
}

/** A tower's matchups on one track, summed over the threats there by how much each needs more damage. */
interface Rating extends Omit<Matchup, "damage"> {
  /** The worth of covering one more point, and of being in the fight at all while a wave files past. */
  perPoint: number;
  perWave: number;
}

/** Keeps the worth of damage finite while nothing is built. */
const FLOOR = 0.35;
/** Of the speed that a slow takes, the share that turns into more damage. */
const SLOW_YIELD = 0.8;

export function cellOfTower({ x, y }: Tower): Point {
  return { x: cellOf(x), y: cellOf(y) };
}

/**
 * What a tower would be worth on a cell. Each coming threat has a margin: the damage that the towers can deal to it,
 * over the damage that stops it. Damage is worth more against the threats whose margin is thin, and a slow or a curse
 * is worth the damage that it adds to the towers covering the same road.
 */
export class Appraisal {
  /** The thinnest margin among the threats that are near. */
  readonly margin: number;
  readonly #survey: Survey;
  readonly #threats: Threat[];
  readonly #spots: Spot[][];
  /** For each threat, the worth of one point of damage. */
  #urgency: number[];
  #ratings = new Map<TowerSpec, Rating[]>();

  constructor(match: Match, survey: Survey, threats: Threat[]) {
    this.#survey = survey;
    this.#threats = threats;
    this.#spots = survey.tracks.map((track) =>
      track.map(() => ({ slow: 0, physical: 0, spell: 0, physicalWorth: 0, spellWorth: 0 })),
    );
    this.#urgency = threats.map(({ weight, need }) => weight / need);

    const standing = match.world.towers.map((tower) => {
      const spec = specOf(match, tower);
      const source = sourceOf(match, tower);
      const boost = factor(bonusOf(match, source, "damage")) * factor(bonusOf(match, source, "attackSpeed"));
      return { spec, boost, cover: survey.cover(cellOfTower(tower), spec) };
    });
    for (const { spec, cover } of standing) this.#addSupport(spec, cover);

    const dealt = threats.map((threat) =>
      standing.reduce(
        (sum, { spec, boost, cover }) => sum + boost * this.#dealtTo(threat, spec, cover[threat.track]!),
        0,
      ),
    );
    const strains = threats.map(({ need }, i) => need / (dealt[i]! + need * FLOOR));
    const margins = threats.map(({ front, track }) => {
      const beside = (other: Threat): boolean => other.front === front && other.track === track;
      return 1 / threats.reduce((sum, other, i) => sum + (beside(other) ? strains[i]! : 0), 0);
    });
    this.margin = Math.min(...margins.filter((_, i) => threats[i]!.weight >= 0.5));
    this.#urgency = threats.map(({ weight, need }, i) => (weight * strains[i]! * strains[i]!) / margins[i]! / need);
    this.#ratings = new Map();
    for (const { spec, boost, cover } of standing) this.#addWorth(spec, cover, boost);
  }

  /** `standing` is the tower that it would replace there, whose own support must not count as a rival's. */
  worthOf(spec: TowerSpec, cell: Point, standing?: TowerSpec): number {
    const cover = this.#survey.cover(cell, spec);
    const ratings = this.#ratingsOf(spec);
    let worth = 0;
    for (let track = 0; track < cover.length; track++) {
      const rating = ratings[track]!;
      const own = standing && this.#ratingsOf(standing)[track]!;
      const perPoint = worthPerPoint(rating, cover[track]!.length);
      for (const i of cover[track]!) {
        const spot = this.#spots[track]![i]!;
        worth += perPoint * gain(spot, spec);
        if (rating.slow + rating.physical + rating.spell === 0) continue;
        const room = (now: number, mine = 0, most: number): number => Math.max(0, 1 - Math.max(0, now - mine) / most);
        const slowing = 1 / (1 - SLOW_YIELD * rating.slow * room(spot.slow, own?.slow, 0.55)) - 1;
        worth += spot.physicalWorth * (slowing + rating.physical * room(spot.physical, own?.physical, 0.35));
        worth += spot.spellWorth * (slowing + rating.spell * room(spot.spell, own?.spell, 0.4));
      }
    }
    return worth;
  }

  /** The share of all the damage that is dealt within a tower's range. */
  shareNear(spec: TowerSpec, cell: Point): number {
    const worthOf = (spot: Spot): number => spot.physicalWorth + spot.spellWorth;
    const near = this.#survey.cover(cell, spec).flatMap((points, track) => points.map((i) => this.#spots[track]![i]!));
    return sum(near.map(worthOf)) / (sum(this.#spots.flat().map(worthOf)) || 1);
  }

  #dealtTo(threat: Threat, spec: TowerSpec, points: number[]): number {
    const { damage } = threat.matchups[spec.index]!;
    if (damage === 0) return 0;
    const seconds = worthPerPoint({ perPoint: CELL / threat.creep.speed, perWave: threat.span }, points.length);
    return damage * seconds * points.reduce((total, i) => total + gain(this.#spots[threat.track]![i]!, spec), 0);
  }

  #addSupport(spec: TowerSpec, cover: number[][]): void {
    this.#ratingsOf(spec).forEach((rating, track) => {
      for (const i of cover[track]!) {
        const spot = this.#spots[track]![i]!;
        spot.slow = Math.min(0.7, spot.slow + rating.slow * (1 - spot.slow / 0.7));
        spot.physical = Math.min(0.4, spot.physical + rating.physical);
        spot.spell = Math.min(0.5, spot.spell + rating.spell);
      }
    });
  }

  #addWorth(spec: TowerSpec, cover: number[][], boost: number): void {
    this.#ratingsOf(spec).forEach((rating, track) => {
      const perPoint = boost * worthPerPoint(rating, cover[track]!.length);
      for (const i of cover[track]!) {
        const spot = this.#spots[track]![i]!;
        spot[spec.weapon?.attack === SPELL ? "spellWorth" : "physicalWorth"] += perPoint * gain(spot, spec);
      }
    });
  }

  #ratingsOf(spec: TowerSpec): Rating[] {
    let ratings = this.#ratings.get(spec);
    if (ratings) return ratings;
    ratings = this.#spots.map(() => ({ perPoint: 0, perWave: 0, slow: 0, physical: 0, spell: 0 }));
    const stakes = this.#spots.map(() => 0);
    this.#threats.forEach(({ track, need }, i) => (stakes[track]! += this.#urgency[i]! * need));
    this.#threats.forEach(({ track, need, creep, span, matchups }, i) => {
      const rating = ratings[track]!;
      const matchup = matchups[spec.index]!;
      const urgency = this.#urgency[i]!;
      rating.perPoint += (urgency * matchup.damage * CELL) / creep.speed;
      rating.perWave += urgency * matchup.damage * span;
      for (const key of ["slow", "physical", "spell"] as const)
        rating[key] += (matchup[key] * urgency * need) / stakes[track]!;
    });
    this.#ratings.set(spec, ratings);
    return ratings;
  }
}

/** A tower that barely touches a track does not get to fire for the whole of a wave. */
function worthPerPoint({ perPoint, perWave }: Pick<Rating, "perPoint" | "perWave">, points: number): number {
  return perPoint + perWave / (points + 2);
}

/** What the slows and curses on a spot multiply a tower's damage by. */
function gain(spot: Spot, spec: TowerSpec): number {
  return (1 + (spec.weapon?.attack === SPELL ? spot.spell : spot.physical)) / (1 - SLOW_YIELD * spot.slow);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
