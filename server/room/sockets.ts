import { type Client, ClientState, type Room } from "@colyseus/core";
import type { WebSocket } from "ws";
import { Closed } from "#shared/protocol/closing.ts";
import { MAX_MESSAGE_BYTES, REQUEST_BURST, REQUESTS_PER_SECOND } from "#shared/protocol/limits.ts";
import { type Answer, refuse } from "#shared/sim/orders/order.ts";
import { interceptFrames } from "../colyseus-internals.ts";
import { tally } from "../metrics.ts";
import { TokenBucket } from "../token-bucket.ts";

/** How many frames past the limit on requests make a flood. */
const FLOOD = 600;
/** Milliseconds in which a client must confirm its join. Until then, Colyseus queues its messages without limit. */
const HANDSHAKE_TIMEOUT = 10_000;

interface Guard {
  requests: TokenBucket;
  frames: TokenBucket;
  since: number;
  /** Of the frame being handled. */
  frameBytes: number;
}

/** Keeps any one socket from costing a room more than its share. */
export class SocketGuards {
  readonly #guards = new WeakMap<Client, Guard>();

  /** Puts itself between the room and the frames that reach it. */
  constructor(room: Room) {
    interceptFrames(room, (client, frame, handle) => {
      const guard = this.#guards.get(client);
      if (!guard?.frames.take()) return room.kickClient(client.sessionId, Closed.flooding);
      guard.frameBytes = frame.length;
      try {
        handle();
      } catch {
        // Colyseus reads a frame outside `onUncaughtException`, where a throw would exit the process.
      }
    });
  }

  add(client: Client): void {
    this.#guards.set(client, {
      requests: new TokenBucket(REQUEST_BURST, REQUESTS_PER_SECOND),
      frames: new TokenBucket(REQUEST_BURST + FLOOD, REQUESTS_PER_SECOND),
      since: performance.now(),
      frameBytes: 0,
    });
    tally.clients++;
    client.ref.once("close", () => tally.clients--);
  }

  /** Why the request being handled must be refused unread, if it must. */
  objection(client: Client): Answer | undefined {
    const guard = this.#guards.get(client)!;
    if (!guard.requests.take()) return refuse("too-fast");
    return guard.frameBytes > MAX_MESSAGE_BYTES ? refuse("invalid") : undefined;
  }

  dropIfStalled(client: Client): void {
    const since = this.#guards.get(client)?.since ?? Infinity;
    if (client.state === ClientState.JOINING && performance.now() - since > HANDSHAKE_TIMEOUT)
      (client.ref as WebSocket).terminate();
  }
}
