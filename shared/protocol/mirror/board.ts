import { cellOf, wholeCoins } from "../../content/units.ts";
import type { GameEvent } from "../../sim/events.ts";
import { type Match, type Observer, specOf } from "../../sim/match.ts";
import type { Route } from "../../sim/space/trajectory.ts";
import { earlyBonus, isSpawning } from "../../sim/systems/waves.ts";
import { onOpenFronts } from "../../sim/team/fronts.ts";
import { seatShare } from "../../sim/team/income.ts";
import {
  type Creep,
  type Fighter,
  NEVER,
  type Purchase,
  type Tower,
  type Trap,
  type WaveGroup,
  type Zone,
} from "../../sim/world.ts";
import { encodePoint, encodeRoute } from "../routes.ts";
import { type MatchState, PurchaseState, TowerState, TrapState, ZoneState } from "../state.ts";
import { CreepsMirror } from "./creeps.ts";
import { writeFighter } from "./heroes.ts";
import { buffsOf, copy, ListMirror, shareOf, stacksOf, writeTable } from "./writing.ts";

/** The mirror's part for waves, routes and all that is on the board. It hears what changes, and `write` touches only that. */
export class BoardMirror implements Observer {
  readonly match: Match;
  readonly #state: MatchState;
  /** The key in `state.players` of whoever has each seat. */
  #owners: readonly string[] = [];
  readonly #towers = new Set<Tower>();
  readonly #fighters = new Set<number>();
  readonly #zones: ListMirror<Zone, ZoneState>;
  readonly #traps: ListMirror<Trap, TrapState>;
  readonly #purchases: ListMirror<Purchase, PurchaseState>;
  readonly #creeps: CreepsMirror;
  readonly #events: GameEvent[] = [];
  /** The lists last written. The simulation replaces them when they change. */
  #upcoming?: WaveGroup[];
  #routes?: Route[];
  #teamSize = 0;

  constructor(state: MatchState, match: Match) {
    this.#state = state;
    this.match = match;
    this.#creeps = new CreepsMirror(state.creeps, match);
    this.#zones = new ListMirror(state.zones, ZoneState, ({ id, source, x, y, radius, until }: Zone) => [
      String(id),
      { power: source.power, owner: this.#owners[source.seat] ?? "", x, y, radius: Math.round(radius), until },
    ]);
    this.#traps = new ListMirror(state.traps, TrapState, ({ id, source, x, y }: Trap) => [
      String(id),
      { tower: String(source.tower), x, y },
    ]);
    this.#purchases = new ListMirror(state.purchases, PurchaseState, (purchase: Purchase) => {
      const { number, tower, spec, payer, drawn, until } = purchase;
      const [{ level }, coins] = [match.tables.specs[spec]!, coinsIn(drawn)];
      return [String(number), { tower: String(tower), level, payer: this.#owners[payer] ?? "", coins, until }];
    });
    match.observer = this;
    match.world.creeps.forEach((creep) => this.creepChanged(creep));
    this.#defendersChanged();
  }

  setOwners(owners: readonly string[]): void {
    if (owners.join() === this.#owners.join()) return;
    this.#owners = owners;
    this.#defendersChanged();
  }

  #defendersChanged(): void {
    for (const tower of this.match.world.towers) this.towerChanged(tower);
    for (const fighter of this.match.fighters.values()) this.fighterChanged(fighter);
  }

  creepChanged(creep: Creep): void {
    this.#creeps.changed(creep);
  }

  towerChanged(tower: Tower): void {
    this.#towers.add(tower);
  }

  fighterChanged({ id }: Fighter): void {
    this.#fighters.add(id);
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
    this.#creeps.write(mostNew);
    for (const id of this.#fighters) writeFighter(this.#state, this.match, id, this.#owners);
    this.#zones.write(this.match.world.zones);
    this.#traps.write(this.match.world.traps);
    this.#purchases.write(this.match.world.purchases);
    // Clearing even an empty set makes a new table for it.
    if (this.#fighters.size > 0) this.#fighters.clear();
    if (this.#towers.size > 0) this.#towers.clear();
  }

  #writeWaves(): void {
    const state = this.#state;
    const { world } = this.match;
    if (state.wave !== world.wave) state.calledBy = this.#owners[callerOf(this.match) ?? -1] ?? "";
    state.wave = world.wave;
    state.nextWaveAt = orZero(world.nextWaveAt);
    state.spawning = isSpawning(world);
    state.bonus = wholeCoins(seatShare(this.match, earlyBonus(this.match)));
    if (this.#upcoming === world.upcoming && this.#teamSize === state.teamSize) return;
    this.#upcoming = world.upcoming;
    this.#teamSize = state.teamSize;
    state.upcoming.clear();
    for (const { creep, count } of onOpenFronts(this.match, world.upcoming).groups)
      state.upcoming.set(creep, (state.upcoming.get(creep) ?? 0) + count);
  }

  #writeMap(): void {
    const state = this.#state;
    const { routes, mowers, entries } = this.match.world;
    if (this.match.map.mowers) {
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
    synced.spent = coinsIn(tower.paid);
    synced.kills = tower.kills;
    synced.branch = spec.branch ?? "";
    synced.rank = tower.rank;
    synced.range = Math.round(Math.min(tower.range, 0xffff));
    synced.beam = spec.weapon?.kind === "beam" ? tower.target : 0;
    synced.health = shareOf(tower.hp, spec.hp);
    synced.buffs = buffsOf(tower.buffs);
    synced.stunned = tower.stunnedUntil > 0;
    copy(
      {
        rally: tower.rally && encodePoint(tower.rally),
        counts: tower.counts?.join(" "),
        stacks: stacksOf(tower),
        prefers: tower.prefers,
      },
      synced,
    );
  }
}

/** The seat that called the latest wave, if one did. */
function callerOf({ log, world }: Match): number | undefined {
  const call = log.findLast(({ order }) => order.type === "next-wave");
  return call?.order.type === "next-wave" && call.order.wave === world.wave && !call.order.byRoom
    ? call.seat
    : undefined;
}

function coinsIn(parts: readonly number[]): number {
  return wholeCoins(parts.reduce((sum, part) => sum + part, 0));
}

function orZero(tick: number): number {
  return tick === NEVER ? 0 : tick;
}

/** Removes what a `BoardMirror` wrote. */
export function clearBoard(state: MatchState): void {
  const { towers, creeps, fighters, zones, traps, purchases, routes, mowers, upcoming } = state;
  for (const table of [towers, creeps, fighters, zones, traps, purchases, routes, mowers, upcoming]) table.clear();
  state.assign({ wave: 0, calledBy: "", nextWaveAt: 0, spawning: false, bonus: 0 });
}
