import type { Recording } from "#shared/protocol/history.ts";
import { createMatch, restoreMatch } from "#shared/sim/create.ts";
import type { Match } from "#shared/sim/match.ts";
import { playLog } from "#shared/sim/playback.ts";
import { rulesOf } from "#shared/sim/rules.ts";

/** The ticks at which waves began, and at which creeps leaked. */
export interface Marks {
  waves: number[];
  leaks: number[];
}

/** Snapshots are at least this many ticks apart, and no more than so many are kept. */
const SNAPSHOT_TICKS = 450;
const MAX_SNAPSHOTS = 240;
/** Leaks closer together than this many ticks make one mark. */
const LEAK_GAP = 30;

/** A recording that can be opened at any tick. One pass through it leaves snapshots to start from, and the marks. */
export class SeekableRecording {
  readonly marks: Marks = { waves: [], leaks: [] };
  readonly #recording: Recording;
  readonly #spacing: number;
  readonly #scout: Match;
  readonly #snapshots: { json: string; entries: number }[] = [];

  constructor(recording: Recording) {
    this.#recording = recording;
    this.#spacing = Math.max(SNAPSHOT_TICKS, Math.ceil(recording.ticks / MAX_SNAPSHOTS));
    this.#scout = createMatch(recording.pack, recording.settings, rulesOf(recording.rules)!);
    this.#scout.observer.happened = ({ type, tick }) => {
      const { leaks } = this.marks;
      if (type === "leak" && tick > (leaks.at(-1) ?? -LEAK_GAP) + LEAK_GAP) leaks.push(tick);
    };
    this.scout();
  }

  /** Reads on to the next snapshot. Returns whether there is more to read. */
  scout(): boolean {
    const { world, log, chronicle } = this.#scout;
    const goal = Math.min(this.#recording.ticks, this.#snapshots.length * this.#spacing);
    do {
      this.play(this.#scout, Math.min(goal, world.tick + 1));
      while (this.marks.waves.length < world.wave) this.marks.waves.push(world.tick);
    } while (world.tick < goal && world.phase === "playing");
    if (world.tick === this.#snapshots.length * this.#spacing) {
      this.#snapshots.push({ json: JSON.stringify({ world, chronicle }), entries: log.length });
    }
    return world.tick < this.#recording.ticks && world.phase === "playing";
  }

  at(tick: number): Match {
    const { json, entries } = this.#snapshots[Math.floor(tick / this.#spacing)] ?? this.#snapshots.at(-1)!;
    const { world, chronicle } = JSON.parse(json);
    const match = restoreMatch(this.#scout, world, this.#recording.log.slice(0, entries), chronicle);
    this.play(match, tick);
    return match;
  }

  play(match: Match, tick: number): void {
    const refused = playLog(match, this.#recording.log, Math.min(tick, this.#recording.ticks));
    if (refused)
      throw new Error(`The record does not play: its ${refused.order.type} at tick ${refused.tick} was refused.`);
  }
}
