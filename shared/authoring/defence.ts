import { broodOf, toughnessOf } from "../bots/threats.ts";
import { defaultMode } from "../content/choices.ts";
import { deedsOf } from "../content/effects.ts";
import type { Layout } from "../content/map/layout.ts";
import type { Group, MapRow } from "../content/schema/map.ts";
import type { Pack } from "../content/schema/pack.ts";
import { type CreepSpec, tablesOf } from "../content/tables.ts";
import { CELL, COIN } from "../content/units.ts";
import { clamp, sum } from "../math/averages.ts";
import { pathThrough } from "../sim/space/trajectory.ts";
import { openEntries } from "../sim/team/fronts.ts";
import { Arsenal } from "./arsenal.ts";
import { bountyOf, endOf, usualCount } from "./customs.ts";
import { curveOf, growthOn } from "./growth.ts";
import { type Reach, roughLayoutOf, Sites } from "./sites.ts";

/**
 * An estimate, with no match played, of what a lone player can have built by each wave and how much that can stop.
 * Its constants were fitted to matches of the expert.
 */

/** What stands when a wave comes. */
export interface Defence {
  towers: number;
  /** In each of them. */
  gold: number;
  ground: Reach;
  air: Reach;
  /** What their damage is multiplied by, for all that grows besides gold: ranks, boons, slows and auras. */
  practice: number;
}

/** So many towers, times the root of how many first levels the gold would buy. The rest goes into upgrades. */
const SPREAD = 1.6;
/** What `practice` gains with each wave, for each of ranks and boons that the pack has, and with each tower. */
const PRACTICE = { wave: 0.018, tower: 0.05 };
/** What a hero is worth with its powers, in its own blows. */
const HERO = 1.5;
/** The share of a defence's worth that is left when no tower reaches two routes, of many. */
const DIVIDED = 0.35;
/** A maze winds up to so many times more of the way past each tower, once it has so many. */
const MAZE = { winding: 1.8, towers: 8, leastMet: 0.25 };
/** The share of its worth that is left against creeps that hide, that fly past the hero, and that fight back. */
const AGAINST = { hidden: 0.7, flyers: 0.62, fighters: 0.8 };

export class Forecast {
  readonly layout: Layout;
  readonly #pack: Pack;
  readonly #map: MapRow;
  readonly #arsenal: Arsenal;
  /** By the routes that are open. */
  readonly #sites = new Map<string, Sites>();

  constructor(pack: Pack, map: MapRow, seed: number) {
    this.layout = roughLayoutOf(map, seed);
    this.#pack = pack;
    this.#map = map;
    this.#arsenal = new Arsenal(pack);
  }

