import { setTimeout as pause } from "node:timers/promises";

/** Waits for a truthy result. Unlike `vi.waitUntil`, it works outside Vitest and says what it waited for. */
export async function waitUntil<T>(what: string, condition: () => T | Promise<T>, timeout = 60_000, interval = 10) {
  const deadline = performance.now() + timeout;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Waited ${timeout / 1000} s in vain until ${what}.`);
    await pause(interval);
  }
}
