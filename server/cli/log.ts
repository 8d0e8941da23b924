import { createWriteStream } from "node:fs";
import { setTimeout as wait } from "node:timers/promises";
import { type Logger, pino } from "pino";

/** In milliseconds. */
const FLUSH_TIMEOUT = 500;

/**
 * JSON lines on standard output. If that is closed or its disk is full, lines are lost and the server goes on; with
 * pino's own stream it would crash, or hang as it exits.
 */
export function openLog(): { log: Logger; flush: () => Promise<unknown> } {
  // `process.stdout` would block while a terminal is paused.
  const output = process.stdout.isTTY ? createWriteStream("", { fd: 1, autoClose: false }) : process.stdout;
  for (const stream of [output, process.stdout, process.stderr] as NodeJS.EventEmitter[]) stream.on("error", () => {});
  return {
    log: pino({}, { write: (line) => void (output.writable && output.write(line)) }),
    flush: () => Promise.race([new Promise((resolve) => output.write("", resolve)), wait(FLUSH_TIMEOUT)]),
  };
}
