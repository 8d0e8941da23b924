import { type PerformanceEntry, PerformanceObserver } from "node:perf_hooks";
import { setTimeout as wait } from "node:timers/promises";
import { tally } from "../../../server/metrics.ts";
import type { Store } from "../../../server/store/store.ts";
import type { Answers } from "./load-process.ts";
import type { Load } from "./load.ts";
import type { BenchRoom } from "./rooms.ts";

/** The share of ticks that may begin a whole tick late. */
export const MOST_LATE = 0.01;

/** How some seconds went. `server` and `generator` are shares of a core. `bytes` is to all sockets in a second, before framing. */
export interface Trial {
  late: number;
  /** Whether saving stayed on in every room. */
  saved: boolean;
  server: number;
  /** The share of the time in which the thread that ticks was busy, which is what `--max-load` limits. */
  thread: number;
  generator: number;
  /** The collector's longest pause, in milliseconds, which tells its stalls from the machine's. */
  pause: number;
  bytes: number;
  resident: number;
  answers: Answers;
}

export async function watch(load: Load, store: Store, rooms: BenchRoom[], seconds: number): Promise<Trial> {
  for (const { room, restart } of rooms) if (!room.game.playing) await restart();
  // A room that has just been opened in mid-game saves its whole log at once.
  await wait(1000);
  await store.writes.settle();
  await load.busy();
  await load.answers();
  const [before, cpu, start] = [{ ...tally }, process.cpuUsage(), performance.now()];
  const loop = performance.eventLoopUtilization();
  const pauses: PerformanceEntry[] = [];
  const collector = new PerformanceObserver((list) => pauses.push(...list.getEntries()));
  collector.observe({ entryTypes: ["gc"] });
  let saved = true;
  for (let second = 0; second < seconds; second++) {
    await wait(1000);
    saved &&= rooms.every(({ room }) => room.state.saving);
  }
  const { user, system } = process.cpuUsage(cpu);
  collector.disconnect();
  const elapsed = performance.now() - start;
  return {
    late: (tally.lateTicks - before.lateTicks) / (tally.ticks - before.ticks),
    saved: saved && tally.storeErrors === before.storeErrors,
    server: (user + system) / 1000 / elapsed,
    thread: performance.eventLoopUtilization(loop).utilization,
    pause: Math.max(0, ...pauses.map(({ duration }) => duration)),
    bytes: ((tally.bytesSent - before.bytesSent) * 1000) / elapsed,
    resident: process.memoryUsage.rss(),
    generator: await load.busy(),
    answers: await load.answers(),
  };
}

export function describe({ late, saved, server, thread, generator, pause }: Trial): string {
  const percent = (share: number): string => `${Math.round(share * 100)}%`;
  const saving = saved ? "" : ", saving off";
  const shares = `server ${percent(server)} of a core, its thread ${percent(thread)}, generator ${percent(generator)}`;
  return `${(late * 100).toFixed(1)}% late${saving}, ${shares}, longest collection ${Math.round(pause)} ms`;
}
