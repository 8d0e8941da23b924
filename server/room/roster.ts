import { MAX_SEATS } from "#shared/content/units.ts";
import { type MatchState, PlayerState } from "#shared/protocol/state.ts";
import type { Answer } from "#shared/sim/orders/order.ts";
import type { Visitor } from "./visitor.ts";

/** A player outlasts any one connection: the token brings the same player back. */
export interface Player {
  /** The key in `state.players`: the id of the session that first joined. */
  readonly id: string;
  readonly tokenHash: string;
  readonly state: PlayerState;
  /** In the match, once it has started. */
  seat?: number;
  tab?: string;
  /** The answers to its latest commands, by their keys. */
  readonly answers: Map<string, Answer>;
  /** Milliseconds away while others were connected, and how much of that they spent playing on. */
  away: number;
  missed: number;
}

const MAX_GUESTS = 1000;

/** Who is in a room, and who is its host. */
export class Roster {
  /** The token hashes of those who were kicked. */
  readonly barred = new Set<string>();
  /** Those of the latest spectators, whom a lock lets back in to watch. */
  readonly guests = new Set<string>();
  readonly #state: MatchState;
  /** In the order that they joined, which is the order in which they become host. */
  readonly #players = new Map<string, Player>();
  readonly #spectators = new Set<string>();

  constructor(state: MatchState) {
    this.#state = state;
  }

  get players(): Player[] {
    return [...this.#players.values()];
  }

  /** The players who have not given up their seats. */
  get staying(): Player[] {
    return this.players.filter((player) => !player.state.left);
  }

  /** People, that is. A bot keeps no room alive. */
  get connected(): Player[] {
    return this.players.filter((player) => player.state.session !== "");
  }

  get full(): boolean {
    return this.staying.length >= MAX_SEATS;
  }

  withId(id: string): Player | undefined {
    return this.#players.get(id);
  }

  withToken(tokenHash: string): Player | undefined {
    return this.players.find((player) => player.tokenHash === tokenHash);
  }

  inSession(session: string): Player | undefined {
    return this.connected.find((player) => player.state.session === session);
  }

  add({ session, name, tokenHash }: Pick<Visitor, "session" | "name" | "tokenHash">): Player {
    let colour = 0;
    while (this.players.some((player) => player.state.colour === colour)) colour++;
    let id = session;
    while (this.#players.has(id)) id += "+";
    const player: Player = {
      id,
      tokenHash,
      state: new PlayerState({ name, colour }),
      answers: new Map(),
      away: 0,
      missed: 0,
    };
    this.#players.set(id, player);
    this.#state.players.set(id, player.state);
    return player;
  }

  remove(player: Player): void {
    this.#players.delete(player.id);
    this.#state.players.delete(player.id);
  }

  connect(player: Player, { session, name, tab }: Visitor): void {
    player.state.assign({ name, session, connected: true, left: false });
    player.tab = tab;
    player.away = player.missed = 0;
    if (!this.staying.some((other) => other.state.host)) this.passHost();
  }

  disconnect(player: Player): void {
    player.state.assign({ session: "", connected: false });
  }

  /** Makes the first connected player host or, failing that, the first who may yet come back. */
  passHost(): void {
    const next = this.connected[0] ?? this.staying.find((player) => !player.state.bot);
    for (const player of this.players) player.state.host = player === next;
  }

  remember(guest: string): void {
    this.guests.add(guest);
    if (this.guests.size > MAX_GUESTS) this.guests.delete(this.guests.values().next().value!);
  }

  setWatching(session: string, watching: boolean): void {
    if (watching) this.#spectators.add(session);
    else this.#spectators.delete(session);
    this.#state.spectators = this.#spectators.size;
  }
}
