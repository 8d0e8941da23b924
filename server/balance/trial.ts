import type { Skill } from "#shared/bots/bot.ts";
import { botMatch, type BotSettings, playOut } from "#shared/bots/play.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { TowerSpec } from "#shared/content/tables.ts";
import type { Limit } from "#shared/sim/budget.ts";
import { specOf } from "#shared/sim/match.ts";
import type { Outcome } from "#shared/sim/world.ts";
import { PressureGauge } from "./pressure.ts";

/** One bot match of a balance run. */
export interface Trial extends BotSettings {
  bot: Skill;
  /** Holds the bots to one family, or to the levels up to this one. */
  family?: string;
  maxLevel?: number;
}

export interface Finding {
  trial: Trial;
  outcome: Outcome;
  limit?: Limit;
  wave: number;
  lives: number;
  ticks: number;
  firstLeak?: number;
  /** For each wave, from 0 to 1 (see `PressureGauge`). */
  pressure: number[];
  /** By `TowerSpec.index`. */
  gold: number[];
  damage: number[];
}

export function runTrial(pack: Pack, trial: Trial): Finding {
  const { family, maxLevel = Infinity } = trial;
  const allows = ({ kind, level }: TowerSpec): boolean => kind === (family ?? kind) && level <= maxLevel;
  const played = botMatch(pack, trial, trial.bot, allows);
  const { match } = played;
  const { world, tables } = match;
  const [gold, damage] = [tables.specs.map(() => 0), tables.specs.map(() => 0)];
  const gauge = new PressureGauge(match);
  const bought = new Map(world.towers.map(({ id, spec }) => [id, spec]));
  let firstLeak: number | undefined;

  match.observer = {
    towerChanged(tower) {
      if (bought.get(tower.id) === tower.spec) return;
      bought.set(tower.id, tower.spec);
      gold[tower.spec]! += specOf(match, tower).cost;
    },
    damaged(_, source, amount) {
      if (source) damage[source.spec]! += amount;
    },
    creepChanged(creep) {
      if (!creep.gone) return;
      gauge.note(creep);
      if (creep.hp > 0) firstLeak ??= creep.wave;
    },
  };
  playOut(played);
  const { wave, lives, tick: ticks } = world;
  return {
    trial,
    outcome: world.phase as Outcome,
    limit: match.budget.exceeded,
    wave,
    lives,
    ticks,
    firstLeak,
    pressure: gauge.byWave,
    gold,
    damage,
  };
}
