import { setTimeout as wait } from "node:timers/promises";
import { ServerError } from "@colyseus/core";
import { Turns } from "../turns.ts";

/** After each piece of work the thread is left to the rooms for so many times as long. */
const REST = 2;
const MAX_WAITING = 256;

const turns = new Turns();

/**
 * For work of some milliseconds that a request needs on the thread that ticks, such as making a variant. However many
 * ask at once, the rooms tick between any two.
 */
export function paced<T>(work: () => T): Promise<T> {
  if (turns.size >= MAX_WAITING) throw new ServerError(503, "The server is busy. Try again in a moment.");
  let began = 0;
  const result = turns.take(async () => {
    began = performance.now();
    return work();
  });
  void turns.take(() => wait(REST * (performance.now() - began)));
  return result;
}
