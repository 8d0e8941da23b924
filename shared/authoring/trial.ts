import type { Skill } from "../bots/bot.ts";
import { botMatch } from "../bots/play.ts";
import type { MapRow } from "../content/schema/map.ts";
import type { Pack } from "../content/schema/pack.ts";
import { CELL, TICKS_PER_SECOND } from "../content/units.ts";
import type { Point } from "../math/geometry.ts";
import type { Story } from "../protocol/story.ts";
import type { Limit } from "../sim/budget.ts";
import { cellKey, kindOf, type Match, positionOf } from "../sim/match.ts";
import { pointAlong, type Route } from "../sim/space/trajectory.ts";
import type { Creep } from "../sim/world.ts";
import { storyOf } from "../story/story.ts";

/** Who plays a map that is being made, and how. */
export interface TrialSettings {
  mode: string;
  team: Skill[];
  seed: number;
}

/** Creeps of one kind and wave that got through. */
export interface Leak {
  wave: number;
  kind: string;
  /** The index of their route. */
  entry: number;
  count: number;
  livesLost: number;
}

export interface CellCount extends Point {
  count: number;
}

export interface Trial extends Pick<Story, "waves"> {
  settings: TrialSettings;
  /** The wave that took the last life. On a map that lists its waves, the bots play on to show the rest. */
  lostAt?: number;
  /** Why it stopped early, if it did. */
  stopped?: Limit | "time";
  leaks: Leak[];
  /** For each wave, the share of its hit points that got through. */
  escaped: number[];
  /** The cells in which creeps died, and those that were crossed by creeps that got through. */
  deaths: CellCount[];
  escapes: CellCount[];
  minutes: number;
}

/** How far a map with no waves of its own is played. */
export const DRAWN_WAVES = 30;
/** More than any match can lose. */
const SPARE_LIVES = 1e15;
/** A trial gives up after so long. */
export const MOST_MINUTES = 120;
const MAP_ID = "draft";

/** The pack with this map alone. Its modes end with the map's last wave. */
export function packAround(pack: Pack, map: MapRow): Pack {
  const modes = Object.entries(pack.modes).map(([id, mode]) => [id, { ...mode, endless: false }]);
  return { ...pack, modes: Object.fromEntries(modes), maps: { [MAP_ID]: map }, stages: {} };
}

/** Has bots play a sound map. `onWave` hears of each wave as it begins. */
export function playTrial(pack: Pack, map: MapRow, settings: TrialSettings, onWave?: (wave: number) => void): Trial {
  const { mode, team, seed } = settings;
  const { match, tick } = botMatch(packAround(pack, map), { map: MAP_ID, mode, seed, seats: team.length }, team);
  const { world } = match;
  const spare = map.waves.length > 0 ? SPARE_LIVES : 0;
  world.lives += spare;
  const tracker = new Tracker(match);
  match.observer = { creepChanged: (creep) => tracker.note(creep) };

  const lastTick = MOST_MINUTES * 60 * TICKS_PER_SECOND;
  for (let wave = 0; world.phase === "playing" && world.tick < lastTick; tick()) {
    if (world.wave > wave) onWave?.((wave = world.wave));
    if (map.waves.length === 0 && wave > DRAWN_WAVES) break;
  }
  const waves = storyOf(match, [])
    .waves.filter(({ from }) => from <= (map.waves.length || DRAWN_WAVES))
    .map((wave) => ({ ...wave, lives: Math.max(0, wave.lives - spare) }));
  return {
    settings,
    waves,
    lostAt: waves.find(({ lives }) => lives === 0)?.to,
    stopped: match.budget.exceeded ?? (world.tick >= lastTick ? "time" : undefined),
    minutes: world.tick / TICKS_PER_SECOND / 60,
    ...tracker.findings(),
  };
}

/** Notes where each creep ends. */
class Tracker {
  readonly #match: Match;
  readonly #seen = new WeakSet<Creep>();
  readonly #leaks = new Map<string, Leak>();
  readonly #hitPoints: { all: number; escaped: number }[] = [];
  /** By `cellKey`. */
  readonly #deaths = new Map<number, number>();
  readonly #escapes = new Map<Route, number>();

  constructor(match: Match) {
    this.#match = match;
  }

  note(creep: Creep): void {
    if (!creep.gone || this.#seen.has(creep)) return;
    this.#seen.add(creep);
    const match = this.#match;
    const { wave, entry } = creep;
    const hitPoints = (this.#hitPoints[wave - 1] ??= { all: 0, escaped: 0 });
    hitPoints.all += creep.maxHp;
    if (creep.hp <= 0 || match.world.tick < creep.arrivesAt)
      return add(this.#deaths, cellKey(match.layout, positionOf(match, creep)), 1);

    const { kind, lives, flies } = kindOf(match, creep);
    const key = `${wave} ${kind} ${entry}`;
    const leak = this.#leaks.get(key) ?? { wave, kind, entry, count: 0, livesLost: 0 };
    this.#leaks.set(key, { ...leak, count: leak.count + 1, livesLost: leak.livesLost + lives });
    hitPoints.escaped += creep.hp;
    add(this.#escapes, match.routes.get(match.world.entries[entry]![flies ? "air" : "ground"])!, 1);
  }

  findings(): Pick<Trial, "leaks" | "escaped" | "deaths" | "escapes"> {
    const { layout } = this.#match;
    const crossed = new Map<number, number>();
    for (const [route, count] of this.#escapes) {
      const points = Array.from({ length: Math.ceil(route.length / CELL) + 1 }, (_, i) => pointAlong(route, i * CELL));
      for (const key of new Set(points.map((point) => cellKey(layout, point)))) add(crossed, key, count);
    }
    const cellsOf = (counts: Map<number, number>): CellCount[] =>
      Array.from(counts, ([key, count]) => ({ x: key % layout.width, y: Math.floor(key / layout.width), count }));
    return {
      leaks: [...this.#leaks.values()].sort((a, b) => a.wave - b.wave),
      escaped: Array.from(this.#hitPoints, (wave) => (wave ? wave.escaped / wave.all : 0)),
      deaths: cellsOf(this.#deaths),
      escapes: cellsOf(crossed),
    };
  }
}

function add<Key>(counts: Map<Key, number>, key: Key, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}
