import type { MapSchema } from "@colyseus/schema";
import type { Group } from "../content/schema/map.ts";
import type { GameEvent } from "../sim/events.ts";
import { kindOf, type Match, type Observer, specOf } from "../sim/match.ts";
import { earlyBonus, isSpawning } from "../sim/systems/waves.ts";
import type { Route } from "../sim/trajectory.ts";
import { cellOf, TICKS_PER_SECOND, wholeCoins } from "../sim/units.ts";
import { spendable } from "../sim/wallets.ts";
import { type Actor, type Creep, NEVER, type Tower } from "../sim/world.ts";
import { encodeRoute } from "./routes.ts";
import { CreepState, FULL_HEALTH, type MatchState, TowerState } from "./state.ts";

/** Copies a match into synced state. It hears what changes during the ticks, and `flush` writes only that. */
export class Mirror implements Observer {
  readonly #state: MatchState;
  readonly #match: Match;
  /** The key in `state.players` of whoever has each seat. */
  #owners: readonly string[] = [];
  readonly #creeps = new Set<Creep>();
  readonly #towers = new Set<Tower>();
  #events: GameEvent[] = [];
  #tallyAt = 0;
  /** The lists last written. The simulation replaces them when they change. */
  #upcoming?: Group[];
  #routes?: Route[];

  constructor(state: MatchState, match: Match) {
    this.#state = state;
    this.#match = match;
    match.observer = this;
    clearBoard(state);
    match.world.creeps.forEach((creep) => this.creepChanged(creep));
  }

  setOwners(owners: readonly string[]): void {
    this.#owners = owners;
    this.#match.world.towers.forEach((tower) => this.towerChanged(tower));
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

  /** Brings the state up to date, and returns the events since the last flush. */
  flush(): GameEvent[] {
    this.#writeTeam();
    this.#writeWaves();
    this.#writeMap();
    for (const tower of this.#towers) this.#writeTower(tower);
    for (const creep of this.#creeps) this.#writeCreep(creep);
    this.#towers.clear();
    this.#creeps.clear();
    const events = this.#events;
    this.#events = [];
    return events;
  }

  #writeTeam(): void {
    const state = this.#state;
    const { world } = this.#match;
    state.phase = world.phase;
    state.tick = world.tick;
    state.lives = world.lives;
    state.score = wholeCoins(world.score);
    state.towersBuilt = world.towersBuilt;
    // Damage changes with every hit, and no one needs it that often.
    const tallies = world.tick >= this.#tallyAt || world.phase !== "playing" || state.paused;
    if (tallies) this.#tallyAt = world.tick + TICKS_PER_SECOND;
    world.seats.forEach((seat, i) => {
      const player = state.players.get(this.#owners[i] ?? "");
      if (!player) return;
      player.gold = seat.taken ? wholeCoins(spendable(this.#match, i)) : 0;
      if (tallies) player.assign({ kills: seat.kills, damage: Math.round(seat.damage), spent: wholeCoins(seat.spent) });
    });
  }

  #writeWaves(): void {
    const state = this.#state;
    const { world } = this.#match;
    state.wave = world.wave;
    state.nextWaveAt = orZero(world.nextWaveAt);
    state.spawning = isSpawning(world);
    state.bonus = wholeCoins(earlyBonus(this.#match));
    if (this.#upcoming === world.upcoming) return;
    this.#upcoming = world.upcoming;
    state.upcoming.clear();
    for (const { creep, count } of world.upcoming) state.upcoming.set(creep, (state.upcoming.get(creep) ?? 0) + count);
  }

  #writeMap(): void {
    const state = this.#state;
    const { routes, mowers, entries } = this.#match.world;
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
    const spec = specOf(this.#match, tower);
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
    writeCondition(synced, tower, spec.hp);
  }

  #writeCreep(creep: Creep): void {
    const { creeps } = this.#state;
    const key = String(creep.id);
    let synced = creeps.get(key);
    if (creep.gone) {
      if (synced) creeps.delete(key);
      return;
    }
    if (!synced)
      creeps.set(
        key,
        (synced = new CreepState({ kind: kindOf(this.#match, creep).kind, maxHp: Math.ceil(creep.maxHp) })),
      );
    synced.route = creep.route;
    synced.distance = onWire(creep.distance);
    synced.since = creep.since;
    synced.speed = onWire(creep.speed);
    writeCondition(synced, creep, creep.maxHp);
  }
}

/** Rounded to what a 32-bit float holds exactly, so that every client has the very number that the server has. */
function onWire(value: number): number {
  return Math.round(value * 256) / 256;
}

function writeCondition(synced: TowerState | CreepState, actor: Actor, maxHp: number): void {
  synced.health = maxHp > 0 ? Math.ceil((actor.hp / maxHp) * FULL_HEALTH) : FULL_HEALTH;
  synced.buffs = actor.buffs.length > 0 ? actor.buffs.map((buff) => buff.kind).join(" ") : "";
  synced.stunned = actor.stunnedUntil > 0;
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

/** Removes what a mirror wrote, as for a lobby. */
export function clearBoard(state: MatchState): void {
  for (const table of [state.towers, state.creeps, state.routes, state.mowers, state.upcoming]) table.clear();
  state.assign({ tick: 0, wave: 0, score: 0, towersBuilt: 0, nextWaveAt: 0, spawning: false, bonus: 0 });
}
