import { REQUESTS_PER_SECOND } from "#shared/protocol/limits.ts";
import type { RequestType } from "#shared/protocol/messages.ts";
import { OFFLINE, type Reply } from "./reply.ts";

/** Milliseconds for which a command waits for its answer. After that, its player no longer expects it. */
const COMMAND_TIMEOUT = 30_000;

export type Transmit = (type: RequestType, payload: object) => Promise<Reply>;

interface Command {
  type: RequestType;
  payload: object;
  settle(reply: Reply): void;
}

/**
 * The commands that have no answer yet, in the order given. Online, each leaves at once. A new connection gets them all
 * again, oldest first and under the same keys, so that each is applied once and none overtakes another.
 */
export class CommandQueue {
  readonly #keyPrefix: string;
  readonly #unanswered = new Set<Command>();
  #count = 0;
  #transmit?: Transmit;
  /** Those that the present connection has yet to carry. While there are any, `#timer` is set to send more. */
  #backlog: Command[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  /** `keyPrefix` keeps these keys apart from those that the same player used before a reload. */
  constructor(keyPrefix: string) {
    this.#keyPrefix = keyPrefix;
  }

  add(type: RequestType, fields: object): Promise<Reply> {
    return new Promise((resolve) => {
      const expiry = setTimeout(() => command.settle(OFFLINE), COMMAND_TIMEOUT);
      const command: Command = {
        type,
        payload: { ...fields, key: `${this.#keyPrefix}-${this.#count++}` },
        settle: (reply) => {
          clearTimeout(expiry);
          this.#unanswered.delete(command);
          resolve(reply);
        },
      };
      this.#unanswered.add(command);
      if (this.#backlog.length > 0) this.#backlog.push(command);
      else void this.#send(command);
    });
  }

  connected(transmit: Transmit): void {
    clearTimeout(this.#timer);
    this.#transmit = transmit;
    this.#backlog = [...this.#unanswered];
    this.#sendBacklog();
  }

  /** Gives up on all of them, as when their match is gone. */
  clear(): void {
    for (const command of this.#unanswered) command.settle(OFFLINE);
  }

  /** At the pace that the server allows, or it would refuse the end of a long backlog. */
  #sendBacklog(): void {
    for (const command of this.#backlog.splice(0, REQUESTS_PER_SECOND)) void this.#send(command);
    if (this.#backlog.length > 0) this.#timer = setTimeout(() => this.#sendBacklog(), 1000);
  }

  async #send(command: Command): Promise<void> {
    if (!this.#transmit || !this.#unanswered.has(command)) return;
    const reply = await this.#transmit(command.type, command.payload);
    if (reply.ok || reply.reason !== "offline") command.settle(reply);
  }
}