  /** The indexes of the routes that a lone player meets in a wave, which counts from 0. */
  openIn(wave: number): number[] {
    return openEntries(this.#map, this.layout.routes.length, 1, wave + 1);
  }

  /** One for each of these waves. */
  defences(waves: readonly Group[][]): Defence[] {
    const { modes, income, pacing } = this.#pack;
    const { towers } = tablesOf(this.#pack);
    const standing = sum(this.#map.towers.map(({ tower }) => (towers.get(tower)?.cost ?? 0) / COIN));
    let gold = modes[defaultMode(this.#pack)]!.gold + standing;
    return waves.map((groups, wave) => {
      const defence = this.defenceFor(wave, gold);
      const seconds = pacing.kind === "timer" ? pacing.seconds : Math.max(0, ...groups.map(endOf)) + pacing.seconds;
      gold += bountyOf(this.#pack, groups) + pacing.bonus + (income ? (income.gold * seconds) / income.seconds : 0);
      return defence;
    });
  }

  defenceFor(wave: number, gold: number): Defence {
    const { price, fullPrice } = this.#arsenal;
    const { ranks, boons } = this.#pack;
    const sites = this.#sitesIn(wave);
    const bought = Math.max(1, gold / price);
    const towers = Math.min(sites.count, bought, Math.max(gold / fullPrice, SPREAD * Math.sqrt(bought)));
    const ground = sites.reach(towers, "ground");
    if (this.layout.kind === "maze") ground.cells *= 1 + (MAZE.winding - 1) * Math.min(1, towers / MAZE.towers);
    const growing = Number(!!ranks) + Number(Object.keys(boons).length > 0);
    return {
      towers,
      gold: clamp(gold / (towers || 1), price, fullPrice),
      ground,
      air: sites.reach(towers, "air"),
      practice: (1 + PRACTICE.wave * growing * wave) * (1 + PRACTICE.tower * towers) * this.#mazeMet(wave),
    };
  }

  /** The share of a maze that all its creeps go through. Those from a lair near the keep come in behind much of it. */
  #mazeMet(wave: number): number {
    if (this.layout.kind !== "maze") return 1;
    const lengths = this.openIn(wave).map((entry) => pathThrough(this.layout.routes[entry]!).length);
    const evenness = Math.min(...lengths) / Math.max(...lengths) || 1;
    return Math.max(MAZE.leastMet, evenness * evenness);
  }

  /** The load of each of the map's own waves. */
  loads(): number[] {
    const { waves } = this.#map;
    const [defences, curve] = [this.defences(waves), curveOf(growthOn(this.#pack, this.#map), waves.length)];
    return waves.map((groups, wave) => sum(groups.map((group) => this.loadOf(group, curve[wave]!, defences[wave]!))));
  }

  /**
   * The damage that stops a group and its young, over the damage that the defence can deal while they pass. `growth` is
   * the wave's, which a hero keeps pace with.
   */
  loadOf(group: Group, growth: number, defence: Defence): number {
    const tables = tablesOf(this.#pack);
    if (!tables.creeps.has(group.creep)) return 0;
    const strength = group.hp * growth * this.#pack.modes[defaultMode(this.#pack)]!.hp;
    const parents = { ...group, count: usualCount(group) };
    const loads = [parents, ...broodOf({ tables }, parents)].map(({ creep: kind, count, interval }) => {
      const creep = tables.creeps.get(kind)!;
      const hp = creep.hp * strength;
      const need = count * hp * (1 + creep.barrier) * toughnessOf(creep);
      return need / Math.max(this.#dealtTo(creep, hp, count, interval, growth, defence), need / 100);
    });
    return sum(loads);
  }

  #dealtTo(creep: CreepSpec, hp: number, count: number, interval: number, growth: number, defence: Defence): number {
    const { cells, ofOne, ofAny } = defence[creep.flies ? "air" : "ground"];
    const together = ofAny > 0 ? ofOne / ofAny : 1;
    const crowd = { creep, hp, density: count > 1 ? together / Math.max(4, creep.speed * interval) : 0 };
    const pass = 2 * this.#arsenal.range;
    /** The seconds for which a weapon has a creep to hit, if so many come through so much of their way. */
    const busy = (creeps: number, units: number): number =>
      Math.min((creeps * units) / creep.speed, (count - 1) * interval * Math.sqrt(units / pass) + units / creep.speed);

    const towers = defence.towers * ofAny * defence.practice * this.#arsenal.towerDamage(defence.gold, crowd);
    const hero = HERO * Math.sqrt(growth) * together * this.#arsenal.heroDamage(crowd);
    const dealt = towers * busy(count * together, cells * CELL) + hero * busy(count, pass / 2);
    return dealt * (DIVIDED + (1 - DIVIDED) * together) * shareAgainst(creep);
  }

  #sitesIn(wave: number): Sites {
    const open = this.openIn(wave);
    const key = open.join();
    if (!this.#sites.has(key))
      this.#sites.set(key, new Sites(this.layout, open, this.#arsenal.range, this.#pack.terrain.highGround));
    return this.#sites.get(key)!;
  }
}

function shareAgainst({ hidden, flies, bite, abilities }: CreepSpec): number {
  const fights = bite || abilities.some(({ effects }) => effects.some((effect) => deedsOf(effect).damage));
  return (hidden ? AGAINST.hidden : 1) * (flies ? AGAINST.flyers : 1) * (fights ? AGAINST.fighters : 1);
}
