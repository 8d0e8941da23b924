import type { Logger } from "pino";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { isRanked, type MatchChanges, matchChanges, type Play } from "../store/matches.ts";
import type { RoomChanges } from "../store/rooms.ts";
import { OVERDUE, type Saver, type WriteBatcher } from "../store/write-batcher.ts";
import type { Game } from "./game.ts";
import { saveRoom } from "./saved-room.ts";

/** Ticks of play after which progress is saved. With the batcher's own delay, a crash repeats under five seconds. */
const PROGRESS = 3 * TICKS_PER_SECOND;

/** How a room leaves the store when it closes. After a fault it may be half way through a tick, and stays `as it was`. */
export type Parting = "keep" | "forget" | "as it was";

/** How much of a match is in the store. */
interface SavedPlay {
  readonly play: Play;
  entries: number;
  /** Empty until its row has been written. */
  headline: string;
}

/** Knows what of one room is not in the store yet, and who is waiting for that. The batcher writes it. */
export class RoomSaver implements Saver {
  readonly code: string;
  /** Set once another process turns out to have taken the room. Nothing more is written. */
  lost = false;
  readonly #game: Game;
  readonly #writes: WriteBatcher;
  readonly #log: Logger;
  readonly #epoch: number;
  #parting?: Parting;
  #hadUnsavedAnswers = false;

  /** What the store is known to hold. `plays` is the match being played, and any before it that are not wholly saved. */
  #saved: { exists: boolean; body: string; tick: number; plays: SavedPlay[] };
  /** Calls of `save` are numbered: the last one, the last that is durable, and the last that was let go without. */
  #calls = { made: 0, durable: 0, letGo: 0 };
  #waiting: { call: number; resolve(): void }[] = [];
  /** From a failed or overdue write until the next that succeeds. No one waits meanwhile. */
  #isStalled = false;

  /** A room from the store has the `epoch` at which it was claimed, and a new one 0. */
  constructor(game: Game, epoch: number, writes: WriteBatcher, log: Logger) {
    const { code, play } = game;
    this.code = code;
    this.#game = game;
    this.#epoch = epoch;
    this.#writes = writes;
    this.#log = log;
    const plays = play ? [{ play, entries: play.match.log.length, headline: headlineOf(play) }] : [];
    this.#saved = { exists: epoch > 0, body: "", tick: play?.match.world.tick ?? 0, plays };
  }

  /** Whether all that `save` has resolved for is durable, and the next call is expected to be. */
  get isSaving(): boolean {
    return this.#writes.isUp && !this.#isStalled && this.#calls.durable >= this.#calls.letGo;
  }

