import { type Deeds, deedsOf } from "../content/effects.ts";
import { type Crowd, type Matchup, matchupOf } from "../content/matchups.ts";
import type { CreepSpec, Tables } from "../content/tables.ts";
import type { Match } from "../sim/match.ts";
import { onOpenFronts } from "../sim/team/fronts.ts";
import { strengthOf } from "../sim/team/strength.ts";
import type { WaveGroup } from "../sim/world.ts";
import { EFFORT } from "./effort.ts";
import { bountyOf } from "./support.ts";
import { openLairs } from "./survey.ts";

/** One group of a coming wave, on one track. */
export interface Threat extends Crowd {
  /** An index into `Survey.tracks`. */
  track: number;
  /** The damage that it takes to stop it. */
  need: number;
  /** Seconds from its first creep to its last. */
  span: number;
  /** By `TowerSpec.index`. */
  matchups: Matchup[];
}

/** The threats of one wave from one entry. They share the towers' time, so they are weighed together. */
export interface Front {
  threats: Threat[];
  /** How much it matters now: less, the further off it is. */
  weight: number;
  /** Hundredths that each seat will be paid before it comes. */
  funds: number;
}

const LOOK_AHEAD = 5;
const FADE = 0.7;
/** A wave that has all spawned is mostly past where a new tower would help. */
const SPAWNED_WEIGHT = 0.25;
/** What a creep that heals adds to its hit points, as a share. */
const HEALING = 0.55;
/** The same for one that buffs itself, as to sprint or to harden. */
const TRICKS = 0.15;
/** Children come packed together, and are hit along with their parents. */
const BROOD = 0.75;
/** Seconds that a creep is taken to live, and so to go on summoning. */
const LIFETIME = 40;

/** The furthest wave that it looks ahead to. A route whose gate opens by then is in its plans. */
export function lastPlanned({ world }: Match): number {
  return world.wave + LOOK_AHEAD;
}

/** The wave on the board and those to come, as the map lists them or as the odds of an endless draw suggest. */
export function frontsOf(played: Match, tables: Tables): Front[] {
  // Every tower is weighed as this seat would have it, with its boons.
  const match = { ...played, tables };
  const { world, map } = match;
  const fronts = world.waves.flatMap(({ number, spawning }) => {
    const groups = map.waves[number - 1] ?? spawning.map(({ group }) => group);
    return frontsIn(match, groups, number, spawning.length > 0 ? 1 : SPAWNED_WEIGHT, 0);
  });
  fronts.push(...frontsIn(match, world.upcoming, world.wave + 1, 1, 0));

  let [weight, funds] = [FADE, bountyOf(match, world.upcoming)];
  for (let wave = world.wave + 2; wave <= Math.min(map.waves.length, lastPlanned(match)); wave++) {
    fronts.push(...frontsIn(match, map.waves[wave - 1]!, wave, weight, funds));
    [weight, funds] = [weight * FADE, funds + bountyOf(match, map.waves[wave - 1]!)];
  }
  if (map.waves.length <= world.wave + 1 && (match.mode.endless || map.waves.length === 0)) {
    const odds = ({ endless }: CreepSpec): number => (endless ? endless.weight + world.wave * endless.growth : 0);
    const total = tables.creepSpecs.reduce((sum, creep) => sum + odds(creep), 0);
    for (const creep of tables.creepSpecs.filter(odds)) {
      const { count, interval } = creep.endless!;
      const group: WaveGroup = { creep: creep.kind, count, interval, delay: 0, route: "each", hp: 1 };
      fronts.push(...frontsIn(match, [group], world.wave + 2, (LOOK_AHEAD * odds(creep)) / total, funds));
    }
  }
  return fronts;
}

