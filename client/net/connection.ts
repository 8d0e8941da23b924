import { Client, type Room } from "@colyseus/sdk";
import type { Notices } from "#shared/protocol/notices.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { ROOT } from "./address.ts";

export type MatchRoom = Room<unknown, MatchState>;

/** Milliseconds. */
const JOIN_TIMEOUT = 10_000;
const PROBE_TIMEOUT = 1500;
const PING_INTERVAL = 2000;
/** A socket can die without closing, as when a phone sleeps or changes network. This many silent pings mean it has. */
const SILENT_PINGS = 3;
/** The close code that a browser gives for a broken socket. */
export const BROKEN = 1006;
/** What a proxy or a tunnel answers when the server behind it is down. */
const BAD_GATEWAY = new Set([502, 504]);

export const client = new Client(ROOT.href);

export interface ConnectionListener {
  patched(state: MatchState): void;
  noticed<T extends keyof Notices>(type: T, notice: Notices[T]): void;
  /** Round trip in milliseconds. */
  timed(latency: number): void;
  closed(code: number): void;
}

/** One socket to a room. `RoomLink` outlives it, and opens another when it breaks. */
export class Connection {
  readonly room: MatchRoom;
  bytesReceived = 0;
  #listener?: ConnectionListener;
  /** What came before anyone listened. */
  readonly #early: ((listener: ConnectionListener) => void)[] = [];
  #pinger = 0;

  /** Resolves once the first state is in, which is after the SDK's own promise does. */
  static open(joining: Promise<MatchRoom>): Promise<Connection> {
    return new Promise((resolve, reject) => {
      let late = false;
      const timer = setTimeout(() => {
        late = true;
        reject(new Error("The server did not answer."));
      }, JOIN_TIMEOUT);
      joining.then(
        (room) => {
          const connection = new Connection(room);
          room.onLeave.once(() => reject(new Error("The connection closed.")));
          room.onStateChange.once(() => {
            clearTimeout(timer);
            if (late) connection.close(false);
            resolve(connection);
          });
        },
        (error) => reject(isUnheard(error) ? new Error("The server cannot be reached.") : error),
      );
    });
  }

  private constructor(room: MatchRoom) {
    this.room = room;
    // Joining again by token also works after a reload or a restart of the server, so it is the only way back.
    room.reconnection.enabled = false;
    room.onStateChange((state) => this.#listener?.patched(state));
    room.onMessage("*", (type, notice) => this.#tell((listener) => listener.noticed(type as keyof Notices, notice)));
    room.onLeave((code) => this.#end(code));
    const { events } = room.connection;
    const receive = events.onmessage;
    events.onmessage = (event: MessageEvent<ArrayBuffer>) => {
      this.bytesReceived += event.data.byteLength;
      receive?.(event);
    };
  }

  listen(listener: ConnectionListener): void {
    this.#listener = listener;
    let silent = 0;
    this.#pinger = window.setInterval(() => {
      if (++silent > SILENT_PINGS) return this.#end(BROKEN);
      this.room.ping((latency) => {
        silent = 0;
        listener.timed(latency);
      });
    }, PING_INTERVAL);
    for (const tell of this.#early.splice(0)) tell(listener);
  }

  /** `forGood` gives the seat up. */
  close(forGood: boolean): void {
    clearInterval(this.#pinger);
    this.#listener = undefined;
    if (this.room.connection.isOpen) void this.room.leave(forGood);
  }

  #tell(tell: (listener: ConnectionListener) => void): void {
    if (this.#listener) tell(this.#listener);
    else this.#early.push(tell);
  }

  #end(code: number): void {
    const listener = this.#listener;
    this.close(false);
    if (listener) listener.closed(code);
    else this.#early.push((late) => late.closed(code));
  }
}

function isUnheard({ code }: { code?: unknown }): boolean {
  return typeof code !== "number" || BAD_GATEWAY.has(code);
}

/**
 * A browser keeps up to six idle HTTP connections to a server. They die as silently as a socket does, and each would
 * swallow a whole try at joining. Asking on all of them, and giving up, makes the browser close the dead ones.
 */
export async function dropDeadConnections(): Promise<void> {
  const probe = (_: unknown, i: number): Promise<Response> =>
    fetch(new URL(`healthz?${i}`, ROOT), { cache: "no-store", signal: AbortSignal.timeout(PROBE_TIMEOUT) });
  await Promise.allSettled(Array.from({ length: 6 }, probe));
}
