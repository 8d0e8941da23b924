import { randomBytes, randomInt } from "node:crypto";
import { seatBot } from "#shared/bots/index.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import type { Setup } from "#shared/protocol/messages.ts";
import type { MatchChoice, Pace, RoomOptions, RoomView } from "#shared/protocol/mirror/view.ts";
import { stepAndMark } from "#shared/record/checkpoints.ts";
import { apply } from "#shared/sim/apply.ts";
import { createMatch } from "#shared/sim/create.ts";
import { leastPicked } from "#shared/sim/heroes/heroes.ts";
import type { Match } from "#shared/sim/match.ts";
import { type Answer, type Order, refuse } from "#shared/sim/orders/order.ts";
import { UserError } from "../errors.ts";
import { type Packs, versionOf } from "../packs.ts";
import { isRanked, type Play } from "../store/matches.ts";
import { chooseVariant, type SharedMap, type VariantChosen, type Wish } from "../variants.ts";
import { noOneYet, notePlayers } from "./credits.ts";
import { isStillOpen, Plans } from "./plans.ts";
import { type Earlier, reseat } from "./retry.ts";
import { Roster } from "./roster.ts";
import { revised, setupOf } from "./wishes.ts";

/** A match is ended at this many orders, which keeps its record within the limit on size. */
const MAX_ORDERS = 120_000;

/** A room's life from lobby to match to result and round again, as plain data. It knows no socket, clock or store. */
export class Game {
  readonly code: string;
  readonly roster: Roster;
  readonly options: RoomOptions = {
    listed: false,
    locked: false,
    hostPaces: false,
    autoWaves: false,
    hostCalls: false,
  };
  readonly plans = new Plans();
  pace = steadyPace();
  choice: MatchChoice = { ...freshMatch(), pack: "", packVersion: "", map: "", mode: "", wallets: "separate" };
  /** As it is played: a variant, if the room has a stage, a twist or the like. */
  pack!: Pack;
  play?: Play;
  /** The id of the next match's first tower. */
  nextTower = 1;

  readonly #packs: Packs;
  #bots: ((match: Match) => void)[] = [];
  /** A seed that the host chose holds for rematches too. */
  #chosenSeed?: number;
  #wish: Wish = {};

  constructor(code: string, packs: Packs, setup: Setup, sharedMap?: SharedMap) {
    this.code = code;
    this.roster = new Roster(code);
    this.#packs = packs;
    this.configure(setup, sharedMap);
  }

  get match(): Match | undefined {
    return this.play?.match;
  }

  get playing(): boolean {
    return this.match?.world.phase === "playing";
  }

  /** Whether time passes in the match. */
  get running(): boolean {
    return this.playing && !this.pace.paused;
  }

  get setup(): Setup {
    return {
      ...setupOf(this.#wish),
      seed: this.#wish.daily ? undefined : this.#chosenSeed,
      wallets: this.choice.wallets,
      ...this.options,
    };
  }

  /** All that a mirror needs to know of it. */
  get view(): RoomView {
    const { choice, options, pace, play, roster } = this;
    const paused = this.playing && pace.paused;
    const standing = play ? { ranked: isRanked(play) } : { ranked: true, lives: this.pack.modes[choice.mode]!.lives };
    const fields = { ...choice, ...options, ...pace, paused, ...standing };
    const { players, watchers } = roster;
    return { fields, players, watchers, plans: this.plans.list, variant: this.pack.variant, match: play?.match };
  }

  /** Throws a `UserError`, with nothing changed, if it cannot be played. `sharedMap` is the one that `setup` names. */
  configure(setup: Setup, sharedMap?: SharedMap): void {
    const { options } = this;
    if (!this.match) this.#adopt(this.#choose(setup, sharedMap), setup);
    for (const name of Object.keys(options) as (keyof RoomOptions)[]) options[name] = setup[name] ?? options[name];
    if (setup.hostCalls !== undefined) this.seatsChanged();
  }

  start(): void {
    const { map, mode, seed, wallets, matchId } = this.choice;
    const { players } = this.roster;
    players.forEach((player, seat) => (player.seat = seat));
    const settings = { map, mode, seed, wallets, seats: players.length, firstTower: this.nextTower };
    const heroes = players.flatMap(({ hero }) => hero ?? []);
    const match = createMatch(this.pack, heroes.length > 0 ? { ...settings, heroes } : settings);
    this.#begin({ id: matchId, match, checkpoints: [], ...noOneYet(), ranked: true });
  }

  /** Goes on with a match from the store, paused. */
  resume(play: Play): void {
    this.#begin(play);
    this.pause();
  }

  /** With no name, the room has paused itself. */
  pause(paused = true, name = ""): void {
    this.pace = { ...this.pace, paused, pausedBy: name };
  }

  /** Goes on from an earlier moment of the match just lost, with whoever is here now. Neither then counts for scores. */
  retry(earlier: Earlier): void {
    const lost = this.play!;
    lost.ranked = false;
    this.roster.forgetLeavers();
    reseat(earlier.match, this.roster.players);
    this.resume({ ...lost, ...earlier, id: freshMatch().matchId, ...noOneYet() });
  }

  rematch(setup: Setup = {}): void {
    // Chosen first, so that a wrong map or stage leaves the result standing.
    const chosen = this.#choose(setup);
    const { settings, world } = this.match!;
    this.nextTower = settings.firstTower + world.towersBuilt;
    this.roster.forgetLeavers();
    for (const player of this.roster.players) {
      player.seat = player.isLate = undefined;
      player.profile.ready = player.profile.bot !== "";
    }
    this.play = undefined;
    this.plans.keep(() => false);
    this.pace = steadyPace();
    this.choice = { ...this.choice, ...freshMatch() };
    this.#adopt(chosen, setup);
  }

  order(seat: number, order: Order): Answer {
    if (!this.match) return refuse("wrong-phase");
    const answer = apply(this.match, seat, order);
    if (answer.ok) this.#afterOrders(this.play!);
    return answer;
  }

  /** Gives each player without a hero of this pack one that no one else has. */
  settleHeroes(): void {
    const { players, staying } = this.roster;
    const tables = tablesOf(this.pack);
    for (const player of players) if (!tables.heroes.has(player.hero ?? "")) player.hero = undefined;
    for (const player of players)
      player.hero ??= leastPicked(
        tables,
        staying.map(({ hero }) => hero),
      );
  }

  /** Notes who has each seat, and seats the bots. A match that is over keeps the names that it ended with. */
  seatsChanged(): void {
    const { play, roster, choice, options } = this;
    if (!play || (!this.playing && play.names.length > 0)) return;
    notePlayers(play, roster);
    this.#bots = roster.staying.flatMap(({ seat, profile: { bot } }) =>
      // Beside people a bot leaves the waves to them, unless calling waves is all that it does.
      bot && seat !== undefined
        ? [seatBot(bot, { seat, seed: choice.seed, leads: bot === "idle" && !options.hostCalls })]
        : [],
    );
  }

