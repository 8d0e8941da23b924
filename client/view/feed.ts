import { signal } from "@preact/signals";
import type { Ping } from "#shared/protocol/notices.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import type { GameEvent } from "#shared/sim/events.ts";

export interface FeedListener {
  patched(state: MatchState): void;
  /** Comes just after the patch that it belongs to. */
  happened(events: GameEvent[]): void;
  pinged?(ping: Ping): void;
}

/** A match as it arrives: synced state and events. What reads a feed does not know where they come from. */
export class Feed {
  state: MatchState;
  /** Counts the patches, so that the DOM can follow them. */
  readonly patches = signal(0);
  readonly #listeners = new Set<FeedListener>();

  constructor(state: MatchState) {
    this.state = state;
  }

  listen(listener: FeedListener): () => void {
    this.#listeners.add(listener);
    listener.patched(this.state);
    return () => this.#listeners.delete(listener);
  }

  patched(state: MatchState): void {
    this.state = state;
    for (const listener of this.#listeners) listener.patched(state);
    this.patches.value = this.patches.peek() + 1;
  }

  pinged(ping: Ping): void {
    for (const listener of this.#listeners) listener.pinged?.(ping);
  }

  happened(events: GameEvent[]): void {
    for (const listener of this.#listeners) listener.happened(events);
  }
}
