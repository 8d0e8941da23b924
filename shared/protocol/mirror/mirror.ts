import type { Variant } from "../../content/schema/pack.ts";
import { TICKS_PER_SECOND, wholeCoins } from "../../content/units.ts";
import type { GameEvent } from "../../sim/events.ts";
import type { Match } from "../../sim/match.ts";
import { towersKept } from "../../sim/orders/purchases.ts";
import { teamSize } from "../../sim/team/income.ts";
import { MatchState, PlanState, PlayerState, WatcherState } from "../state.ts";
import { BoardMirror, clearBoard } from "./board.ts";
import { writeHeroes } from "./heroes.ts";
import { SeatMirror } from "./seats.ts";
import type { Plan, PlayerView, RoomView, Watcher } from "./view.ts";
import { copy, copyList, keepOnly, ListMirror, rowIn } from "./writing.ts";

const IN_LOBBY = { phase: "lobby", tick: 0, score: 0, towersBuilt: 0, limit: "", teamSize: 1, tooLate: false } as const;
const UNSEATED = { gold: 0, kills: 0, damage: 0, spent: 0, standing: "", seat: -1 } as const;

/** The one writer of synced state, for a room and for a replay. It copies what differs from the plain data it is shown. */
export class Mirror {
  readonly state = new MatchState();
  readonly #watchers = new ListMirror(this.state.watchers, WatcherState, ({ person, name, session }: Watcher) => [
    session,
    { person, name, session },
  ]);
  readonly #plans = new ListMirror(this.state.plans, PlanState, ({ id, ...fields }: Plan) => [id, fields]);
  #board?: BoardMirror;
  #variant?: Variant;
  #seats: SeatMirror[] = [];
  /** The length of the log at the last `write`. */
  #orders = 0;
  /** The tick at which the players' kills, damage and spending are next written. */
  #tallyAt = 0;

  readonly #mostNewCreeps: number;

  /** Adding a creep costs many times what changing one does, so a room spreads a flood of them over its patches. */
  constructor(mostNewCreeps = Infinity) {
    this.#mostNewCreeps = mostNewCreeps;
  }

  write({ fields, players, watchers, plans, match, variant = match?.pack.variant }: RoomView): void {
    if (match !== this.#board?.match) this.#follow(match);
    copy({ ...fields, ...(!match && IN_LOBBY), spectators: watchers?.length ?? 0 }, this.state);
    this.#writeVariant(variant);
    writeHeroes(this.state, players, match);
    this.#writePlayers(players, match);
    this.#watchers.write(watchers);
    this.#plans.write(plans);
    this.#board?.setOwners(ownersOf(players));
    this.#orders = match?.log.length ?? 0;
    this.writePlay();
  }

  /** Whether no order has changed the match since the last `write`, and it is still on. */
  get canWritePlay(): boolean {
    const match = this.#board?.match;
    return match?.log.length === this.#orders && match.world.phase === "playing";
  }

  /** The part of `write` for what the passing of time changes, and for where players point. Most patches need no more. */
  writePlay(): void {
    if (!this.#board) return;
    const { state } = this;
    const { match } = this.#board;
    const { phase, tick } = match.world;
    writeTeamFigures(state, match);
    // Damage changes with every hit, and no one needs it that often.
    const withTallies = tick >= this.#tallyAt || phase !== "playing" || state.paused;
    if (withTallies) this.#tallyAt = tick + TICKS_PER_SECOND;
    for (const seat of this.#seats) seat.write(withTallies);
    this.#board.write(this.#mostNewCreeps);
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

  #writeVariant(variant?: Variant): void {
    if (variant === this.#variant) return;
    this.#variant = variant;
    const { stage = "", daily = "", sharedMap = "", challenge = false, twists = [] } = variant ?? {};
    copy({ stage, daily, sharedMap, challenge }, this.state);
    copyList(twists, this.state.twists);
  }

  #writePlayers(players: readonly PlayerView[], match?: Match): void {
    const { players: table, heroes } = this.state;
    this.#seats = [];
    for (const { id, seat, profile } of players) {
      const synced = rowIn(table, id, PlayerState);
      copy(profile, synced);
      if (!match || seat === undefined) {
        copy(UNSEATED, synced);
        continue;
      }
      synced.seat = seat;
      this.#seats.push(new SeatMirror(match, seat, profile, synced, heroes.get(id)));
    }
    if (table.size > players.length)
      keepOnly(
        table,
        players.map(({ id }) => id),
      );
  }
}

function writeTeamFigures(state: MatchState, { world, budget }: Match): void {
  state.phase = world.phase;
  state.tick = world.tick;
  state.lives = world.lives;
  state.score = wholeCoins(world.score);
  state.towersBuilt = towersKept(world);
  state.limit = budget.exceeded ?? "";
  state.teamSize = teamSize(world);
  state.tooLate = !!world.team?.tooLate;
}

/** For each seat, the key of whoever has it. */
function ownersOf(players: readonly PlayerView[]): string[] {
  const owners: string[] = [];
  for (const { id, seat } of players) if (seat !== undefined) owners[seat] = id;
  return owners;
}
