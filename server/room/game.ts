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
import { type Answer, type Order, refuse } from "#shared/sim/orders/order.ts";
import { freeSeat } from "#shared/sim/orders/seats.ts";
import { choose, type Packs, versionOf } from "../packs.ts";
import type { Play } from "../store/matches.ts";
import { Roster } from "./roster.ts";

/** A match is ended at this many orders, which keeps its record within the limit on size. */
const MAX_ORDERS = 120_000;

/** A room's life from lobby to match to result and round again. It knows no sockets, no clock and no store. */
export class Game {
  readonly state = new MatchState();
  readonly roster = new Roster(this.state);
  pack!: Pack;
  play?: Play;
  /** The id of the next match's first tower. */
  nextTower = 1;

  readonly #packs: Packs;
  #mirror?: Mirror;
  #bots: ((match: Match) => void)[] = [];
  /** A seed that the host chose holds for rematches too. */
  #chosenSeed?: number;

  constructor(packs: Packs, setup: Setup) {
    this.#packs = packs;
    this.#openLobby();
    this.configure(setup);
  }

  get match(): Match | undefined {
    return this.play?.match;
  }

  get playing(): boolean {
    return this.match?.world.phase === "playing";
  }

  get setup(): Setup {
    const { pack, map, mode, wallets, listed, locked, hostPaces } = this.state;
    return { pack, map, mode, seed: this.#chosenSeed, wallets, listed, locked, hostPaces };
  }

  /** Throws a `UserError`, with nothing changed, if the pack, map or mode does not exist. */
  configure(setup: Setup): void {
    const { state } = this;
    const { listed = state.listed, locked = state.locked, hostPaces = state.hostPaces } = setup;
    if (!this.match) this.#chooseMatch(setup);
    state.assign({ listed, locked, hostPaces });
  }

  start(): void {
    const { map, mode, seed, wallets, matchId } = this.state;
    const { players } = this.roster;
    players.forEach((player, seat) => (player.seat = seat));
    const match = createMatch(this.pack, {
      map,
      mode,
      seed,
      wallets,
      seats: players.length,
      firstTower: this.nextTower,
    });
    this.#begin({ id: matchId, match, checkpoints: [], names: [], members: new Set(), bots: false, ranked: true });
  }

  /** Goes on with a match from the store, paused. */
  resume(play: Play): void {
    this.#begin(play);
    this.state.assign({ paused: this.playing, pausedBy: "" });
    this.flush();
  }

  /** Goes on from an earlier moment of the match just lost, with whoever is here now. Neither then counts for scores. */
  retry(earlier: { match: Match; checkpoints: Checkpoint[] }): void {
    const lost = this.play!;
    lost.ranked = false;
    const { match } = earlier;
    const staying = this.roster.staying;
    const seatless = staying.filter(({ seat }) => seat === undefined || seat >= match.world.seats.length);
    match.world.seats.forEach(({ taken }, seat) => {
      const isWanted = staying.some((player) => player.seat === seat);
      if (taken !== isWanted) apply(match, seat, { type: isWanted ? "take-seat" : "leave-seat" });
    });
    for (const player of seatless) apply(match, (player.seat = freeSeat(match.world)!), { type: "take-seat" });
    for (const player of this.roster.players) if (player.state.left) this.roster.remove(player);
    this.resume({ ...lost, ...earlier, id: newMatchId(), names: [], members: new Set() });
  }

  rematch(map?: string): void {
    // Checked first, so that a wrong map leaves the result standing.
    if (map !== undefined) choose(this.#packs, { pack: this.state.pack, map });
    const { settings, world } = this.match!;
    this.nextTower = settings.firstTower + world.towersBuilt;
    for (const player of this.roster.players) {
      if (player.state.left) this.roster.remove(player);
      player.seat = undefined;
      player.state.assign({ gold: 0, kills: 0, damage: 0, spent: 0, ready: player.state.bot !== "" });
    }
    this.#openLobby();
    this.#chooseMatch({ map });
  }

  order(seat: number, order: Order): Answer {
    if (!this.match) return refuse("wrong-phase");
    const answer = apply(this.match, seat, order);
    if (this.match.log.length >= MAX_ORDERS) apply(this.match, seat, { type: "end" });
    return answer;
  }

  seatsChanged(): void {
    const { play, roster, state } = this;
    if (!play) return;
    const owners: string[] = [];
    for (const {
      seat,
      id,
      tokenHash,
      state: { name, bot },
    } of roster.players) {
      if (seat === undefined) continue;
      owners[seat] = id;
      play.names[seat] = name;
      if (bot) play.bots = true;
      else play.members.add(tokenHash);
    }
    play.names = Array.from(play.names, (name) => name ?? "");
    this.#mirror!.setOwners(owners);
    this.#bots = roster.staying.flatMap(({ seat, state: { bot } }) =>
      // Beside people a bot leaves the waves to them, unless calling waves is all that it does.
      bot && seat !== undefined ? [seatBot(bot, { seat, seed: state.seed, leads: bot === "idle" })] : [],
    );
  }

  /** A thirtieth of a second has passed. */
  advance(): void {
    const { play, state } = this;
    for (let i = 0; play && this.playing && !state.paused && i < state.speed; i++) {
      for (const bot of this.#bots) bot(play.match);
      stepAndMark(play.match, play.checkpoints);
    }
  }

  /** Brings the synced state up to date, and returns the events since the last time. */
  flush(): GameEvent[] {
    if (!this.playing) this.state.paused = false;
    return this.#mirror?.flush() ?? [];
  }

  #begin(play: Play): void {
    const { pack, settings } = play.match;
    const { map, mode, seed, wallets } = settings;
    this.play = play;
    this.pack = pack;
    this.state.assign({
      matchId: play.id,
      pack: pack.id,
      packVersion: versionOf(pack),
      map,
      mode,
      seed,
      wallets,
      ranked: play.ranked,
    });
    this.#mirror = new Mirror(this.state, play.match);
    this.seatsChanged();
  }

  #chooseMatch(setup: Setup): void {
    const { state } = this;
    // The map and mode stay as they are if the pack does, and if the server still offers them.
    const same = (setup.pack ?? state.pack) === state.pack ? this.#packs.get(state.pack) : undefined;
    const { pack, map, mode } = choose(this.#packs, {
      pack: setup.pack ?? same?.id,
      map: setup.map ?? (same?.maps[state.map] && state.map),
      mode: setup.mode ?? (same?.modes[state.mode] && state.mode),
    });
    this.pack = pack;
    this.#chosenSeed = setup.seed ?? this.#chosenSeed;
    state.assign({ pack: pack.id, packVersion: versionOf(pack), map, mode, lives: pack.modes[mode]!.lives });
    state.assign({ seed: this.#chosenSeed ?? state.seed, wallets: setup.wallets ?? state.wallets });
  }

  #openLobby(): void {
    this.play = this.#mirror = undefined;
    clearBoard(this.state);
    this.state.assign({ matchId: newMatchId(), seed: randomInt(0x1_0000_0000), phase: "lobby", ranked: true });
    this.state.assign({ paused: false, pausedBy: "", speed: 1, speedBy: "" });
  }
}

/** It is the key to a match's replay, so it cannot be guessed. */
function newMatchId(): string {
  return randomBytes(12).toString("base64url");
}
