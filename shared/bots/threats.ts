import { type Crowd, type Matchup, matchupOf } from "../content/matchups.ts";
import type { Group } from "../content/schema/map.ts";
import type { CreepSpec } from "../content/tables.ts";
import type { Match } from "../sim/match.ts";
import { strengthOf } from "../sim/systems/waves.ts";

/** One group of a coming wave, on one track. */
export interface Threat extends Crowd {
  /** Threats of one wave on one kind of track share the towers' time, so they are weighed together. */
  front: number;
  /** An index into `Survey.tracks`. */
  track: number;
  /** The damage that it takes to stop it. */
  need: number;
  /** Seconds from its first creep to its last. */
  span: number;
  /** How much it matters now: less, the further off it is. */
  weight: number;
  /** By `TowerSpec.index`. */
  matchups: Matchup[];
}

const LOOK_AHEAD = 6;
const FADE = 0.62;
/** However far off, the last wave is kept in mind. */
const LEAST_WEIGHT = 0.06;

/** The wave on the board and those to come, as the map lists them or as the odds of an endless draw suggest. */
export function threatsOf(match: Match): Threat[] {
  const { world, map, tables } = match;
  const threats: Threat[] = [];
  let front = 0;
  function add(groups: readonly Group[], wave: number, weight: number): void {
    for (const group of groups) threats.push(...threatsIn(match, group, wave, weight, front));
    front += 2;
  }

  for (const { number } of world.waves) add(map.waves[number - 1] ?? [], number, 0.7);
  add(world.upcoming, world.wave + 1, 1);
  let weight = FADE;
  for (let wave = world.wave + 2; wave <= map.waves.length; wave++, weight *= FADE) {
    const isLast = wave === map.waves.length;
    if (isLast || wave <= world.wave + LOOK_AHEAD) add(map.waves[wave - 1]!, wave, Math.max(weight, LEAST_WEIGHT));
  }
  if (map.waves.length <= world.wave + 1 && (match.mode.endless || map.waves.length === 0)) {
    const odds = ({ endless }: CreepSpec): number => (endless ? endless.weight + world.wave * endless.growth : 0);
    const total = tables.creepSpecs.reduce((sum, creep) => sum + odds(creep), 0);
    for (const creep of tables.creepSpecs.filter(odds)) {
      const { count, interval } = creep.endless!;
      add(
        [{ creep: creep.kind, count, interval, delay: 0, route: "each", hp: 1 }],
        world.wave + 2,
        (3 * odds(creep)) / total,
      );
    }
  }
  return threats;
}

function threatsIn(match: Match, group: Group, wave: number, weight: number, front: number): Threat[] {
  const { pack, tables, world } = match;
  const creep = tables.creeps.get(group.creep)!;
  const strength = strengthOf(match, wave) * group.hp;
  const entries = typeof group.route === "number" ? [group.route - 1] : world.entries.map((_, i) => i);
  const used = group.route === "each" ? entries.slice(0, group.count) : entries;
  // Routes that meet bring their creeps back together; lanes never do.
  const spread = match.layout.kind === "lanes" ? used.length : (1 + used.length) / 2;
  const density = group.count > 1 ? 1 / Math.max(4, creep.speed * group.interval * spread) : 0;
  const crowd = { creep, hp: creep.hp * strength, density };
  const matchups = tables.specs.map((spec) => matchupOf(pack, spec, crowd));
  const isLanes = match.layout.kind === "lanes";
  return used.map((entry) => ({
    ...crowd,
    front: front + Number(creep.flies),
    track: 2 * entry + Number(creep.flies),
    need:
      (isLanes ? Math.ceil(group.count / used.length) : group.count / used.length) * toughness(match, creep) * strength,
    span: ((group.count - 1) * group.interval) / (isLanes ? 1 : Math.sqrt(used.length)),
    weight: weight * Math.min(3, Math.sqrt(Math.max(1, creep.lives))),
    matchups,
  }));
}

/** A creep's hit points, with what it heals and the children that it leaves. */
function toughness(match: Match, creep: CreepSpec): number {
  let hp = creep.hp;
  for (const effect of creep.abilities.flatMap(({ effects }) => effects)) {
    if (effect.do === "spawn") hp += effect.count * match.tables.creeps.get(effect.creep)!.hp;
    if (effect.do === "heal") hp += creep.hp * 0.4;
  }
  return hp;
}
