import { AsyncLocalStorage } from "node:async_hooks";
import { onTestFinished } from "vitest";

const scope = new AsyncLocalStorage<(() => unknown)[]>();

/** Runs at the end of the test, the last first. */
export function atEnd(cleanUp: () => unknown) {
  const steps = scope.getStore();
  if (steps) steps.push(cleanUp);
  else onTestFinished(async () => void (await cleanUp()));
}

/** Gives `atEnd` an end to wait for where `onTestFinished` knows none: in a concurrent test, or outside Vitest. */
export function withCleanup<A extends unknown[], T>(body: (...args: A) => Promise<T>) {
  return async (...args: A) => {
    const steps: (() => unknown)[] = [];
    try {
      return await scope.run(steps, body, ...args);
    } finally {
      for (const step of steps.reverse()) await step();
    }
  };
}