  /** Plays one tick of the match, if it is running. */
  advance(): void {
    if (!this.running) return;
    const { match, checkpoints } = this.play!;
    const { length } = match.log;
    for (const bot of this.#bots) bot(match);
    if (this.options.autoWaves) callIfClear(match);
    if (match.log.length > length) this.#afterOrders(this.play!);
    stepAndMark(match, checkpoints);
    if (this.plans.list.length > 0) this.#dropStalePlans(match);
  }

  #afterOrders(play: Play): void {
    const { match } = play;
    notePlayers(play, this.roster);
    this.#dropStalePlans(match);
    if (match.log.length < MAX_ORDERS) return;
    const seat = match.world.seats.findIndex(({ taken }) => taken);
    apply(match, seat, { type: "end" });
  }

  #dropStalePlans(match: Match): void {
    this.plans.keep((plan) => isStillOpen(match, plan) && this.roster.withId(plan.owner)?.profile.left === false);
  }

  #begin(play: Play): void {
    const { pack, settings } = play.match;
    const { map, mode, seed, wallets } = settings;
    this.play = play;
    this.pack = pack;
    this.plans.keep(() => false);
    this.choice = { matchId: play.id, pack: pack.id, packVersion: versionOf(pack), map, mode, seed, wallets };
    this.seatsChanged();
  }

  #choose(setup: Setup, sharedMap?: SharedMap): VariantChosen & { wish: Wish } {
    const wish = revised(this.#packs, this.#wish, setup, sharedMap);
    const chosen = chooseVariant(this.#packs, wish);
    if (chosen.seed !== undefined && (setup.seed ?? chosen.seed) !== chosen.seed) {
      throw new UserError(`The daily challenge has the seed ${chosen.seed}, not ${setup.seed}.`, 2);
    }
    return { ...chosen, wish };
  }

  #adopt({ offered, pack, map, mode, seed: ofTheDay, wish }: VariantChosen & { wish: Wish }, setup: Setup): void {
    const { matchId, seed: seedBefore, wallets } = this.choice;
    const drawnSeed = this.#wish.daily ? freshMatch().seed : seedBefore;
    // A default is kept by name, in case the server has another by the time that the room is reopened.
    this.#wish = { ...wish, pack: offered.id, ...(!wish.stage && !wish.daily && { mode }) };
    if (!wish.stage && !wish.daily && !wish.sharedMap) this.#wish.map = map;
    this.pack = pack;
    this.settleHeroes();
    if (ofTheDay === undefined) this.#chosenSeed = setup.seed ?? this.#chosenSeed;
    this.choice = {
      matchId,
      pack: pack.id,
      // A variant is stored only once its match starts, and until then another process could not find it by its version.
      packVersion: versionOf(offered),
      map,
      mode,
      seed: ofTheDay ?? this.#chosenSeed ?? drawnSeed,
      wallets: setup.wallets ?? wallets,
    };
  }
}

/** Wave 1 waits for a player, so that the team can build first. */
function callIfClear(match: Match): void {
  const { wave, waves, upcoming, seats } = match.world;
  if (wave === 0 || waves.length > 0 || upcoming.length === 0) return;
  const anySeat = seats.findIndex(({ taken }) => taken);
  apply(match, anySeat, { type: "next-wave", wave: wave + 1, byRoom: true });
}

function steadyPace(): Pace {
  return { paused: false, pausedBy: "", speed: 1, speedBy: "" };
}

/** The id is the key to a match's replay, so it cannot be guessed. */
function freshMatch(): { matchId: string; seed: number } {
  return { matchId: randomBytes(12).toString("base64url"), seed: randomInt(0x1_0000_0000) };
}
