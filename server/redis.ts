import { type IRoomCache, type Presence, ServerError, type SortOptions } from "@colyseus/core";
import { RedisDriver } from "@colyseus/redis-driver";
import { RedisPresence } from "@colyseus/redis-presence";
import type { Redis } from "ioredis";
import { JoinError } from "#shared/protocol/closing.ts";

/** Colyseus's Redis driver and presence, changed so that one failed command leaves nothing broken for good. */

export function redisIsDown(): ServerError {
  return new ServerError(
    JoinError.unavailable,
    "Rooms cannot be made or found while Redis is down. Matches under way go on. Try again soon.",
  );
}

/** A room does not wait for changes to its listing, so people can come and go whatever Redis does. */
export class WriteBehindDriver extends RedisDriver {
  readonly #redis: Redis;
  /** By room, the latest write that Redis has not accepted yet. */
  readonly #unconfirmed = new Map<string, { send: () => Promise<unknown>; hasFailed: boolean }>();

  constructor(redis: Redis) {
    super(redis);
    this.#redis = redis;
  }

  /** A `RedisDriver` shares one read among its callers, and would keep a failed one for ever. */
  override query(conditions: Partial<IRoomCache>, sortOptions?: SortOptions): Promise<IRoomCache[]> {
    return new RedisDriver(this.#redis).query(conditions, sortOptions);
  }

  /** Only a new room waits, so that any process can find it once its code is known. */
  override async persist(room: IRoomCache, isNew = false): Promise<boolean> {
    const written = this.#write(room.roomId, () => super.persist(room));
    if (isNew) await written;
    return true;
  }

  override async update(room: IRoomCache, operations: Parameters<RedisDriver["update"]>[1]): Promise<boolean> {
    void this.#write(
      room.roomId,
      () => super.update(room, operations),
      () => super.persist(room),
    );
    return true;
  }

  override async remove(roomId: string): Promise<boolean> {
    void this.#write(roomId, () => super.remove(roomId));
    return true;
  }

  retryFailedWrites(): void {
    for (const [roomId, { send, hasFailed }] of this.#unconfirmed) if (hasFailed) void this.#write(roomId, send);
  }

  async #write(roomId: string, send: () => Promise<unknown>, sendAgain = send): Promise<void> {
    const write = { send: sendAgain, hasFailed: false };
    this.#unconfirmed.set(roomId, write);
    try {
      await send();
      if (this.#unconfirmed.get(roomId) === write) this.#unconfirmed.delete(roomId);
    } catch {
      write.hasFailed = true;
    }
  }
}

/** Takes up again any subscription that Redis refused or lost. */
export class ResubscribingPresence extends RedisPresence {
  #isSubscribed = true;

  get isConnected(): boolean {
    return this.pub.status === "ready" && this.sub.status === "ready";
  }

  /** Colyseus would leave a room half made, or a call between processes unanswered for ever, if this failed. */
  override async subscribe(...request: Parameters<Presence["subscribe"]>): Promise<this> {
    await super.subscribe(request[0], request[1] as never).catch(() => (this.#isSubscribed = false));
    return this;
  }

  /** A new room claims its code with this, and Colyseus passes on to the player whatever that throws. */
  override hincrby(key: string, field: string, value: number): Promise<number> {
    return super.hincrby(key, field, value).catch(() => Promise.reject(redisIsDown()));
  }

  /** Has both connections answer, which also shows up one that has gone silent. */
  async check(): Promise<void> {
    if (!this.#isSubscribed) this.resubscribeAll();
    await Promise.all([this.pub.ping(), this.sub.ping()]);
  }

  protected override resubscribeAll(): void {
    const topics = this.subscriptions.eventNames() as string[];
    this.#isSubscribed = true;
    if (topics.length > 0) this.sub.subscribe(...topics).catch(() => (this.#isSubscribed = false));
  }
}
