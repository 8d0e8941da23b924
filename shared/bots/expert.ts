import type { TowerSpec } from "../content/tables.ts";
import type { Point } from "../sim/geometry.ts";
import { type Match, routeOf, specOf } from "../sim/match.ts";
import type { Command } from "../sim/orders.ts";
import { mix, nextRandom } from "../sim/random.ts";
import { towerAt } from "../sim/towers.ts";
import { distanceAt, type Route } from "../sim/trajectory.ts";
import type { Tower } from "../sim/world.ts";
import { Appraisal } from "./appraisal.ts";
import { type Bot, type Brief, callWhenClear, ownGold } from "./bot.ts";
import { bestInvestment } from "./economy.ts";
import { fencesFor } from "./fences.ts";
import { listOptions, type Market, type Option } from "./options.ts";
import { bountyRate, incomeOf, isUsedUp } from "./support.ts";
import { buildableCells, isFree, presentRoutes, Survey } from "./survey.ts";
import { type Threat, threatsOf } from "./threats.ts";

/** How far its liking for a tower strays from the estimate, so that no two matches are alike. */
const TASTE = 0.12;
/** The share of its gold that goes into a maze's walls. */
const WALL_SHARE = 0.2;
/** It takes what it can afford now if that is at least this good, against what it would be saving for. */
const GOOD_ENOUGH = { calm: 0.88, pressed: 0.55 };
/** With no creep further along its route than this for two waves, it dares to invest. */
const SAFE_DEPTH = 0.55;
/** Seconds of income that it plans ahead with. */
const HORIZON = 90;

/** Buys whatever adds most for its price against the coming waves, mazes on mazes, and invests when it is safe to. */
export function expert(brief: Brief): Bot {
  const mind = new Expert(brief);
  return (match) => mind.decide(match);
}

class Expert {
  readonly #brief: Brief;
  /** By wave, how far along its route any creep was seen. */
  readonly #depths: number[] = [];
  #threats: { key: string; list: Threat[] } = { key: "", list: [] };
  #survey?: { routes: Route[]; survey: Survey };
  #cells?: Point[];
  /** It thinks again once it has this much gold, or the wave changes. */
  #saving = { gold: 0, wave: -1 };
  /** The tower for which it has just sold a wall. */
  #replacement?: Command;

  constructor(brief: Brief) {
    this.#brief = brief;
  }

  decide(match: Match): Command | undefined {
    const { world } = match;
    const depth = Math.max(
      0,
      ...world.creeps.map((creep) => distanceAt(creep, world.tick) / routeOf(match, creep).length),
    );
    this.#depths[world.wave] = Math.max(this.#depths[world.wave] ?? 0, depth);

    const gold = ownGold(match, this.#brief);
    const isSaving = gold < this.#saving.gold && world.wave === this.#saving.wave && depth < 0.8;
    const command =
      this.#replacement ?? (isSaving ? undefined : this.#spend(match, gold, depth > 0.7 || world.wave === 0));
    if (command === this.#replacement) this.#replacement = undefined;
    // With waves on a timer, every second before the next is income.
    return (
      command ??
      (world.wave === 0 || match.pack.pacing.kind === "cleared" ? callWhenClear(match, this.#brief) : undefined)
    );
  }

  #spend(match: Match, gold: number, pressed: boolean): Command | undefined {
    const { world, tables } = match;
    const liking = (spec: TowerSpec): number => this.#liking(spec);
    const all = (this.#cells ??= buildableCells(match.layout));
    const own = world.towers.filter(({ seat }) => seat === this.#brief.seat);
    const wall = [...tables.towers.values()].filter(liking).sort((a, b) => a.cost - b.cost)[0];
    if (!wall) return undefined;

    const { gaps, sites, routes } = this.#ground(match, wall, own);
    const budget = gold + bountyRate(match) * HORIZON;
    const market: Market = {
      match,
      appraisal: new Appraisal(match, this.#surveyOf(routes), this.#threatsOf(match)),
      budget,
      liking,
    };
    const safe = world.wave > 1 && Math.max(...this.#depths.slice(-2).filter(Boolean)) < SAFE_DEPTH;
    const isOpen = ({ cell, upgrades }: Option): boolean => !!upgrades || !!towerAt(match, cell) || isFree(match, cell);
    const options = listOptions(market, sites, own).filter(isOpen);
    const investment = bestInvestment(market, sites, all.length, own, safe);
    const bar = (options[0]?.value ?? 0) * GOOD_ENOUGH[pressed ? "pressed" : "calm"];
    const good = investment && isOpen(investment) ? [investment] : options.filter(({ value }) => value >= bar);

    const gap = own.some((tower) => specOf(match, tower).weapon) && gaps.find((cell) => isFree(match, cell));
    if (gap && gold >= wall.cost) return { type: "place", tower: wall.kind, ...gap };
    const chosen = good.find(({ spec }) => spec.cost <= gold);
    if (chosen) return this.#buy(match, chosen);
    this.#saving = {
      wave: world.wave,
      gold: Math.min(gap ? wall.cost : gold + 100 * 100, ...good.map(({ spec }) => spec.cost)),
    };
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

  /** Where it may build, and the routes to plan for. On a maze that is along its fences, whose `gaps` want walls. */
  #ground(match: Match, wall: TowerSpec, own: Tower[]): { gaps: Point[]; sites: Point[]; routes: Route[] } {
    const { world, layout } = match;
    const isEmpty = (cell: Point): boolean => !towerAt(match, cell);
    const fences = fencesFor(layout);
    if (fences.length === 0) return { gaps: [], sites: this.#cells!.filter(isEmpty), routes: presentRoutes(match) };

    let funds = world.share * world.seats.length * WALL_SHARE;
    const active = fences.filter(({ cells }, i) => (funds -= cells.length * wall.cost) >= 0 || i === 0);
    const cells = active.flatMap((fence) => fence.cells);
    const isWall = !wall.weapon && incomeOf(wall) === 0;
    const isSpare = (tower?: Tower): boolean => !tower || (isWall && own.includes(tower) && tower.spec === wall.index);
    return {
      gaps: isWall ? cells.filter(isEmpty) : [],
      sites: cells.filter((cell) => isSpare(towerAt(match, cell))),
      routes: isWall ? active.at(-1)!.routes : presentRoutes(match),
    };
  }

  #liking(spec: TowerSpec): number {
    const { allows, seed, seat } = this.#brief;
    if (isUsedUp(spec) || allows?.(spec) === false) return 0;
    // The levels of a family share a liking, and each branch has its own.
    const random = { random: mix(mix(seed) + seat * 977 + (spec.branch ? spec.index : spec.index - spec.level + 1)) };
    return 1 + TASTE * (2 * nextRandom(random) - 1);
  }

  #threatsOf(match: Match): Threat[] {
    const { wave, waves, seats } = match.world;
    const key = `${wave} ${waves.length} ${seats.length}`;
    if (key !== this.#threats.key) this.#threats = { key, list: threatsOf(match) };
    return this.#threats.list;
  }

  #surveyOf(routes: Route[]): Survey {
    if (!this.#survey?.routes.every((route, i) => route === routes[i]))
      this.#survey = { routes, survey: new Survey(routes) };
    return this.#survey.survey;
  }
}
