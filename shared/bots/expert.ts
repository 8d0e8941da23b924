import type { TowerSpec } from "../content/tables.ts";
import type { Point } from "../math/geometry.ts";
import { mix, nextRandom } from "../math/random.ts";
import { towerAt } from "../sim/actors/towers.ts";
import { kitOf, lastWave, type Match, specOf } from "../sim/match.ts";
import { priceNow } from "../sim/orders/building.ts";
import type { Command } from "../sim/orders/order.ts";
import type { Route } from "../sim/space/trajectory.ts";
import { isSpawning } from "../sim/systems/waves.ts";
import { teamSize } from "../sim/team/income.ts";
import { Appraisal } from "./appraisal.ts";
import { bestBoon } from "./boons.ts";
import { type Bot, type Brief, callWhenClear, ownGold } from "./bot.ts";
import { bestCast } from "./casting.ts";
import { bestInvestment } from "./economy.ts";
import { EFFORT, think } from "./effort.ts";
import { groundFor } from "./ground.ts";
import { holdLanes } from "./lanes.ts";
import { novice } from "./novice.ts";
import { listOptions, type Market, type Option } from "./options.ts";
import { betterPosts } from "./posts.ts";
import { bestSight } from "./sight.ts";
import { earningsOf } from "./support.ts";
import { buildableCells, isFree, openTracks, presentRoutes, Survey } from "./survey.ts";
import { type Front, frontsOf, lastPlanned } from "./threats.ts";

/** How far its liking for a tower strays from the estimate, so that no two matches are alike. */
const TASTE = 0.1;
/** It takes what it can afford now if that is at least this good, against what it would be saving for. */
const GOOD_ENOUGH = { calm: 0.97, pressed: 0.75 };
/** Below this load (see `Appraisal`) it dares to invest. */
const SAFE_LOAD = 0.6;
/** Seconds of earnings that it plans ahead with. */
const HORIZON = 150;
/** After each turn that is cut short, it looks at only one in so many of the sites that it looked at before. */
const THINNING = 4;
const FEWEST_SITES = 12;
/** The turns in a row that may be cut short, before it takes the match to be too large to appraise. */
const MOST_FAILURES = 7;

/**
 * Buys whatever adds most for its price against the coming waves, mazes on mazes, and invests when it is safe to.
 * It posts its hero and soldiers once a wave, and casts before it shops.
 * Where that is more than a turn's effort, it weighs fewer sites, and in the end plays as a novice.
 */
export function expert(brief: Brief): Bot {
  const mind = new Expert(brief);
  const standIn = novice(brief);
  let failures = 0;
  return (match) => {
    if (failures === MOST_FAILURES) return standIn(match);
    let command: Command | undefined;
    if (think(match, () => (command = mind.decide(match)))) {
      failures = 0;
    } else {
      failures++;
      mind.narrow();
    }
    return command;
  };
}

class Expert {
  readonly #brief: Brief;
  #fronts?: { moment: string; list: Front[]; longlists: Map<number, Point[]> };
  #survey?: { match: Match; routes: Route[]; ways: string; survey: Survey };
  /** It weighs one site in so many. */
  #stride = 1;
  /** It thinks again once it has this much gold, or another wave has begun. */
  #saving = { gold: 0, wave: 0 };
  /** The tower for which it has just sold a wall. */
  #replacement?: Command;
  /** The moves of its hero and soldiers that it has yet to make, and the wave for which it chose them. */
  #posting: { wave: number; moves: Command[] } = { wave: 0, moves: [] };

  constructor(brief: Brief) {
    this.#brief = brief;
  }

  narrow(): void {
    this.#stride *= THINNING;
  }

