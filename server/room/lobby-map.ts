import { type Answer, DONE, refuse } from "#shared/sim/orders/order.ts";
import { UserError } from "../errors.ts";
import type { Services } from "../services.ts";
import { findSharedMap, wishedMap } from "../sharing/finding.ts";
import { Turns } from "../turns.ts";
import type { SharedMap } from "../variants.ts";
import type { CpuShare } from "./cpu-share.ts";
import type { Game } from "./game.ts";

/** Requests of one room that may wait for the store. */
const MAX_WAITING = 16;
const GONE = "That shared map has been taken down, or has expired. Choose another.";

/**
 * A lobby's dealings with the store about shared maps. The requests that wait for it keep their order, and what they
 * then do is charged to the room. No new match starts on a map that has been taken down.
 */
export class LobbyMap {
  readonly #game: Game;
  readonly #services: Services;
  readonly #cpu: CpuShare;
  readonly #announce: (news: string) => void;
  readonly #turns = new Turns();
  #lookedAt = performance.now();

  constructor(game: Game, services: Services, cpu: CpuShare, announce: (news: string) => void) {
    this.#game = game;
    this.#services = services;
    this.#cpu = cpu;
    this.#announce = announce;
  }

  /** Calls `act` with the map that `id` names, if it names one. With no id and no one ahead, that is at once. */
  withMap(id: string | undefined, act: (found?: SharedMap) => Answer): Answer | Promise<Answer> {
    if (!id && this.#turns.size === 0) return act();
    return this.#inTurn(async () => {
      const found = await wishedMap(this.#services, id).catch(({ message }) => Promise.reject(new UserError(message)));
      return () => act(found);
    });
  }

  /** Calls `act`, or throws a `UserError` if the lobby's map is gone. */
  unlessGone(act: () => Answer): Answer | Promise<Answer> {
    if (!this.#chosen && this.#turns.size === 0) return act();
    return this.#inTurn(async () => {
      const isGone = await this.#isGone();
      return () => {
        if (!isGone) return act();
        this.#leaveMap();
        throw new UserError(GONE);
      };
    });
  }

  /** For the room to call often. A lobby whose map is gone goes back to its pack's own maps. */
  async watch(): Promise<void> {
    const isDue = performance.now() - this.#lookedAt >= this.#services.timeouts.sharedMap;
    if (!isDue || !this.#chosen || this.#turns.size > 0) return;
    this.#lookedAt = performance.now();
    await this.#inTurn(async () => ((await this.#isGone()) ? () => this.#leaveMap() : () => DONE));
  }

  get #chosen(): string | undefined {
    return this.#game.match ? undefined : this.#game.setup.sharedMap;
  }

  /** The room has its own copy, so a store that is down need not stop it. */
  async #isGone(): Promise<boolean> {
    const id = this.#chosen;
    return !!id && !(await findSharedMap(this.#services, id).catch(() => true));
  }

  #leaveMap(): Answer {
    // Twists that suited that map may not suit the next.
    this.#game.configure({ sharedMap: "", twists: [] });
    this.#announce(GONE);
    return DONE;
  }

  async #inTurn(prepare: () => Promise<() => Answer>): Promise<Answer> {
    if (this.#turns.size >= MAX_WAITING) return refuse("too-fast");
    return this.#turns.take(async () => {
      const act = await prepare();
      return this.#cpu.request(async () => act()) ?? refuse("too-fast");
    });
  }
}
