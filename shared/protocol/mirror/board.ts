import type { MapSchema } from "@colyseus/schema";
import { cellOf, wholeCoins } from "../../content/units.ts";
import type { GameEvent } from "../../sim/events.ts";
import { kindOf, type Match, type Observer, specOf } from "../../sim/match.ts";
import type { Route } from "../../sim/space/trajectory.ts";
import { earlyBonus, isSpawning } from "../../sim/systems/waves.ts";
import { type Actor, type Buff, type Creep, NEVER, type Tower, type WaveGroup } from "../../sim/world.ts";
import { encodeRoute } from "../routes.ts";
import { CreepState, FULL_HEALTH, type MatchState, TowerState } from "../state.ts";

/** A creep as it was last written. Comparing with this costs far less than a setter of the state that changes nothing. */
interface WrittenCreep extends Pick<Creep, "route" | "distance" | "since" | "speed" | "stunnedUntil"> {
  key: string;
  synced: CreepState;
  /** The simulation replaces the list when it changes. */
  buffs: Buff[] | undefined;
}

/** The mirror's part for waves, routes, towers and creeps. It hears what changes, and `write` touches only that. */
export class BoardMirror implements Observer {
  readonly match: Match;
  readonly #state: MatchState;
  /** The key in `state.players` of whoever has each seat. */
  #owners: readonly string[] = [];
  readonly #creeps = new Set<Creep>();
  readonly #towers = new Set<Tower>();
  readonly #written = new Map<number, WrittenCreep>();
  readonly #events: GameEvent[] = [];
  /** The lists last written. The simulation replaces them when they change. */
  #upcoming?: WaveGroup[];
  #routes?: Route[];

  constructor(state: MatchState, match: Match) {
    this.#state = state;
    this.match = match;
    match.observer = this;
    match.world.creeps.forEach((creep) => this.creepChanged(creep));
    match.world.towers.forEach((tower) => this.towerChanged(tower));
  }