  get isBehind(): boolean {
    if (this.lost) return false;
    if (this.#parting === "as it was") return this.#hadUnsavedAnswers;
    const hasPlayedOn = (this.#game.match?.world.tick ?? 0) > this.#saved.tick;
    return hasPlayedOn || this.#unsavedPlays().length > 0 || JSON.stringify(saveRoom(this.#game)) !== this.#saved.body;
  }

  /** Resolves once all that has happened is durable, or else once `isSaving` is false. */
  async save(): Promise<void> {
    if (this.#parting) return;
    await this.#saveNow();
  }

  /** For a change that no one is waiting for. */
  saveSoon(): void {
    if (!this.#parting) this.#writes.soon(this);
  }

  /** Saves, in no hurry, what no request brings: the passing of time, the bots' commands, the end of the match. */
  keepUp(): void {
    const { match, pace, running } = this.#game;
    const behind = (match?.world.tick ?? 0) - this.#saved.tick;
    // At speed, more play would pass while the batcher gathers than a crash may repeat.
    if (behind >= PROGRESS && pace.speed > 1) this.#writes.now(this);
    else if (behind >= PROGRESS || (behind > 0 && !running) || this.#unsavedPlays().length > 0) this.saveSoon();
  }

  /** The last write. If it fails, the batcher goes on trying, and the room cannot be reopened until then. */
  release(parting: Parting): Promise<void> {
    // What goes wrong once a room has closed in good order must not undo its last write.
    if (!this.#parting) [this.#parting, this.#hadUnsavedAnswers] = [parting, this.#calls.durable < this.#calls.letGo];
    return this.#saveNow();
  }

  unsaved(): { changes: RoomChanges; committed(isOurs: boolean): void } {
    const { code } = this;
    const { choice, match } = this.#game;
    const [call, parting] = [this.#calls.made, this.#parting];
    const row = { code, epoch: this.#epoch, parting: parting && (parting === "forget" ? "forget" : "keep") } as const;
    if (parting === "as it was") {
      return { changes: { ...row, matches: [] }, committed: (isOurs) => this.#committed(call, isOurs) };
    }

    const body = JSON.stringify(saveRoom(this.#game));
    const progress = { matchId: choice.matchId, tick: match?.world.tick ?? 0 };
    // With a last snapshot, a room that was closed in good order reopens with nothing to replay.
    const plays = (parting ? this.#plays() : this.#unsavedPlays()).map((saved) => changesTo(saved, !!parting));
    const changes: RoomChanges = {
      ...row,
      isNew: !this.#saved.exists,
      body: body === this.#saved.body ? undefined : body,
      progress,
      matches: plays.map((play) => play.changes),
    };
    // A write that seems to fail may have landed, so until this one is confirmed the stored body is unknown.
    if (changes.body) this.#saved.body = "";
    return {
      changes,
      committed: (isOurs) => {
        for (const play of plays) play.committed();
        const kept = this.#saved.plays.filter((saved) => saved.play === this.#game.play || !isSaved(saved));
        this.#saved = { exists: true, body, tick: progress.tick, plays: kept };
        this.#committed(call, isOurs);
      },
    };
  }

  failed(error: unknown): void {
    // When the whole store is down, the batcher has said so.
    if (!this.#isStalled && this.#writes.isUp) this.#log.error({ err: error }, "saving is off in this room");
    this.#isStalled = true;
    this.#letGo();
  }

  async #saveNow(): Promise<void> {
    const call = ++this.#calls.made;
    this.#plays();
    this.#writes.now(this);
    if (this.#isStalled || !this.#writes.isUp) return this.#letGo();
    const overdue = setTimeout(() => this.failed(new Error("the store is not answering")), OVERDUE);
    await new Promise<void>((resolve) => this.#waiting.push({ call, resolve }));
    clearTimeout(overdue);
  }

  #letGo(): void {
    this.#calls.letGo = this.#calls.made;
    for (const { resolve } of this.#waiting.splice(0)) resolve();
  }

  #committed(call: number, isOurs: boolean): void {
    this.lost ||= !isOurs;
    this.#isStalled = false;
    this.#calls.durable = call;
    while (this.#waiting[0] && this.#waiting[0].call <= call) this.#waiting.shift()!.resolve();
  }

  /** Takes note of a match that has begun since the last call. */
  #plays(): SavedPlay[] {
    const { play } = this.#game;
    const { plays } = this.#saved;
    if (play && plays.at(-1)?.play !== play) plays.push({ play, entries: 0, headline: "" });
    return plays;
  }

  #unsavedPlays(): SavedPlay[] {
    return this.#plays().filter((saved) => !isSaved(saved));
  }
}

/** A match's row is written anew when this changes. Each checkpoint so brings a snapshot, which bounds recovery. */
function headlineOf(play: Play): string {
  const { match, checkpoints, names, members, credits, bots } = play;
  const { phase, wave } = match.world;
  return JSON.stringify([phase, wave, checkpoints.length, members.size, credits.size, bots, isRanked(play), names]);
}

function isSaved({ play, entries, headline }: SavedPlay): boolean {
  return entries === play.match.log.length && headline === headlineOf(play);
}

function changesTo(saved: SavedPlay, withSnapshot: boolean): { changes: MatchChanges; committed(): void } {
  const { play } = saved;
  const now = { entries: play.match.log.length, headline: headlineOf(play) };
  const withRow = now.headline !== saved.headline || (withSnapshot && play.match.world.phase === "playing");
  return {
    changes: matchChanges(play, { from: saved.entries, withRow, withPack: saved.headline === "" }),
    committed: () => void Object.assign(saved, now),
  };
}
