import type { MapSchema } from "@colyseus/schema";
import { TICKS_PER_SECOND, wholeCoins } from "../../content/units.ts";
import type { GameEvent } from "../../sim/events.ts";
import type { Match } from "../../sim/match.ts";
import { spendable } from "../../sim/orders/wallets.ts";
import { MatchState, PlayerState, WatcherState } from "../state.ts";
import { BoardMirror, clearBoard } from "./board.ts";
import type { PlayerView, RoomView, Watcher } from "./view.ts";

const IN_LOBBY = { phase: "lobby", tick: 0, score: 0, towersBuilt: 0, limit: "" } as const;
const UNSEATED = { gold: 0, kills: 0, damage: 0, spent: 0 };
const NO_WATCHERS: readonly Watcher[] = [];

/** The one writer of synced state, for a room and for a replay. It copies what differs from the plain data it is shown. */
export class Mirror {
  readonly state = new MatchState();
  #board?: BoardMirror;
  #watchers = NO_WATCHERS;
  /** The tick at which the players' kills, damage and spending are next written. */
  #tallyAt = 0;

  readonly #mostNewCreeps: number;

  /** Adding a creep costs many times what changing one does, so a room spreads a flood of them over its patches. */
  constructor(mostNewCreeps = Infinity) {
    this.#mostNewCreeps = mostNewCreeps;
  }

  write({ fields, players, watchers = NO_WATCHERS, match }: RoomView): void {
    if (match !== this.#board?.match) this.#follow(match);
    copy(fields, this.state);
    copy(match ? teamFigures(match) : IN_LOBBY, this.state);
    this.#writePlayers(players, match);
    this.#writeWatchers(watchers);
    this.#board?.setOwners(ownersOf(players));
    this.#board?.write(this.#mostNewCreeps);
  }

  /** What has happened on the board since the last call. */
  takeEvents(): GameEvent[] {
    return this.#board?.takeEvents() ?? [];
  }

  #follow(match?: Match): void {
    clearBoard(this.state);
    this.#board = match && new BoardMirror(this.state, match);
    this.#tallyAt = 0;
  }

  #writePlayers(players: readonly PlayerView[], match?: Match): void {
    const { phase, paused, tick, players: table } = this.state;
    // Damage changes with every hit, and no one needs it that often.
    const tallies = tick >= this.#tallyAt || phase !== "playing" || paused;
    if (tallies) this.#tallyAt = tick + TICKS_PER_SECOND;

    for (const { id, seat, profile } of players) {
      if (!table.has(id)) table.set(id, new PlayerState());
      const synced = table.get(id)!;
      copy(profile, synced);
      if (!match || seat === undefined) {
        copy(UNSEATED, synced);
        continue;
      }
      const { taken, kills, damage, spent } = match.world.seats[seat]!;
      synced.gold = taken ? wholeCoins(spendable(match, seat)) : 0;
      if (tallies) copy({ kills, damage: Math.round(damage), spent: wholeCoins(spent) }, synced);
    }
    if (table.size > players.length) keepOnly(table, new Set(players.map(({ id }) => id)));
  }

  #writeWatchers(watchers: readonly Watcher[]): void {
    if (watchers === this.#watchers) return;
    this.#watchers = watchers;
    const table = this.state.watchers;
    keepOnly(table, new Set(watchers.map(({ session }) => session)));
    for (const { person, name, session } of watchers) {
      if (!table.has(session)) table.set(session, new WatcherState());
      copy({ person, name, session }, table.get(session)!);
    }
    this.state.spectators = watchers.length;
  }
}

function teamFigures({ world, budget }: Match): Partial<MatchState> {
  const { phase, tick, lives, score, towersBuilt } = world;
  return { phase, tick, lives, score: wholeCoins(score), towersBuilt, limit: budget.exceeded ?? "" };
}

/** For each seat, the key of whoever has it. */
function ownersOf(players: readonly PlayerView[]): string[] {
  const owners: string[] = [];
  for (const { id, seat } of players) if (seat !== undefined) owners[seat] = id;
  return owners;
}

/** Comparing first costs far less than a setter of the state that changes nothing. */
function copy<T extends object>(fields: NoInfer<Partial<T>>, synced: T): void {
  for (const key in fields) if (synced[key] !== fields[key]) synced[key] = fields[key]!;
}

function keepOnly(table: MapSchema, keys: Set<string>): void {
  for (const key of Array.from(table.keys())) if (!keys.has(key)) table.delete(key);
}