  setOwners(owners: readonly string[]): void {
    if (owners.join() === this.#owners.join()) return;
    this.#owners = owners;
    this.match.world.towers.forEach((tower) => this.towerChanged(tower));
  }

  creepChanged(creep: Creep): void {
    this.#creeps.add(creep);
  }

  towerChanged(tower: Tower): void {
    this.#towers.add(tower);
  }

  happened(event: GameEvent): void {
    this.#events.push(event);
  }

  takeEvents(): GameEvent[] {
    return this.#events.splice(0);
  }

  /** With more new creeps than `mostNew`, the rest wait for later calls. */
  write(mostNew: number): void {
    this.#writeWaves();
    this.#writeMap();
    for (const tower of this.#towers) this.#writeTower(tower);
    const waiting: Creep[] = [];
    for (const creep of this.#creeps) {
      const isNew = !creep.gone && !this.#written.has(creep.id);
      if (isNew && mostNew-- <= 0) waiting.push(creep);
      else this.#writeCreep(creep);
    }
    this.#towers.clear();
    this.#creeps.clear();
    for (const creep of waiting) this.#creeps.add(creep);
  }

  #writeWaves(): void {
    const state = this.#state;
    const { world } = this.match;
    state.wave = world.wave;
    state.nextWaveAt = orZero(world.nextWaveAt);
    state.spawning = isSpawning(world);
    state.bonus = wholeCoins(earlyBonus(this.match));
    if (this.#upcoming === world.upcoming) return;
    this.#upcoming = world.upcoming;
    state.upcoming.clear();
    for (const { creep, count } of world.upcoming) state.upcoming.set(creep, (state.upcoming.get(creep) ?? 0) + count);
  }

  #writeMap(): void {
    const state = this.#state;
    const { routes, mowers, entries } = this.match.world;
    if (state.mowers.size + mowers.length > 0) {
      writeTable(
        state.mowers,
        mowers.map(({ entry, startedAt }) => [String(entries[entry]!.ground), orZero(startedAt)]),
      );
    }
    if (this.#routes === routes) return;
    this.#routes = routes;
    writeTable(
      state.routes,
      routes.map((route) => [String(route.id), state.routes.get(String(route.id)) ?? encodeRoute(route)]),
    );
  }

  #writeTower(tower: Tower): void {
    const { towers } = this.#state;
    const key = String(tower.id);
    let synced = towers.get(key);
    if (tower.gone) {
      if (synced) towers.delete(key);
      return;
    }
    if (!synced) towers.set(key, (synced = new TowerState({ x: cellOf(tower.x), y: cellOf(tower.y) })));
    const spec = specOf(this.match, tower);
    synced.kind = spec.kind;
    synced.level = spec.level;
    synced.owner = this.#owners[tower.seat] ?? "";
    synced.targeting = tower.targeting;
    synced.spent = wholeCoins(tower.paid.reduce((sum, paid) => sum + paid, 0));
    synced.kills = tower.kills;
    synced.branch = spec.branch ?? "";
    synced.rank = tower.rank;
    synced.range = Math.round(Math.min(tower.range, 0xffff));
    synced.beam = spec.weapon?.kind === "beam" ? tower.target : 0;
    synced.health = healthOf(tower, spec.hp);
    synced.buffs = buffsOf(tower.buffs);
    synced.stunned = tower.stunnedUntil > 0;
  }

  #writeCreep(creep: Creep): void {
    let written = this.#written.get(creep.id);
    if (creep.gone) {
      if (written) this.#state.creeps.delete(written.key);
      return void this.#written.delete(creep.id);
    }
    if (!written) this.#written.set(creep.id, (written = this.#addCreep(creep)));
    const { synced } = written;
    const { route, distance, since, speed, buffs, stunnedUntil } = creep;
    if (written.route !== route) synced.route = written.route = route;
    if (written.distance !== distance) synced.distance = onWire((written.distance = distance));
    if (written.since !== since) synced.since = written.since = since;
    if (written.speed !== speed) synced.speed = onWire((written.speed = speed));
    if (written.buffs !== buffs) synced.buffs = buffsOf((written.buffs = buffs));
    if (written.stunnedUntil !== stunnedUntil) synced.stunned = (written.stunnedUntil = stunnedUntil) > 0;
    synced.health = healthOf(creep, creep.maxHp);
  }

  #addCreep(creep: Creep): WrittenCreep {
    const key = String(creep.id);
    const synced = new CreepState();
    synced.kind = kindOf(this.match, creep).kind;
    synced.maxHp = Math.ceil(creep.maxHp);
    this.#state.creeps.set(key, synced);
    return { key, synced, route: 0, distance: 0, since: 0, speed: 0, buffs: undefined, stunnedUntil: 0 };
  }
}

/** Rounded to what a 32-bit float holds exactly, so that every client has the very number that the server has. */
function onWire(value: number): number {
  return Math.round(value * 256) / 256;
}

function healthOf({ hp }: Actor, maxHp: number): number {
  return maxHp > 0 ? Math.ceil((hp / maxHp) * FULL_HEALTH) : FULL_HEALTH;
}

function buffsOf(buffs: Buff[]): string {
  return buffs.length > 1 ? buffs.map((buff) => buff.kind).join(" ") : (buffs[0]?.kind ?? "");
}

/** Makes a synced table hold these rows, touching only those that differ. */
function writeTable<T>(table: MapSchema<T>, rows: [string, T][]): void {
  const wanted = new Map(rows);
  for (const key of Array.from(table.keys())) if (!wanted.has(key)) table.delete(key);
  for (const [key, value] of wanted) if (table.get(key) !== value) table.set(key, value);
}

function orZero(tick: number): number {
  return tick === NEVER ? 0 : tick;
}

/** Removes what a `BoardMirror` wrote. */
export function clearBoard(state: MatchState): void {
  for (const table of [state.towers, state.creeps, state.routes, state.mowers, state.upcoming]) table.clear();
  state.assign({ wave: 0, nextWaveAt: 0, spawning: false, bonus: 0 });
}
