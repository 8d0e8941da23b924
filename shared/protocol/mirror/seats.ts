import { wholeCoins } from "../../content/units.ts";
import { heroOf } from "../../sim/heroes/heroes.ts";
import type { Match } from "../../sim/match.ts";
import { spendable } from "../../sim/orders/wallets.ts";
import type { HeroState, PlayerState } from "../state.ts";
import type { Profile } from "./view.ts";
import { copy, copyList } from "./writing.ts";

/** What play changes of one player and their hero. It keeps what it wrote, as reading the state costs far more. */
export class SeatMirror {
  readonly #match: Match;
  readonly #seat: number;
  readonly #profile: Partial<Profile>;
  readonly #player: PlayerState;
  readonly #hero?: HeroState;
  #gold = -1;
  #standing?: PlayerState["standing"];
  #rank = -1;
  #cursor?: string;
  #holdsTower?: string;
  #holdsPower?: string;
  /** The simulation replaces these lists when they change. */
  #readyAt?: number[];
  #offer?: string[];
  #boons?: string[];

  constructor(match: Match, seat: number, profile: Partial<Profile>, player: PlayerState, hero?: HeroState) {
    this.#match = match;
    this.#seat = seat;
    this.#profile = profile;
    this.#player = player;
    this.#hero = hero;
  }

  write(withTallies: boolean): void {
    const { taken, kills, damage, spent, standing } = this.#match.world.seats[this.#seat]!;
    const gold = taken ? wholeCoins(spendable(this.#match, this.#seat)) : 0;
    const status = taken ? (standing?.status ?? "counts") : "";
    if (gold !== this.#gold) this.#player.gold = this.#gold = gold;
    if (status !== this.#standing) this.#player.standing = this.#standing = status;
    if (withTallies) copy({ kills, damage: Math.round(damage), spent: wholeCoins(spent) }, this.#player);
    this.#writePointer();
    if (this.#hero) this.#writeHero(this.#hero);
  }

  #writePointer(): void {
    const { cursor = "", holdsTower = "", holdsPower = "" } = this.#profile;
    if (cursor !== this.#cursor) this.#player.cursor = this.#cursor = cursor;
    if (holdsTower !== this.#holdsTower) this.#player.holdsTower = this.#holdsTower = holdsTower;
    if (holdsPower !== this.#holdsPower) this.#player.holdsPower = this.#holdsPower = holdsPower;
  }

  #writeHero(synced: HeroState): void {
    const { world, tables } = this.#match;
    const { kind, readyAt, offer, boons } = world.seats[this.#seat]!.hero!;
    const { rank } = heroOf(this.#match, this.#seat)!;
    if (rank !== this.#rank) synced.rank = this.#rank = rank;
    if (offer !== this.#offer) copyList((this.#offer = offer), synced.offer);
    if (boons !== this.#boons) copyList((this.#boons = boons), synced.boons);
    if (readyAt === this.#readyAt) return;
    this.#readyAt = readyAt;
    tables.heroes.get(kind)!.powers.forEach((power, slot) => {
      if (synced.powers.get(power) !== readyAt[slot]) synced.powers.set(power, readyAt[slot]!);
    });
  }
}
