import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import type { Packs } from "../packs.ts";
import type { Author, Draft } from "../store/journal.ts";
import { MatchSaver, resumePlay } from "../store/matches.ts";
import type { Store } from "../store/store.ts";
import type { Database } from "../store/tables.ts";
import type { Game } from "./game.ts";
import { restoreRoom, saveRoom } from "./saved-room.ts";

/** Ticks of play after which progress is saved. With the journal's own delay, a crash repeats under five seconds. */
const PROGRESS = 3 * TICKS_PER_SECOND;

/** Keeps one room in the store, for as long as this process holds it. */
export class Keeper implements Author {
  readonly game: Game;
  /** Set once another process turns out to have taken the room. Nothing more is written. */
  lost = false;
  readonly #store: Store;
  readonly #code: string;
  readonly #epoch: number;
  #exists: boolean;
  /** The match being played, and any before it that are not wholly saved yet. */
  #matches: MatchSaver[] = [];
  #saved = { body: "", matchId: "", tick: 0 };
  #parting?: "keep" | "forget" | "as it was";

  /** Takes a saved room over from the epoch `seen`. Nothing if another process was quicker. */
  static async claim(store: Store, packs: Packs, code: string, seen: number): Promise<Keeper | undefined> {
    const { db, owner } = store;
    const epoch = seen + 1;
    const claim = db.updateTable("rooms").set({ epoch, owner }).where("code", "=", code).where("epoch", "=", seen);
    if ((await claim.executeTakeFirst()).numUpdatedRows === 0n) return undefined;

    // Read after the claim, when the old owner can add nothing more.
    const row = await db.selectFrom("rooms").selectAll().where("code", "=", code).executeTakeFirstOrThrow();
    const play = await resumePlay(db, row.match_id, row.tick);
    const keeper = new Keeper(store, code, restoreRoom(packs, JSON.parse(row.body), play), epoch);
    if (play) keeper.#matches = [new MatchSaver(play, play.match.log.length)];
    return keeper;
  }

  constructor(store: Store, code: string, game: Game, epoch = 0) {
    this.#store = store;
    this.#code = code;
    this.game = game;
    this.#epoch = epoch;
    this.#exists = epoch > 0;
  }

  /** Resolves once all that has happened is durable, or saving is off. */
  save(): Promise<void> {
    this.#follow();
    return this.#store.journal.now(this);
  }

  /** Saves, in no hurry, what no one is waiting for: the passing of time, the bots' commands, seats running out. */
  keepUp(): void {
    const { state, match } = this.game;
    this.#follow();
    const behind = (match?.world.tick ?? 0) - this.#saved.tick;
    // At speed, more play would pass while the journal gathers than a crash may repeat.
    if (behind >= PROGRESS && state.speed > 1) void this.#store.journal.now(this);
    else if (
      behind >= PROGRESS ||
      (behind > 0 && state.paused) ||
      this.#matches.some((saver) => !saver.isSaved) ||
      this.#body() !== this.#saved.body
    ) {
      this.#store.journal.soon(this);
    }
  }

  /** After a fault the match may be half way through a tick, so it is left `as it was` last saved. */
  release(parting: "keep" | "forget" | "as it was"): Promise<void> {
    this.#parting = parting;
    return this.save();
  }

  draft(): Draft {
    this.#follow();
    const { game } = this;
    const isSound = this.#parting !== "as it was";
    const now = isSound
      ? { body: this.#body(), matchId: game.state.matchId, tick: game.match?.world.tick ?? 0 }
      : this.#saved;
    const drafts = isSound ? this.#matches.filter((saver) => !saver.isSaved).map((saver) => saver.draft()) : [];
    const parting = this.#parting;
    return {
      write: async (db) => {
        if (this.lost || !(await this.#writeRoom(db, now, parting !== undefined))) return void (this.lost = true);
        for (const draft of drafts) await draft.write(db);
        if (parting === "forget") await db.deleteFrom("rooms").where("code", "=", this.#code).execute();
      },
      committed: () => {
        [this.#saved, this.#exists] = [now, true];
        for (const draft of drafts) draft.committed();
        this.#matches = this.#matches.filter((saver) => saver.play === game.play || !saver.isSaved);
      },
    };
  }

  #body(): string {
    return JSON.stringify(saveRoom(this.game));
  }

  #follow(): void {
    const { play } = this.game;
    if (play && this.#matches.at(-1)?.play !== play) this.#matches.push(new MatchSaver(play));
  }

  /** Returns whether the room is still ours. As this comes first in each transaction, it fences off all the rest. */
  async #writeRoom(
    db: Database,
    { body, matchId, tick }: { body: string; matchId: string; tick: number },
    parting: boolean,
  ): Promise<boolean> {
    const [code, epoch] = [this.#code, this.#epoch];
    const fields = { owner: parting ? null : this.#store.owner, updated_at: Date.now() };
    const progress = { match_id: matchId, tick };
    if (!this.#exists && body) {
      await db
        .insertInto("rooms")
        .values({ code, epoch, body, ...progress, ...fields })
        .onConflict((clash) => clash.doNothing())
        .execute();
    }
    const changes = { ...fields, ...(matchId && progress), ...(body !== this.#saved.body && { body }) };
    const update = db.updateTable("rooms").set(changes).where("code", "=", code).where("epoch", "=", epoch);
    return (await update.executeTakeFirst()).numUpdatedRows > 0n;
  }
}
