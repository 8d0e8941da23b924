import type { TowerSpec } from "../../content/tables.ts";
import { isTimed } from "../combat/triggers.ts";
import type { Watch } from "../space/creep-index.ts";
import type { Tower } from "../world.ts";

/** A tower, with what each tick asks about it. */
export interface Sentry {
  readonly tower: Tower;
  readonly watch: Watch;
  /** A barracks does nothing itself. */
  readonly job: "shoots" | "lays traps" | "none";
  /** Whether one of its abilities waits for creeps to enter, and whether one has a beat. */
  readonly watches: boolean;
  readonly keepsTime: boolean;
}

/**
 * The towers that stand, oldest first. Most have nothing to do in most ticks, and with hundreds of rooms it costs more
 * to fetch their tables from memory than to play the tick. It changes no result.
 */
export class Sentries {
  readonly byId = new Map<number, Sentry>();
  /** How many they all bear together. */
  buffs = 0;

  /** Call it for a new tower, and whenever its spec or its range may have changed. */
  post(tower: Tower, { weapon, watches, abilities }: TowerSpec, watch: Watch): void {
    if (!this.byId.has(tower.id)) this.buffs += tower.buffs.length;
    const job = !weapon || weapon.kind === "melee" ? "none" : weapon.kind === "trap" ? "lays traps" : "shoots";
    this.byId.set(tower.id, { tower, watch, job, watches, keepsTime: abilities.some(isTimed) });
    if (watch.radius !== tower.range) watch.quietUntil = 0;
  }

  remove(tower: Tower): void {
    if (this.byId.delete(tower.id)) this.buffs -= tower.buffs.length;
  }
}
