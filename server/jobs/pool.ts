import { availableParallelism } from "node:os";
import { extname } from "node:path";
import { Piscina } from "piscina";
import type { Jobs } from "./worker.ts";

/** A job was turned away or stopped. Its message says why, in words for a player. */
export class JobError extends Error {}

export interface JobLimits {
  /** Jobs at once, and jobs that may wait for a thread. */
  threads: number;
  waiting: number;
  /** Of each thread's heap. */
  megabytes: number;
  /** From when a job gets its thread. */
  seconds: number;
}

/** The time is that of replaying a twelve-hour match on a slow machine. */
export const JOB_LIMITS: JobLimits = {
  threads: Math.max(2, Math.min(4, availableParallelism() - 1)),
  waiting: 2000,
  megabytes: 512,
  seconds: 120,
};

/** A retry can take minutes, and players can ask for many. So retries never have the last thread. */
const LONG: keyof Jobs = "replayToWave";
/** Milliseconds after which a thread with nothing to do is ended. */
const IDLE_TIMEOUT = 60_000;

/** Runs work that is too heavy for the thread that ticks, within limits on threads, time and memory. */
export class JobPool {
  readonly #limits: JobLimits;
  readonly #threads: Piscina;
  /** The queue is our own, so that a job's time does not run while it waits. */
  readonly #waiting: { name: keyof Jobs; start(): void }[] = [];
  readonly #running: (keyof Jobs)[] = [];
  #isClosed = false;

  constructor(limits: Partial<JobLimits> = {}) {
    this.#limits = { ...JOB_LIMITS, ...limits };
    this.#threads = new Piscina({
      // A `.ts` file in a checkout, and a `.js` one in the package.
      filename: new URL(`worker${extname(import.meta.url)}`, import.meta.url).href,
      minThreads: 0,
      maxThreads: this.#limits.threads,
      idleTimeout: IDLE_TIMEOUT,
      resourceLimits: { maxOldGenerationSizeMb: this.#limits.megabytes },
    });
    // A thread that dies fails its job. Unheard, one that dies between jobs would exit the process.
    this.#threads.on("error", () => {});
  }

  async run<N extends keyof Jobs>(name: N, input: Parameters<Jobs[N]>[0]): Promise<Awaited<ReturnType<Jobs[N]>>> {
    const { waiting, seconds, megabytes } = this.#limits;
    if (this.#waiting.length >= waiting) throw new JobError("The server is busy.");
    await new Promise<void>((start) => {
      this.#waiting.push({ name, start });
      this.#startNext();
    });
    const signal = AbortSignal.timeout(seconds * 1000);
    try {
      // Or it would start a thread again.
      if (this.#isClosed) throw new Error("closed");
      return await this.#threads.run(input, { name, signal });
    } catch (error) {
      if (this.#isClosed) throw new JobError("The server is stopping.");
      if (signal.aborted) throw new JobError(`That takes longer than the limit of ${seconds} s.`);
      if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      throw new JobError(`That takes more memory than the limit of ${megabytes} MB.`);
    } finally {
      this.#running.splice(this.#running.indexOf(name), 1);
      this.#startNext();
    }
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#threads.destroy();
  }

  #startNext(): void {
    const { threads } = this.#limits;
    if (this.#running.length >= threads) return;
    const mayStartLong = this.#running.filter((name) => name === LONG).length < Math.max(1, threads - 1);
    const next = this.#waiting.findIndex(({ name }) => name !== LONG || mayStartLong);
    if (next < 0) return;
    const [{ name, start }] = this.#waiting.splice(next, 1) as [{ name: keyof Jobs; start(): void }];
    this.#running.push(name);
    start();
  }
}
