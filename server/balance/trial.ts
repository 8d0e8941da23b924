import type { Skill } from "#shared/bots/bot.ts";
import { type BotMatch, botMatch, type BotSettings } from "#shared/bots/play.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { TowerSpec } from "#shared/content/tables.ts";
import type { Limit } from "#shared/sim/budget.ts";
import { specOf } from "#shared/sim/match.ts";
import type { Outcome } from "#shared/sim/world.ts";
import { pressureByWave } from "#shared/story/story.ts";
import { type Census, censusOf } from "./census.ts";
import { type HeroFindings, HeroTally } from "./hero-tally.ts";

/** One bot match of a balance run. */
export interface Trial extends BotSettings {
  /** Of the first seat and, without a `team`, of them all. */
  bot: Skill;
  team?: Skill[];
  /** Holds the bots to one family, or to the levels up to this one. */
  family?: string;
  maxLevel?: number;
  /** What is played in place of the map as it is. */
  stage?: string;
  challenge?: boolean;
  twists?: string[];
}

export interface Finding extends HeroFindings {
  trial: Trial;
  outcome: Outcome;
  limit?: Limit;
  wave: number;
  lives: number;
  ticks: number;
  firstLeak?: number;
  /** For each wave, from 0 to 1 (see sim/chronicle/pressure.ts). */
  pressure: (number | undefined)[];
  /** By `TowerSpec.index`. */
  gold: number[];
  damage: number[];
  census: Census;
  /** Only if it was asked for (see margin.ts). */
  margin?: number;
}

/** `pack` is the one to play on: for a stage or twists, their variant. */
export function startTrial(pack: Pack, trial: Trial): BotMatch {
  const { family, maxLevel = Infinity } = trial;
  const allows = ({ kind, level }: TowerSpec): boolean => kind === (family ?? kind) && level <= maxLevel;
  return botMatch(pack, trial, trial.team ?? trial.bot, allows);
}

export function runTrial(pack: Pack, trial: Trial): Finding {
  const played = startTrial(pack, trial);
  const { match } = played;
  const { world, tables } = match;
  const [gold, damage] = [tables.specs.map(() => 0), tables.specs.map(() => 0)];
  const tally = new HeroTally(match);
  const bought = new Map(world.towers.map(({ id, spec }) => [id, spec]));
  let firstLeak: number | undefined;

  match.observer = {
    towerChanged(tower) {
      if (bought.get(tower.id) === tower.spec) return;
      bought.set(tower.id, tower.spec);
      gold[tower.spec]! += specOf(match, tower).cost;
    },
    damaged(_, source, amount) {
      if (!source) return;
      if (source.tower > 0) damage[source.spec]! += amount;
      tally.noteDamage(source, amount);
    },
    happened: (event) => tally.noteEvent(event),
    creepChanged(creep) {
      if (creep.gone && creep.hp > 0) firstLeak ??= creep.wave;
    },
  };
  while (world.phase === "playing") {
    played.tick();
    tally.noteOffers();
  }
  const { wave, lives, tick: ticks } = world;
  return {
    trial,
    outcome: world.phase as Outcome,
    limit: match.budget.exceeded,
    wave,
    lives,
    ticks,
    firstLeak,
    pressure: pressureByWave(match),
    gold,
    damage,
    census: censusOf(match),
    ...tally.findings(),
  };
}
