import { signal } from "@preact/signals";
import { Closed, JoinError } from "#shared/protocol/closing.ts";
import { unpackEvents, unpackMoreEvents } from "#shared/protocol/events.ts";
import type { RequestType, Sent, Setup } from "#shared/protocol/messages.ts";
import type { ChatLine, Notices } from "#shared/protocol/notices.ts";
import type { PlayerState } from "#shared/protocol/state.ts";
import type { Reason } from "#shared/sim/orders/order.ts";
import { Feed } from "../view/feed.ts";
import { BROKEN, client, Connection, dropDeadConnections } from "./connection.ts";
import { type Identity, newToken } from "./identity.ts";
import { reloadIfNewBuild } from "./new-build.ts";
import { TAB } from "./tabs.ts";

export type Role = "player" | "spectator";
export type Reply = { ok: true; id?: string } | { ok: false; reason: Reason | "offline" };

/** Why there is no way back into a room: a `Closed` or a `JoinError` code. */
export interface Ending {
  code: number;
  message?: string;
}

const COMMANDS = new Set<RequestType>(["place", "upgrade", "sell", "next-wave"]);
const FINAL = new Set<number>([
  ...Object.values(Closed),
  JoinError.barred,
  JoinError.full,
  JoinError.replaced,
  JoinError.noRoom,
]);
/** Colyseus's close code for a server that is shutting down. */
const SHUTDOWN = 4001;
/** Milliseconds between tries to get back in, and for which a command waits for that. */
const RETRY = { first: 250, most: 3000 };
const COMMAND_TIMEOUT = 30_000;
const KEPT_CHAT = 100;

const sleep = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** This page's place in a room. It finds its way back by itself when the connection breaks. */
export class RoomLink {
  readonly code: string;
  readonly feed: Feed;
  readonly status = signal<"online" | "reconnecting" | "restarting">("online");
  readonly ending = signal<Ending>();
  readonly chat = signal<ChatLine[]>([]);
  readonly latency = signal(0);
  #connection!: Connection;
  #identity: Identity;
  #role: Role;
  #commands = 0;
  /** Keeps the keys of this link's commands apart from those of an earlier one with the same token. */
  readonly #keyPrefix = newToken().slice(0, 8);

  static async host(identity: Identity, setup: Setup = {}): Promise<RoomLink> {
    const joining = client.create("match", { ...identity, ...setup, tab: TAB });
    return new RoomLink(await Connection.open(joining), identity, "player");
  }

  static async join(code: string, identity: Identity, role: Role): Promise<RoomLink> {
    return new RoomLink(await enter(code, identity, role, false), identity, role);
  }

  private constructor(connection: Connection, identity: Identity, role: Role) {
    this.code = connection.room.roomId;
    this.feed = new Feed(connection.room.state);
    this.#identity = identity;
    this.#role = role;
    this.#adopt(connection);
  }

  /** Over the present connection. */
  get bytesReceived(): number {
    return this.#connection.bytesReceived;
  }

  /** Our key in `state.players` and what stands there; nothing for a spectator. */
  get me(): [string, PlayerState] | undefined {
    const { sessionId } = this.#connection.room;
    for (const entry of this.feed.state.players) if (entry[1].session === sessionId) return entry;
    return undefined;
  }

  /** A command that a broken connection swallowed is sent again under the same key, and so is applied once. */
  async request<T extends RequestType>(type: T, payload?: Sent<T>): Promise<Reply> {
    if (!COMMANDS.has(type)) return this.#ask(type, payload);
    const keyed = { ...payload, key: `${this.#keyPrefix}-${this.#commands++}` };
    const { matchId } = this.feed.state;
    const deadline = performance.now() + COMMAND_TIMEOUT;
    for (;;) {
      const reply = await this.#ask(type, keyed);
      if (reply.ok || reply.reason !== "offline") return reply;
      await sleep(RETRY.first);
      if (this.ending.value || performance.now() > deadline || this.feed.state.matchId !== matchId) return reply;
    }
  }

  async changeRole(role: Role, name: string): Promise<Reply> {
    const reply = await this.request("role", { role, name: name || undefined });
    if (reply.ok) [this.#role, this.#identity] = [role, { ...this.#identity, name }];
    return reply;
  }

  /** Unless it is `forGood`, the seat is held as after any other break. */
  leave(forGood: boolean): void {
    this.ending.value ??= { code: 0 };
    this.#connection.close(forGood);
  }

  async #ask(type: RequestType, payload: unknown): Promise<Reply> {
    try {
      const { id } = await this.#connection.room.request<unknown, { id?: string }>(type as never, payload);
      return { ok: true, id };
    } catch (error) {
      return { ok: false, reason: (error as { reason?: Reason }).reason ?? "offline" };
    }
  }

  #adopt(connection: Connection): void {
    const notices: { [T in keyof Notices]: (notice: Notices[T]) => void } = {
      events: (packed) => this.feed.happened(unpackEvents(packed)),
      "more-events": (packed) => this.feed.happened(unpackMoreEvents(packed)),
      ping: (ping) => this.feed.pinged(ping),
      chat: (line) => (this.chat.value = [...this.chat.value.slice(1 - KEPT_CHAT), line]),
      history: (lines) => (this.chat.value = lines),
    };
    this.#connection = connection;
    this.status.value = "online";
    this.feed.patched(connection.room.state);
    connection.listen({
      patched: (state) => this.feed.patched(state),
      noticed: (type, notice) => notices[type]?.(notice),
      timed: (latency) => (this.latency.value = latency),
      closed: (code) => void this.#recover(code),
    });
  }

  async #recover(code: number): Promise<void> {
    if (FINAL.has(code)) this.ending.value = { code };
    this.status.value = code === SHUTDOWN ? "restarting" : "reconnecting";
    if (code === BROKEN) await dropDeadConnections();
    for (let wait = RETRY.first; !this.ending.value; wait = Math.min(RETRY.most, wait * 1.6)) {
      try {
        const connection = await enter(this.code, this.#identity, this.#role, true);
        void reloadIfNewBuild();
        return this.ending.value ? connection.close(false) : this.#adopt(connection);
      } catch (error) {
        const { code: refusal, message } = error as Required<Ending>;
        if (FINAL.has(refusal)) this.ending.value = { code: refusal, message };
      }
      // Uneven, so that a restarted server does not get everyone back in the same instant.
      await sleep(wait * (0.7 + Math.random() * 0.6));
    }
  }
}

function enter(code: string, { name, token }: Identity, role: Role, rejoin: boolean): Promise<Connection> {
  return Connection.open(
    client.joinById(encodeURIComponent(code), { name: name || undefined, token, role, tab: TAB, rejoin }),
  );
}
