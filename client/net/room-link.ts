import { signal } from "@preact/signals";
import { Closed, JoinError } from "#shared/protocol/closing.ts";
import { unpackEvents, unpackMoreEvents } from "#shared/protocol/events.ts";
import type { RequestType, Sent, Setup } from "#shared/protocol/messages.ts";
import type { ChatLine, Notices } from "#shared/protocol/notices.ts";
import type { PlayerState } from "#shared/protocol/state.ts";
import type { Story } from "#shared/protocol/story.ts";
import { showToast } from "../toast.ts";
import { Feed } from "../view/feed.ts";
import { CommandQueue } from "./command-queue.ts";
import { BROKEN, client, Connection, dropDeadConnections } from "./connection.ts";
import type { Failure } from "./http.ts";
import { type Identity, newToken } from "./identity.ts";
import { isMuted } from "./mutes.ts";
import { reloadIfNewBuild } from "./new-build.ts";
import type { Reply } from "./reply.ts";
import { keepTrying } from "./retrying.ts";
import { TAB } from "./tabs.ts";

export type Role = "player" | "spectator";

/** Why there is no way back into a room: a `Closed` or a `JoinError` code, or none if the server was not reached. */
export interface Ending {
  code?: number;
  message?: string;
}

const COMMANDS = new Set<RequestType>(["place", "upgrade", "sell", "next-wave"]);
const FINAL = new Set<number | undefined>([
  ...Object.values(Closed),
  JoinError.barred,
  JoinError.full,
  JoinError.replaced,
  JoinError.tooNew,
  JoinError.noRoom,
]);
/** Colyseus's close code for a server that is shutting down. */
const SHUTDOWN = 4001;
const KEPT_CHAT = 100;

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
  readonly #commands = new CommandQueue(newToken().slice(0, 8));
  /** Aborts once there is an `ending`. */
  readonly #over = new AbortController();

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

  /** The id that our chat lines and pings are `from`, as a player or a spectator. */
  get person(): string | undefined {
    const { players, watchers } = this.feed.state;
    const { sessionId } = this.#connection.room;
    return [...players.values(), ...watchers.values()].find(({ session }) => session === sessionId)?.person;
  }

  /** A command outlives a broken connection. Any other request is then answered as `offline`. */
  request<T extends RequestType>(type: T, payload?: Sent<T>): Promise<Reply> {
    return COMMANDS.has(type) ? this.#commands.add(type, payload!) : this.#connection.request(type, payload);
  }

  story(): Promise<Story> {
    return this.#connection.story();
  }

  async changeRole(role: Role, name: string): Promise<Reply> {
    const reply = await this.request("role", { role, name: name || undefined });
    if (reply.ok) [this.#role, this.#identity] = [role, { ...this.#identity, name }];
    return reply;
  }

  /** Unless it is `forGood`, the seat is held as after any other break. */
  leave(forGood: boolean): void {
    this.#end({});
    this.#connection.close(forGood);
  }

  #end(ending: Ending): void {
    this.ending.value ??= ending;
    this.#over.abort();
    this.#commands.clear();
  }

  #adopt(connection: Connection): void {
    const notices: { [T in keyof Notices]?: (notice: Notices[T]) => void } = {
      events: (packed) => this.feed.happened(unpackEvents(packed)),
      "more-events": (packed) => this.feed.happened(unpackMoreEvents(packed)),
      news: (text) => showToast(text),
      ping: (ping) => {
        if (!isMuted(this.code, ping.from)) this.feed.pinged(ping);
      },
      // A muted person's lines are not kept, or they could push everyone else's out.
      chat: (line) => {
        if (!isMuted(this.code, line.from)) this.chat.value = [...this.chat.value.slice(1 - KEPT_CHAT), line];
      },
      history: (lines) => (this.chat.value = lines),
    };
    this.#connection = connection;
    this.status.value = "online";
    if (connection.room.state.matchId !== this.feed.state.matchId) this.#commands.clear();
    this.#commands.connected((type, payload) => connection.request(type, payload));
    this.feed.patched(connection.room.state);
    connection.listen({
      patched: (state) => this.feed.patched(state),
      noticed: (type, notice) => notices[type]?.(notice),
      timed: (latency) => (this.latency.value = latency),
      closed: (code) => void this.#recover(code),
    });
  }

  async #recover(code: number): Promise<void> {
    if (FINAL.has(code)) return this.#end({ code });
    this.status.value = code === SHUTDOWN ? "restarting" : "reconnecting";
    if (code === BROKEN) await dropDeadConnections();
    const rejoin = (): Promise<Connection> => enter(this.code, this.#identity, this.#role, true);
    const connection = await keepTrying(rejoin, this.#over.signal, (failure) => !FINAL.has(failure.code)).catch(
      (failure: Failure) => this.#end(failure),
    );
    if (!connection) return;
    if (this.ending.value) return connection.close(false);
    this.#adopt(connection);
    void reloadIfNewBuild();
  }
}

function enter(code: string, { name, ...tokens }: Identity, role: Role, rejoin: boolean): Promise<Connection> {
  return Connection.open(
    client.joinById(encodeURIComponent(code), { name: name || undefined, ...tokens, role, tab: TAB, rejoin }),
  );
}
