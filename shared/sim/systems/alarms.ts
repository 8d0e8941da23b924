import { inOrderOfId } from "../space/search.ts";
import type { Creep, World } from "../world.ts";

/** Ticks for which alarms are set ahead. Then all creeps are looked over again, so a far one is never queued twice. */
const HORIZON = 64;

/** Which creeps have a timer due at which tick, so that a tick need not walk them all. It changes no result. */
export class Alarms {
  /** By tick, from `#from`. A creep's `wakeAt` may have moved on since it was listed. */
  #due: Creep[][] = [];
  #from = 0;
  /** The first tick that has not rung yet. */
  #next = 0;
  /** While a tick rings: its creeps in order of id, and the one whose turn it is. */
  #ringing: Creep[] = [];
  #turn = Infinity;

  /** Call it whenever a creep's `wakeAt` is set. */
  set(creep: Creep): void {
    if (creep.wakeAt < this.#next && creep.id > this.#turn) {
      const place = this.#ringing.findLastIndex(({ id }) => id <= creep.id);
      this.#ringing.splice(place + 1, 0, creep);
    } else {
      const slot = Math.max(Math.ceil(creep.wakeAt), this.#next) - this.#from;
      if (slot < this.#due.length) this.#due[slot]!.push(creep);
    }
  }

  /** Calls `wake` for the creeps that are due, in order of id. Those that have gone since are among them. */
  ring({ tick, creeps }: World, wake: (creep: Creep) => void): void {
    if (tick !== this.#next || tick - this.#from >= this.#due.length) this.#lookAhead(tick, creeps);
    this.#ringing = inOrderOfId(this.#due[tick - this.#from]!);
    this.#next = tick + 1;
    this.#turn = 0;
    for (const creep of this.#ringing) {
      if (creep.id === this.#turn) continue;
      this.#turn = creep.id;
      if (tick >= creep.wakeAt) wake(creep);
    }
    this.#turn = Infinity;
    this.#ringing.length = 0;
  }

  #lookAhead(tick: number, creeps: Creep[]): void {
    this.#due = Array.from({ length: HORIZON }, () => []);
    this.#from = this.#next = tick;
    for (const creep of creeps) this.set(creep);
  }
}
