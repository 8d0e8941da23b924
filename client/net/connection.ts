import { Client, type Room } from "@colyseus/sdk";
import { JoinError } from "#shared/protocol/closing.ts";
import type { RequestType } from "#shared/protocol/messages.ts";
import type { Notices } from "#shared/protocol/notices.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import type { Story } from "#shared/protocol/story.ts";
import type { Reason } from "#shared/sim/orders/order.ts";
import { ROOT } from "./address.ts";
import { type Failure, fetchJson, unreachable } from "./http.ts";
import { OFFLINE, type Reply } from "./reply.ts";

export type MatchRoom = Room<unknown, MatchState>;

/** Milliseconds. */
const JOIN_TIMEOUT = 10_000;
/** Pings find a dead socket much sooner. This only has to outlast the slowest request, a retry of a long match. */
const REQUEST_TIMEOUT = 120_000;
const STORY_TIMEOUT = 10_000;
const PROBE_TIMEOUT = 1500;
const PING_INTERVAL = 2000;
/** A socket can die without closing, as when a phone sleeps or changes network. This many silent pings mean it has. */
const SILENT_PINGS = 3;
/** The close code that a browser gives for a broken socket. */
export const BROKEN = 1006;

// Left to itself, the SDK would report a proxy's status as if it were the server's.
export const client = new Client(ROOT.href, {
  fetchFn: (url, init) => fetchJson(url, { ...init, signal: AbortSignal.timeout(JOIN_TIMEOUT) }),
});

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
  /** Settles each request that is under way. */
  readonly #awaited = new Set<(reply: Reply) => void>();
  /** Why the refusal that comes next was made. */
  #cause?: string;
  #pinger = 0;

  /** Resolves once the first state is in, which is after the SDK's own promise does. */
  static open(joining: Promise<MatchRoom>): Promise<Connection> {
    return new Promise((resolve, reject) => {
      let late = false;
      const timer = setTimeout(() => {
        late = true;
        reject(unreachable());
      }, JOIN_TIMEOUT);
      joining.then(
        (room) => {
          const connection = new Connection(room);
          room.onLeave.once(() => reject(unreachable()));
          room.onStateChange.once(() => {
            clearTimeout(timer);
            if (late) connection.close(false);
            resolve(connection);
          });
        },
        (error) => reject(isRefusal(error) ? error : unreachable()),
      );
    });
  }

  private constructor(room: MatchRoom) {
    this.room = room;
    // Joining again by token also works after a reload or a restart of the server, so it is the only way back.
    room.reconnection.enabled = false;
    room.onStateChange((state) => this.#listener?.patched(state));
    room.onMessage("*", (type, notice) => this.#tell((listener) => listener.noticed(type as keyof Notices, notice)));
    room.onMessage("cause", (cause: string) => (this.#cause = cause));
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

  request(type: RequestType, payload: unknown): Promise<Reply> {
    return new Promise((resolve) => {
      this.#awaited.add(resolve);
      void this.room
        .request<unknown, object>(type as never, payload, { timeout: REQUEST_TIMEOUT })
        .then(
          (answer) => resolve({ ...answer, ok: true }),
          ({ reason }: { reason?: Reason }) =>
            resolve(reason ? { ok: false, reason, cause: this.#takeCause() } : OFFLINE),
        )
        .finally(() => this.#awaited.delete(resolve));
    });
  }

  /** Rejects if it is refused, or if no answer comes. */
  story(): Promise<Story> {
    return this.room.request<unknown, Story>("story" as never, undefined, { timeout: STORY_TIMEOUT });
  }

  /** `forGood` gives the seat up. */
  close(forGood: boolean): void {
    clearInterval(this.#pinger);
    this.#listener = undefined;
    for (const resolve of this.#awaited) resolve(OFFLINE);
    if (this.room.connection.isOpen) void this.room.leave(forGood);
  }

  #takeCause(): string | undefined {
    const cause = this.#cause;
    this.#cause = undefined;
    return cause;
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

/** Whether Holdline said no, over HTTP or over the socket. A socket that merely failed gives its close code. */
function isRefusal({ code = 0 }: Failure): boolean {
  return (code >= 400 && code <= JoinError.unavailable) || code === JoinError.noRoom;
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