function frontsIn(match: Match, written: WaveGroup[], wave: number, weight: number, funds: number): Front[] {
  const { groups, fronts } = onOpenFronts(match, written, wave);
  const named = new Set(groups.map(({ route }) => route).filter((route) => typeof route === "number")).size;
  const threats = groups
    .flatMap((group) => [group, ...broodOf(match, group)])
    .flatMap((group) => threatsIn(match, { ...group, hp: group.hp / (fronts?.crowd ?? 1) }, wave, named));
  match.budget.spend(EFFORT.glance * threats.length * match.world.entries.length);
  return [...new Set(threats.map(({ track }) => track >> 1))].map((entry) => ({
    threats: threats.filter(({ track }) => track >> 1 === entry),
    weight,
    funds,
  }));
}

/** The children that a group will leave or summon, as groups of their own. */
export function broodOf({ tables }: Pick<Match, "tables">, group: WaveGroup): WaveGroup[] {
  return tables.creeps.get(group.creep)!.abilities.flatMap(({ on, every, effects }) =>
    effects.flatMap((effect) => {
      const { children } = deedsOf(effect);
      if (!children) return [];
      const summons = on === "periodic";
      const count = Math.ceil(BROOD * group.count * children.count * (summons ? LIFETIME / every : 1));
      const interval = summons ? LIFETIME / count : (group.interval * group.count) / count;
      return [{ ...group, creep: children.creep, count, interval }];
    }),
  );
}

/** What its healing and its tricks multiply the damage that stops it by. */
export function toughnessOf({ abilities }: CreepSpec): number {
  const does = (what: keyof Deeds): number =>
    Number(abilities.some(({ effects }) => effects.some((effect) => what in deedsOf(effect))));
  return 1 + HEALING * does("healing") + TRICKS * does("buff");
}

/** `named` is how many routes have a group of the wave to themselves. */
function threatsIn(match: Match, group: WaveGroup, wave: number, named: number): Threat[] {
  const { tables } = match;
  const [open, planned] = [openLairs(match, wave), openLairs(match, lastPlanned(match))];
  const creep = tables.creeps.get(group.creep)!;
  const entries = typeof group.route === "number" ? [group.route - 1] : open;
  const used = group.route === "each" ? entries.slice(0, group.count) : entries;
  // Routes that meet bring their creeps back together; lanes never do.
  const spread = match.layout.kind === "lanes" ? used.length : (3 + used.length) / 4;
  const density = group.count > 1 ? 1 / Math.max(4, creep.speed * group.interval * spread) : 0;
  const hp = creep.hp * strengthOf(match, wave) * group.hp;
  const matchups = matchupsAgainst(match, { creep, hp, density });
  match.budget.spend(EFFORT.actor * used.length);
  const count = group.route === "random" ? Math.ceil(group.count / used.length) : group.count / used.length;
  // `Cover.share` expects creeps by every route. What comes by fewer has more of the towers' time.
  const busy =
    match.layout.kind === "lanes" ? 1 : (typeof group.route === "number" ? named : used.length) / planned.length;
  const need = count * hp * (1 + creep.barrier) * busy * toughnessOf(creep);
  const span = count > 1 ? (group.count - 1) * group.interval : 0;
  return used.map((entry) => ({ creep, hp, density, track: 2 * entry + Number(creep.flies), need, span, matchups }));
}

/** For each set of tables, so many crowds' matchups are kept. A wave is weighed some fifteen times as it draws near. */
const KEPT_CROWDS = 48;
const known = new WeakMap<Tables, Map<string, Matchup[]>>();

/** The effort counts whether or not they were kept, so that a bot plays the same after a restore. */
function matchupsAgainst({ pack, tables, budget }: Match, crowd: Crowd): Matchup[] {
  for (const { abilities } of tables.specs)
    budget.spend(EFFORT.matchup * abilities.reduce((sum, { effects }) => sum + effects.length, 1));
  const kept = known.get(tables) ?? new Map<string, Matchup[]>();
  const key = `${crowd.creep.index} ${crowd.hp} ${crowd.density}`;
  const matchups = kept.get(key) ?? tables.specs.map((spec) => matchupOf(pack, spec, crowd));
  known.set(tables, kept.set(key, matchups));
  if (kept.size > KEPT_CROWDS) kept.delete(kept.keys().next().value!);
  return matchups;
}
