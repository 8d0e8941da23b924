import { Client, type Room } from "@colyseus/sdk";
import { signal } from "@preact/signals";
import { type PackedEvents, unpackEvents } from "#shared/protocol/events.ts";
import type { RequestType, Sent } from "#shared/protocol/messages.ts";
import type { MatchState, PlayerState } from "#shared/protocol/state.ts";
import type { Reason } from "#shared/sim/orders.ts";
import { Feed } from "../view/feed.ts";
import { ROOT } from "./address.ts";

export interface Caller {
  name?: string;
  token: string;
  role: "player" | "spectator";
}

export type Reply = { ok: true; id?: string } | { ok: false; reason: Reason | "offline" };

const client = new Client(ROOT.href);

/** This page's connection to a room. */
export class Link {
  readonly code: string;
  readonly feed: Feed;
  /** The close code, once the room has let go of us. */
  readonly closed = signal<number>();
  readonly #room: Room<unknown, MatchState>;

  static async host(caller: Caller): Promise<Link> {
    return new Link(await synced(client.create<MatchState>("match", caller)));
  }

  static async join(code: string, caller: Caller): Promise<Link> {
    return new Link(await synced(client.joinById<MatchState>(code, caller)));
  }

  private constructor(room: Room<unknown, MatchState>) {
    this.#room = room;
    this.code = room.roomId;
    this.feed = new Feed(room.state);
    room.reconnection.minUptime = 0;
    room.onStateChange((state) => this.feed.patched(state));
    room.onMessage("events", (packed: PackedEvents) => this.feed.happened(unpackEvents(packed)));
    room.onLeave((code) => (this.closed.value = code));
  }

  /** Our key in `state.players` and what stands there; nothing for a spectator. */
  get me(): [string, PlayerState] | undefined {
    return [...this.feed.state.players].find(([, player]) => player.session === this.#room.sessionId);
  }

  async request<T extends RequestType>(type: T, payload?: Sent<T>): Promise<Reply> {
    try {
      const { id } = await this.#room.request<unknown, { id?: string }>(type as never, payload);
      return { ok: true, id };
    } catch (error) {
      return { ok: false, reason: (error as { reason?: Reason }).reason ?? "offline" };
    }
  }

  leave(): void {
    void this.#room.leave();
  }
}

/** The state is still empty when a join resolves. */
async function synced<R extends Room<unknown, MatchState>>(joining: Promise<R>): Promise<R> {
  const room = await joining;
  await new Promise((resolve, reject) => {
    room.onStateChange.once(resolve);
    room.onLeave.once(() => reject(new Error("The connection closed.")));
  });
  return room;
}
