import type { MapSchema } from "@colyseus/schema";
import { kindOf, type Match } from "../../sim/match.ts";
import type { Buff, Creep } from "../../sim/world.ts";
import { CreepState } from "../state.ts";
import { buffsOf, copy, shareOf, stacksOf } from "./writing.ts";

/** A creep as it was last written. Comparing with this costs far less than a setter of the state that changes nothing. */
interface WrittenCreep extends Pick<
  Creep,
  "route" | "distance" | "since" | "speed" | "stunnedUntil" | "spec" | "maxHp"
> {
  key: string;
  synced: CreepState;
  /** The simulation replaces the list when it changes. */
  buffs: Buff[] | undefined;
}

/** The mirror's part for creeps, of which there can be thousands. */
export class CreepsMirror {
  readonly #table: MapSchema<CreepState>;
  readonly #match: Match;
  readonly #written = new Map<number, WrittenCreep>();

  constructor(table: MapSchema<CreepState>, match: Match) {
    this.#table = table;
    this.#match = match;
  }

  has({ id }: Creep): boolean {
    return this.#written.has(id);
  }

  write(creep: Creep): void {
    let written = this.#written.get(creep.id);
    if (creep.gone) {
      if (written) this.#table.delete(written.key);
      return void this.#written.delete(creep.id);
    }
    if (!written) this.#written.set(creep.id, (written = this.#add(creep)));
    const { synced } = written;
    const { route, distance, since, speed, buffs, stunnedUntil } = creep;
    if (written.route !== route) synced.route = written.route = route;
    if (written.distance !== distance) synced.distance = onWire((written.distance = distance));
    if (written.since !== since) synced.since = written.since = since;
    if (written.speed !== speed) synced.speed = onWire((written.speed = speed));
    if (written.buffs !== buffs) copy({ buffs: buffsOf((written.buffs = buffs)), stacks: stacksOf(creep) }, synced);
    if (written.stunnedUntil !== stunnedUntil) synced.stunned = (written.stunnedUntil = stunnedUntil) > 0;
    if (written.maxHp !== creep.maxHp) synced.maxHp = Math.ceil((written.maxHp = creep.maxHp));
    synced.health = shareOf(creep.hp, creep.maxHp);

    const kind = kindOf(this.#match, creep);
    if (written.spec !== creep.spec) synced.kind = kind.kind;
    written.spec = creep.spec;
    if (creep.isHidden !== undefined) synced.hidden = creep.isHidden;
    if (creep.barrier !== undefined)
      synced.barrier = creep.barrier && shareOf(creep.barrier, creep.maxHp * kind.barrier);
  }

  #add(creep: Creep): WrittenCreep {
    const key = String(creep.id);
    const synced = new CreepState();
    this.#table.set(key, synced);
    return {
      key,
      synced,
      route: 0,
      distance: 0,
      since: 0,
      speed: 0,
      buffs: undefined,
      stunnedUntil: 0,
      spec: -1,
      maxHp: 0,
    };
  }
}

/** Rounded to what a 32-bit float holds exactly, so that every client has the very number that the server has. */
function onWire(value: number): number {
  return Math.round(value * 256) / 256;
}
