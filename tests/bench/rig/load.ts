import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { matchMaker } from "@colyseus/core";
import type { Answers, Calls, Received, Script } from "./load-process.ts";

/** The load generator, as the measures see it. It takes one call at a time, and ends with this process. */
export class Load {
  readonly #child: ChildProcess;

  constructor(port: number) {
    // Without Node's own WebSocket the SDK uses `ws`, which is cheaper and shows its socket.
    this.#child = fork(join(import.meta.dirname, "load-process.ts"), [String(port)], {
      execArgv: ["--no-experimental-websocket"],
    });
    this.#child.once("exit", (code) => {
      throw new Error(`The load generator stopped with code ${code}.`);
    });
  }

  join(reservations: matchMaker.ISeatReservation[]): Promise<void> {
    return this.#call("join", reservations);
  }

  /** Keeps each of these sessions sending its script. */
  keepBusy(scripts: Record<string, Script>): Promise<void> {
    return this.#call("keepBusy", scripts);
  }

  /** Since the last call. */
  answers(): Promise<Answers> {
    return this.#call("answers");
  }

  /** For each socket, once all that was sent to it has arrived. */
  received(): Promise<Received[]> {
    return this.#call("received");
  }

  /** The share of one core that it has used since the last call. */
  busy(): Promise<number> {
    return this.#call("busy");
  }

  async #call<T>(name: keyof Calls, argument?: unknown): Promise<T> {
    this.#child.send({ name, argument });
    const [{ result }] = await once(this.#child, "message");
    return result;
  }
}
