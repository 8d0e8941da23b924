import { randomBytes, randomInt } from "node:crypto";
import { seatBot } from "#shared/bots/index.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Setup } from "#shared/protocol/messages.ts";
import { clearBoard, Mirror } from "#shared/protocol/mirror.ts";
import { MatchState } from "#shared/protocol/state.ts";
import { type Checkpoint, stepAndMark } from "#shared/record/checkpoints.ts";
import { apply } from "#shared/sim/apply.ts";
import { createMatch } from "#shared/sim/create.ts";
import type { GameEvent } from "#shared/sim/events.ts";
import type { Match } from "#shared/sim/match.ts";
import { type Answer, type Order, refuse } from "#shared/sim/orders.ts";
import { choose, type Packs } from "../packs.ts";
import { Roster } from "./roster.ts";

/** A room's life from lobby to match to result and round again. It knows no sockets and no clock. */
export class Game {
  readonly state = new MatchState();
  readonly roster = new Roster(this.state);
  pack!: Pack;
  match?: Match;
  checkpoints: Checkpoint[] = [];

  readonly #packs: Packs;
  #mirror?: Mirror;
  #bots: ((match: Match) => void)[] = [];
  /** A seed that the host chose holds for rematches too. */
  #chosenSeed?: number;
  #nextTower = 1;

  constructor(packs: Packs, setup: Setup) {
    this.#packs = packs;
    this.#openLobby();
    this.configure(setup);
  }

  get playing(): boolean {
    return this.match?.world.phase === "playing";
  }

  /** Throws a `UserError`, with nothing changed, if the pack, map or mode does not exist. */
  configure(setup: Setup): void {
    const { state } = this;
    const { listed = state.listed, locked = state.locked, hostPaces = state.hostPaces } = setup;
    if (!this.match) this.#chooseMatch(setup);
    state.assign({ listed, locked, hostPaces });
  }

  #chooseMatch(setup: Setup): void {
    const { state } = this;
    const kept = state.pack && (setup.pack ?? state.pack) === state.pack ? state : undefined;
    const { pack, map, mode } = choose(this.#packs, {
      pack: setup.pack ?? kept?.pack,
      map: setup.map ?? kept?.map,
      mode: setup.mode ?? kept?.mode,
    });
    this.pack = pack;
    this.#chosenSeed = setup.seed ?? this.#chosenSeed;
    state.assign({ pack: pack.id, map, mode, lives: pack.modes[mode]!.lives });
    state.seed = this.#chosenSeed ?? state.seed;
    state.wallets = setup.wallets ?? state.wallets;
  }

  start(): void {
    const { map, mode, seed, wallets } = this.state;
    const { players } = this.roster;
    players.forEach((player, seat) => (player.seat = seat));
    this.match = createMatch(this.pack, {
      map,
      mode,
      seed,
      wallets,
      seats: players.length,
      firstTower: this.#nextTower,
    });
    this.#mirror = new Mirror(this.state, this.match);
    this.seatsChanged();
  }

  rematch(map?: string): void {
    // Checked first, so that a wrong map leaves the result standing.
    if (map !== undefined) choose(this.#packs, { pack: this.state.pack, map });
    this.#nextTower += this.match?.world.towersBuilt ?? 0;
    for (const player of this.roster.players) {
      if (player.state.left) this.roster.remove(player);
      player.seat = undefined;
      player.state.assign({ gold: 0, kills: 0, damage: 0, spent: 0, ready: player.state.bot !== "" });
    }
    this.#openLobby();
    this.configure({ map });
  }

  order(seat: number, order: Order): Answer {
    return this.match ? apply(this.match, seat, order) : refuse("wrong-phase");
  }

  seatsChanged(): void {
    const owners: string[] = [];
    for (const { seat, id } of this.roster.players) if (seat !== undefined) owners[seat] = id;
    this.#mirror?.setOwners(owners);
    this.#bots = this.roster.staying.flatMap(({ seat, state: { bot } }) =>
      // Beside people a bot leaves the waves to them, unless calling waves is all that it does.
      bot && seat !== undefined ? [seatBot(bot, { seat, seed: this.state.seed, leads: bot === "idle" })] : [],
    );
  }

  /** A thirtieth of a second has passed. */
  advance(): void {
    const { match, state } = this;
    for (let i = 0; match && this.playing && !state.paused && i < state.speed; i++) {
      for (const bot of this.#bots) bot(match);
      stepAndMark(match, this.checkpoints);
    }
  }

  /** Brings the synced state up to date, and returns the events since the last time. */
  flush(): GameEvent[] {
    if (!this.playing) this.state.paused = false;
    return this.#mirror?.flush() ?? [];
  }

  #openLobby(): void {
    this.match = this.#mirror = undefined;
    this.checkpoints = [];
    clearBoard(this.state);
    this.state.assign({
      matchId: randomBytes(12).toString("base64url"),
      seed: randomInt(0x1_0000_0000),
      phase: "lobby",
      paused: false,
      speed: 1,
      pausedBy: "",
      speedBy: "",
    });
  }
}
