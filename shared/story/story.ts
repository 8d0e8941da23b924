import { wholeCoins } from "../content/units.ts";
import type { LeakStory, Story, TowerStory, WaveStory } from "../protocol/story.ts";
import { bestOf, recordOf, teamFiguresOf } from "../sim/chronicle/chronicle.ts";
import type { Match } from "../sim/match.ts";
import { honoursOf } from "./honours.ts";

/** The kinds of creep that a story names as having got through. */
const MOST_LEAKS = 12;

/** A match so far, from its chronicle and its world. `seats` are those that have a player to honour. */
export function storyOf(match: Match, seats: number[]): Story {
  return {
    waves: wavesOf(match),
    towers: towersOf(match),
    leaks: leaksOf(match),
    honours: match.world.phase === "playing" ? [] : honoursOf(match, seats),
  };
}

/** For each wave, its pressure. The waves of a long match share one, a few at a time. */
export function pressureByWave(match: Match): (number | undefined)[] {
  const waves = wavesOf(match).flatMap(({ from, to, pressure }) => Array(to - from + 1).fill(pressure ?? undefined));
  return waves.slice(0, waves.findLastIndex((pressure) => pressure !== undefined) + 1);
}

function wavesOf({ world, chronicle }: Match): WaveStory[] {
  if (world.wave === 0) return [];
  const { chapters, firstWave, span } = chronicle;
  // A life counts against the wave of the creep that took it, even if the next had begun by then.
  let lives = chapters.reduce((sum, { livesLost }) => sum + livesLost, world.lives);
  return chapters.map(({ pressure, leaks, livesLost, figures }, i) => {
    const { score, towers, invested, damage } = i === chapters.length - 1 ? teamFiguresOf(world) : figures;
    const before = chapters[i - 1]?.figures.damage ?? chronicle.damageBefore;
    const from = firstWave + i * span;
    lives -= livesLost;
    return {
      from,
      to: Math.min(world.wave, from + span - 1),
      pressure,
      leaks,
      livesLost,
      lives,
      score: wholeCoins(score),
      towers,
      invested: wholeCoins(invested),
      damage: world.seats.map((_, seat) => (damage[seat] ?? 0) - (before[seat] ?? 0)),
    };
  });
}

function towersOf({ world, chronicle, tables }: Match): TowerStory[] {
  const all = [...world.towers.map((tower) => recordOf(tower, "stands")), ...chronicle.formerTowers];
  return bestOf(all).map(({ spec, seat, kills, rank, dealt, fate }) => {
    const { kind, level, branch = "" } = tables.specs[spec]!;
    return { kind, level, branch, rank, seat, kills, damage: dealt === undefined ? null : Math.round(dealt), fate };
  });
}

function leaksOf({ chronicle, tables }: Match): LeakStory[] {
  return Object.entries(chronicle.leaks)
    .map(([spec, leaks]) => ({ ...leaks, kind: tables.creepSpecs[+spec]!.kind, health: leaks.health / leaks.count }))
    .sort((a, b) => b.livesLost - a.livesLost || b.lastWave - a.lastWave)
    .slice(0, MOST_LEAKS);
}
