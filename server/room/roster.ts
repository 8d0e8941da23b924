import { createHash } from "node:crypto";
import { MAX_SEATS } from "#shared/content/units.ts";
import type { PlayerView, Profile, Watcher } from "#shared/protocol/mirror/view.ts";
import type { ChatLine } from "#shared/protocol/notices.ts";
import type { Answer, Order } from "#shared/sim/orders/order.ts";
import { RecentMap } from "../recent-map.ts";
import { distinctName } from "./names.ts";
import type { Ticket, Visitor } from "./visitor.ts";

/** A player outlasts any one connection: the token brings the same player back. `id` is the session that first joined. */
export interface Player extends PlayerView {
  readonly tokenHash: string;
  readonly profile: Profile;
  tab?: string;
  /** The answers to its latest commands, by their keys. */
  readonly answers: RecentMap<string, Answer>;
  /** Milliseconds away while others were connected, and how much of that they spent playing on. */
  away: number;
  missed: number;
}

export interface Spectator extends Watcher {
  readonly tokenHash: string;
}

/** More than the burst of requests that can be unanswered when a connection breaks. */
const KEPT_ANSWERS = 64;
/** Of each kind of token that a room remembers. */
const KEPT_TOKENS = 1000;
const KEPT_CHAT = 30;

export const POINTING_NOWHERE = { cursor: "", holdsTower: "", holdsPower: "" };

export function takeSeatAs({ hero }: Player): Order {
  return hero ? { type: "take-seat", hero } : { type: "take-seat" };
}

/** Who is in a room and who has been, and who is its host. */
export class Roster {
  /** In the order that they joined, which is the order in which they become host. */
  players: readonly Player[] = [];
  watchers: readonly Spectator[] = [];
  /** The latest chat. It is never saved. */
  chat: readonly ChatLine[] = [];
  /** The token hashes of those who have played here, have watched, and were kicked. A lock lets the first two back in. */
  readonly played = new RecentMap<string, true>(KEPT_TOKENS);
  readonly watched = new RecentMap<string, true>(KEPT_TOKENS);
  readonly barred = new RecentMap<string, true>(KEPT_TOKENS);
  readonly #code: string;

  constructor(code: string) {
    this.#code = code;
  }

  /** The players who have not given up their seats. */
  get staying(): Player[] {
    return this.players.filter(({ profile }) => !profile.left);
  }

  /** People, that is. A bot keeps no room alive. */
  get connected(): Player[] {
    return this.players.filter(({ profile }) => profile.session !== "");
  }

  get full(): boolean {
    return this.staying.length >= MAX_SEATS;
  }

  withId(id: string): Player | undefined {
    return this.players.find((player) => player.id === id);
  }

  withToken(tokenHash: string): Player | undefined {
    return this.players.find((player) => player.tokenHash === tokenHash);
  }

  /** Which of a person's tokens this room knows them by: one with a seat before any other, and their own first. */
  recognise({ tokenHash, otherHashes = [] }: Ticket): string {
    const hashes = [tokenHash, ...otherHashes];
    const remembered = [this.barred, this.played, this.watched].flatMap((list) =>
      hashes.filter((hash) => list.has(hash)),
    );
    return hashes.find((hash) => this.withToken(hash)) ?? remembered[0] ?? tokenHash;
  }

  inSession(session: string): Player | undefined {
    return this.connected.find(({ profile }) => profile.session === session);
  }

  watcherIn(session: string): Spectator | undefined {
    return this.watchers.find((watcher) => watcher.session === session);
  }

  /** A bot has no token. No token hashes to the empty string, so no one can take its seat over. */
  add({ session, name, tokenHash }: Pick<Visitor, "session" | "name" | "tokenHash">): Player {
    let colour = 0;
    while (this.players.some(({ profile }) => profile.colour === colour)) colour++;
    let id = session;
    while (this.withId(id)) id += "+";
    const person = this.#personOf(tokenHash || id);
    const away = { session: "", connected: false, host: false, left: false, ready: false, bot: "" } as const;
    const profile = { person, name: this.#nameFor(person, name), colour, outfit: "", ...away, ...POINTING_NOWHERE };
    const player: Player = { id, tokenHash, profile, answers: new RecentMap(KEPT_ANSWERS), away: 0, missed: 0 };
    this.players = [...this.players, player];
    if (tokenHash) this.played.set(tokenHash, true);
    return player;
  }

  remove(player: Player): void {
    this.players = this.players.filter((other) => other !== player);
  }

  forgetLeavers(): void {
    this.players = this.staying;
  }

  connect(player: Player, { session, name, tab }: Visitor): void {
    const { profile } = player;
    Object.assign(profile, { name: this.#nameFor(profile.person, name), session, connected: true, left: false });
    player.tab = tab;
    player.away = player.missed = 0;
    this.stopWatching(session);
    if (!this.staying.some((other) => other.profile.host)) this.passHost();
  }

  disconnect({ profile }: Player): void {
    Object.assign(profile, { session: "", connected: false }, POINTING_NOWHERE);
  }

  /** Makes the first connected player host or, failing that, the first who may yet come back. */
  passHost(): void {
    const next = this.connected[0] ?? this.staying.find(({ profile }) => !profile.bot);
    for (const player of this.players) player.profile.host = player === next;
  }

  watch({ session, name, tokenHash }: Visitor): void {
    const person = this.#personOf(tokenHash);
    this.stopWatching(session);
    this.watchers = [...this.watchers, { person, name: this.#nameFor(person, name), session, tokenHash }];
    this.watched.set(tokenHash, true);
  }

  stopWatching(session: string): void {
    if (this.watcherIn(session)) this.watchers = this.watchers.filter((watcher) => watcher.session !== session);
  }

  noteSaid(line: ChatLine): void {
    this.chat = [...this.chat.slice(1 - KEPT_CHAT), line];
  }

  /** With the room's code in it, so that no one can be followed from room to room. */
  #personOf(secret: string): string {
    return createHash("sha256").update(`${this.#code} ${secret}`).digest("base64url").slice(0, 10);
  }

  /** A name stays taken while its bearer is here, has a seat, or has a line in the chat. */
  #nameFor(person: string, wanted: string): string {
    const spoke = this.chat.map(({ from, name }) => ({ person: from, name }));
    const everyone = [...this.players.map(({ profile }) => profile), ...this.watchers, ...spoke];
    return distinctName(
      wanted,
      everyone.filter((other) => other.person !== person).map(({ name }) => name),
    );
  }
}
