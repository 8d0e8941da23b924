import { signal } from "@preact/signals";
import type { PlayerState } from "#shared/protocol/state.ts";
import type { Feed } from "./feed.ts";

/** Whom a spectator, or the viewer of a replay, follows. */
export class Following {
  readonly feed: Feed;
  /** A new object at each choice, so that choosing the same player again brings the camera back. */
  readonly choice = signal<{ key: string }>();

  constructor(feed: Feed) {
    this.feed = feed;
  }

  /** The key of the player, for as long as they are in the match. */
  get key(): string | undefined {
    const key = this.choice.value?.key;
    return key !== undefined && this.feed.state.players.get(key)?.left === false ? key : undefined;
  }

  get player(): PlayerState | undefined {
    return this.feed.state.players.get(this.key ?? "");
  }

  /** With no key, no one. */
  follow(key?: string): void {
    this.choice.value = key === undefined ? undefined : { key };
  }

  /** To the next player or the one before. Between the last and the first comes no one. */
  step(way: number): void {
    const keys = [undefined, ...[...this.feed.state.players].flatMap(([key, { left }]) => (left ? [] : key))];
    this.follow(keys.at((keys.indexOf(this.key) + way) % keys.length));
  }
}
