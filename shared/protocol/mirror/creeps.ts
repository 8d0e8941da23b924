import type { MapSchema } from "@colyseus/schema";
import { kindOf, type Match } from "../../sim/match.ts";
import { distanceAt, type Trajectory } from "../../sim/space/trajectory.ts";
import type { Buff, Creep } from "../../sim/world.ts";
import { CreepState, FULL_HEALTH } from "../state.ts";
import { buffsOf, shareOf, stacksOf } from "./writing.ts";

/** A creep as it was last written. Comparing with this costs far less than a setter of the state that changes nothing. */
interface Row extends Pick<Creep, "route" | "distance" | "since" | "speed" | "stunnedUntil" | "spec" | "maxHp"> {
  readonly creep: Creep;
  isDue: boolean;
  /** Nothing until it is first written. */
  synced: CreepState | undefined;
  key: string;
  health: number;
  /** The simulation replaces the list when it changes. */
  buffs: Buff[];
}

/** The mirror's part for creeps, of which there can be thousands. */
export class CreepsMirror {
  readonly #table: MapSchema<CreepState>;
  readonly #match: Match;
  readonly #rows = new Map<number, Row>();
  #due: Row[] = [];

  constructor(table: MapSchema<CreepState>, match: Match) {
    this.#table = table;
    this.#match = match;
  }

  changed(creep: Creep): void {
    let row = this.#rows.get(creep.id);
    if (!row) this.#rows.set(creep.id, (row = blankRow(creep)));
    if (!row.isDue) this.#due.push(row);
    row.isDue = true;
  }

  /** With more new creeps than `mostNew`, the rest wait for later calls. */
  write(mostNew: number): void {
    const waiting: Row[] = [];
    for (const row of this.#due) {
      if (row.creep.gone) this.#remove(row);
      else if (row.synced) this.#update(row, row.synced);
      else if (mostNew-- > 0) this.#add(row);
      else waiting.push(row);
    }
    this.#due = waiting;
  }

  /** It is filled in first, as a field costs less to set before it is part of the state. */
  #add(row: Row): void {
    row.key = String(row.creep.id);
    const synced = new CreepState();
    this.#update(row, synced);
    this.#table.set(row.key, (row.synced = synced));
  }

  #remove({ creep, key, synced }: Row): void {
    if (synced) this.#table.delete(key);
    this.#rows.delete(creep.id);
  }

  #update(row: Row, synced: CreepState): void {
    const { creep } = row;
    const { route, distance, since, speed, buffs, stunnedUntil, maxHp, spec, barrier } = creep;
    const health = shareOf(creep.hp, maxHp);
    row.isDue = false;
    if (row.route !== route) synced.route = row.route = route;
    if (!row.synced || !isSameMotion(row, creep)) {
      if (row.distance !== distance) synced.distance = onWire((row.distance = distance));
      if (row.since !== since) synced.since = row.since = since;
      if (row.speed !== speed) synced.speed = onWire((row.speed = speed));
    }
    if (row.stunnedUntil !== stunnedUntil) synced.stunned = (row.stunnedUntil = stunnedUntil) > 0;
    if (row.maxHp !== maxHp) synced.maxHp = Math.ceil((row.maxHp = maxHp));
    if (row.health !== health) synced.health = row.health = health;
    if (row.spec !== spec) synced.kind = this.#match.tables.creepSpecs[(row.spec = spec)]!.kind;
    if (row.buffs !== buffs && row.buffs.length + buffs.length > 0) {
      synced.buffs = buffsOf((row.buffs = buffs));
      const stacks = stacksOf(creep);
      if (synced.stacks !== stacks) synced.stacks = stacks;
    }
    if (creep.isHidden !== undefined) synced.hidden = creep.isHidden;
    if (barrier !== undefined) synced.barrier = barrier && shareOf(barrier, maxHp * kindOf(this.#match, creep).barrier);
  }
}

/** A build in a maze gives each creep a new route and trajectory, but mostly at the same distance, which need not be sent. */
function isSameMotion(written: Trajectory, now: Trajectory): boolean {
  return written.speed === now.speed && Math.abs(distanceAt(written, now.since) - now.distance) < 1e-6;
}

const NO_BUFFS: Buff[] = [];

/** With the state's defaults. */
function blankRow(creep: Creep): Row {
  return {
    creep,
    isDue: false,
    synced: undefined,
    key: "",
    route: 0,
    distance: 0,
    since: 0,
    speed: 0,
    stunnedUntil: 0,
    spec: -1,
    maxHp: 0,
    health: FULL_HEALTH,
    buffs: NO_BUFFS,
  };
}

/** Rounded to what a 32-bit float holds exactly, so that every client has the very number that the server has. */
function onWire(value: number): number {
  return Math.round(value * 256) / 256;
}