  decide(match: Match): Command | undefined {
    const { world, pack } = match;
    const { seat } = this.#brief;
    const replacement = this.#replacement;
    this.#replacement = undefined;
    const gold = ownGold(match, this.#brief);
    const canBuy = (spec: TowerSpec): boolean => priceNow(match, spec) <= gold && this.#brief.allows?.(spec) !== false;
    const moment = `${world.wave} ${world.waves.length} ${isSpawning(world)} ${teamSize(world)}`;
    const isSaving = gold < this.#saving.gold && world.wave === this.#saving.wave;
    // With waves on a timer, every second before the next is income.
    const isEager = world.wave === 0 || pack.pacing.kind === "cleared";
    return (
      replacement ??
      (world.seats[seat]!.hero?.offer.length ? bestBoon(match, seat, this.#frontsAt(match, moment).list) : undefined) ??
      bestCast(match, seat) ??
      this.#post(match) ??
      holdLanes(match, match.layout.kind === "lanes" ? kitOf(match, seat).specs.filter(canBuy) : []) ??
      (isSaving ? undefined : this.#spend(match, gold, moment)) ??
      (isEager ? callWhenClear(match, this.#brief) : undefined)
    );
  }

  #post(match: Match): Command | undefined {
    const { wave, fighters } = match.world;
    if (fighters && this.#posting.wave !== wave) {
      // First, so that a thought which is cut off is not tried again in this wave.
      this.#posting = { wave, moves: [] };
      const way = new Survey(match, presentRoutes(match), openTracks(match));
      this.#posting.moves = betterPosts(match, this.#brief.seat, way);
    }
    return this.#posting.moves.shift();
  }

  #frontsAt(match: Match, moment: string): { list: Front[]; longlists: Map<number, Point[]> } {
    if (this.#fronts?.moment !== moment)
      this.#fronts = { moment, list: frontsOf(match, kitOf(match, this.#brief.seat)), longlists: new Map() };
    return this.#fronts;
  }

  #spend(match: Match, gold: number, moment: string): Command | undefined {
    const { world } = match;
    const { seat } = this.#brief;
    const kit = kitOf(match, seat);
    // When waves are drawn, any kind may come next, so it opens with a tower that hits them all.
    const hitsAll = (spec: TowerSpec): boolean => spec.weapon?.hits === "both" && this.#liking(spec) > 0;
    const isBlind = match.map.waves.length === 0 && world.towers.length === 0;
    const hedges = isBlind && [...kit.towers.values()].some((spec) => hitsAll(spec) && spec.cost <= gold);
    const liking = (spec: TowerSpec): number => (hedges && !hitsAll(spec) ? 0 : this.#liking(spec));
    const wall = [...kit.towers.values()].filter(liking).sort((a, b) => a.cost - b.cost)[0];
    if (!wall || gold < wall.cost) return undefined;

    const all = buildableCells(match.layout);
    match.budget.spend(EFFORT.actor * world.towers.length);
    const own = world.towers.filter((tower) => tower.seat === seat);
    const { gaps, sites: open, routes } = groundFor(match, seat, all, wall);
    const stride = Math.min(this.#stride, Math.ceil(open.length / FEWEST_SITES));
    const sites = open.filter((_, i) => i % stride === 0);
    const gap = own.some((tower) => specOf(match, tower).weapon) && gaps.find((cell) => isFree(match, cell));
    if (gap) return { type: "place", tower: wall.kind, ...gap };

    const { list: fronts, longlists } = this.#frontsAt(match, moment);
    const survey = this.#surveyOf(match, routes);
    const appraisal = new Appraisal(match, survey, fronts);
    const budget = gold + earningsOf(match, own) * HORIZON;
    const market: Market = { match, kit, appraisal, longlists, budget, liking };
    const isOpen = ({ cell, upgrades }: Option): boolean => !!upgrades || !!towerAt(match, cell) || isFree(match, cell);
    const isSafe = world.wave > 0 && appraisal.load < SAFE_LOAD;
    const first =
      bestSight(market, survey, fronts, sites, own) ?? bestInvestment(market, sites, all.length, own, isSafe);
    // Saving up pays, even under pressure, except before the first wave and during the last.
    const isPressed = world.wave === 0 || world.wave === lastWave(match);
    const good = first && isOpen(first) ? [first] : goodEnough(listOptions(market, sites, own), isPressed);

    const chosen = good.find((option) => priceNow(match, option.spec) <= gold && isOpen(option));
    if (chosen) return this.#buy(match, chosen);
    // With nothing to save for, it looks again when it has a good deal more.
    const prices = good.map(({ spec }) => priceNow(match, spec)).filter((cost) => cost > gold);
    this.#saving = { wave: world.wave, gold: prices.length > 0 ? Math.min(...prices) : gold * 1.2 };
    return undefined;
  }

  #buy(match: Match, { spec, cell, upgrades }: Option): Command {
    if (upgrades) return { type: "upgrade", id: upgrades.id, from: spec.level - 1, branch: spec.branch };
    const place: Command = { type: "place", tower: spec.kind, ...cell };
    const wall = towerAt(match, cell);
    if (!wall) return place;
    this.#replacement = place;
    return { type: "sell", id: wall.id };
  }

  #liking(spec: TowerSpec): number {
    const { allows, seed, seat } = this.#brief;
    if (spec.isUsedUp || allows?.(spec) === false) return 0;
    // The levels of a family share a liking, and each branch has its own.
    const random = { random: mix(mix(seed) + seat * 977 + (spec.branch ? spec.index : spec.index - spec.level + 1)) };
    return 1 + TASTE * (2 * nextRandom(random) - 1);
  }

  #surveyOf(match: Match, routes: Route[]): Survey {
    const open = openTracks(match, lastPlanned(match));
    const [known, ways] = [this.#survey, `${teamSize(match.world)} ${open.join()}`];
    if (known?.match === match && known.ways === ways && known.routes.every((route, i) => route === routes[i]))
      return known.survey;
    this.#survey = { match, routes, ways, survey: new Survey(match, routes, open) };
    return this.#survey.survey;
  }
}

function goodEnough(options: Option[], isPressed: boolean): Option[] {
  const bar = (options[0]?.value ?? 0) * GOOD_ENOUGH[isPressed ? "pressed" : "calm"];
  return options.filter(({ value }) => value >= bar);
}
