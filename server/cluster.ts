import { once } from "node:events";
import { setTimeout as wait } from "node:timers/promises";
import { type IRoomCache, matchMaker, ServerError } from "@colyseus/core";
import { RedisDriver } from "@colyseus/redis-driver";
import { RedisPresence } from "@colyseus/redis-presence";
import { Redis } from "ioredis";
import type { Logger } from "pino";
import { JoinError } from "#shared/protocol/closing.ts";
import { UserError } from "./errors.ts";
import { LEASE } from "./store/store.ts";

/** In milliseconds. */
const PULSE = 1000;
const REDIS_PATIENCE = 6000;
/** A process that has not run for this long may have outlived its lease. */
const FREEZE = LEASE / 2;

/** This process as one of several: Colyseus's Redis presence and driver, and what it takes to outlast their faults. */
export class Cluster {
  readonly presence: RedisPresence;
  readonly driver: RedisDriver;
  /** How many times this process has been frozen. A room opened before the last may be another's by now. */
  #freezes = 0;
  #pulsedAt = performance.now();
  readonly #redis: Redis;
  readonly #pulse = setInterval(() => this.#mend(), PULSE).unref();
  #mending = false;

  static async connect(url: string, log: Logger): Promise<Cluster> {
    // Commands wait for Redis to return and never fail, since Colyseus leaves many of them unawaited.
    const redis = new Redis(url, { maxRetriesPerRequest: null, retryStrategy: () => 500 });
    await once(redis, "ready", { signal: AbortSignal.timeout(REDIS_PATIENCE) }).catch((error) => {
      redis.disconnect();
      throw new UserError(`--redis: cannot connect to ${new URL(url).host} (${error.message || error.code}).`);
    });
    redis.on("ready", () => log.info("Redis is back"));
    return new Cluster(redis);
  }

  private constructor(redis: Redis) {
    this.#redis = redis;
    this.presence = new RedisPresence(redis);
    this.driver = new PatientDriver(redis, () => this.isUp);
  }

  get isUp(): boolean {
    return this.#redis.status === "ready";
  }

  /** Checked afresh on each call, as a socket may be read before any timer runs on waking. */
  get freezes(): number {
    const now = performance.now();
    if (now - this.#pulsedAt > FREEZE) this.#freezes++;
    this.#pulsedAt = now;
    return this.#freezes;
  }

  /** Does something that needs Redis, or says clearly that it cannot. */
  async needingRedis<T>(work: () => Promise<T>): Promise<T> {
    const isDown = (): never => {
      throw new ServerError(
        JoinError.unavailable,
        "Rooms cannot be made or found while Redis is down. Matches under way go on. Try again soon.",
      );
    };
    const over = new AbortController();
    if (!this.isUp) isDown();
    return Promise.race([work(), wait(REDIS_PATIENCE, undefined, over).then(isDown)]).finally(() => over.abort());
  }

  close(): void {
    clearInterval(this.#pulse);
  }

  /** Lists our rooms again if Redis lost them, and unlists those of processes that have died. */
  #mend(): void {
    const frozeBefore = this.#freezes;
    if (
      this.freezes > frozeBefore ||
      !this.isUp ||
      this.#mending ||
      matchMaker.state !== matchMaker.MatchMakerState.READY
    )
      return;
    this.#mending = true;
    Promise.allSettled([matchMaker.restoreMissingRoomCaches(), matchMaker.healthCheckAllProcesses()]).then(
      () => (this.#mending = false),
    );
  }
}

/** While Redis is down, a room's changes to its listing are queued and not waited for, so people can come and go. */
class PatientDriver extends RedisDriver {
  readonly #isUp: () => boolean;

  constructor(redis: Redis, isUp: () => boolean) {
    super(redis);
    this.#isUp = isUp;
  }

  override async update(room: IRoomCache, operations: Parameters<RedisDriver["update"]>[1]): Promise<boolean> {
    const done = super.update(room, operations);
    return !this.#isUp() || done;
  }

  override async remove(roomId: string): Promise<boolean> {
    const done = super.remove(roomId);
    return !this.#isUp() || done;
  }
}
