import { once } from "node:events";
import { setTimeout as wait } from "node:timers/promises";
import { matchMaker } from "@colyseus/core";
import { Redis, ReplyError } from "ioredis";
import type { Logger } from "pino";
import { UserError } from "./errors.ts";
import { redisIsDown, ResubscribingPresence, WriteBehindDriver } from "./redis.ts";
import { LEASE } from "./store/rooms.ts";

/** In milliseconds. */
const CHECK_INTERVAL = 1000;
const RECONNECT_INTERVAL = 500;
/** A connection that owes an answer and is silent for this long is replaced. */
const SILENCE_TIMEOUT = 3000;
/** For the first connection, and for a request that needs Redis. */
const REQUEST_TIMEOUT = 6000;
/** A process that has not run for this long may have outlived its lease. */
const FREEZE = LEASE / 2;

/** This process as one of several: Colyseus's Redis presence and driver, and what it takes to outlast their faults. */
export class Cluster {
  readonly presence: ResubscribingPresence;
  readonly driver: WriteBehindDriver;
  /** How many times this process has been frozen. A room opened before the last may be another's by now. */
  #freezes = 0;
  #ranAt = performance.now();
  readonly #timer = setInterval(() => this.#check(), CHECK_INTERVAL).unref();
  #isChecking = false;
  #isRelisting = false;
  /** Whether the last check was answered with an error, such as BUSY. */
  #isRefusing = false;

  static async connect(url: string, log: Logger): Promise<Cluster> {
    const redis = new Redis(url, {
      // Commands wait for Redis to return, since Colyseus leaves many of them unawaited.
      maxRetriesPerRequest: null,
      retryStrategy: () => RECONNECT_INTERVAL,
      socketTimeout: SILENCE_TIMEOUT,
      // The presence does that.
      autoResubscribe: false,
    });
    await once(redis, "ready", { signal: AbortSignal.timeout(REQUEST_TIMEOUT) }).catch((error) => {
      redis.disconnect();
      throw new UserError(`--redis: cannot connect to ${new URL(url).host} (${error.message || error.code}).`);
    });
    redis.on("ready", () => log.info("Redis is back"));
    return new Cluster(redis);
  }

  private constructor(redis: Redis) {
    this.presence = new ResubscribingPresence(redis);
    this.driver = new WriteBehindDriver(redis);
  }

  get isUp(): boolean {
    return this.presence.isConnected && !this.#isRefusing;
  }

  /** Checked afresh on each call, as a socket may be read before any timer runs on waking. */
  get freezes(): number {
    const now = performance.now();
    if (now - this.#ranAt > FREEZE) this.#freezes++;
    this.#ranAt = now;
    return this.#freezes;
  }

  /** Does something that needs Redis, or says clearly that it cannot. */
  async needingRedis<T>(work: () => Promise<T>): Promise<T> {
    if (!this.isUp) throw redisIsDown();
    const over = new AbortController();
    const overdue = wait(REQUEST_TIMEOUT, undefined, over).then(() => Promise.reject(redisIsDown()));
    try {
      return await Promise.race([work(), overdue]);
    } catch (error) {
      throw error instanceof ReplyError ? redisIsDown() : error;
    } finally {
      over.abort();
    }
  }

  close(): void {
    clearInterval(this.#timer);
  }

  #check(): void {
    const frozeBefore = this.#freezes;
    if (this.freezes > frozeBefore || this.#isChecking || matchMaker.state !== matchMaker.MatchMakerState.READY) return;
    if (this.isUp) this.#relist();
    this.#isChecking = true;
    void Promise.allSettled([this.presence.check()]).then(([{ status }]) => {
      this.#isRefusing = status === "rejected";
      this.#isChecking = false;
    });
  }

  /** Lists our rooms again if Redis lost them, and unlists those of processes that have died. */
  #relist(): void {
    if (this.#isRelisting) return;
    this.#isRelisting = true;
    this.driver.retryFailedWrites();
    void Promise.allSettled([matchMaker.restoreMissingRoomCaches(), matchMaker.healthCheckAllProcesses()]).then(
      () => (this.#isRelisting = false),
    );
  }
}
