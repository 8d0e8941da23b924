import type { Point } from "#shared/math/geometry.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import type { GameEvent } from "#shared/sim/events.ts";
import type { FeedListener } from "./feed.ts";
import type { MatchView } from "./match-view.ts";

/** Seconds for which a build, an upgrade or a power is worth a look. */
const DWELL = 3;

/** Where one player is at work: where they have just built or cast, and otherwise at their hero. */
export class Whereabouts implements FeedListener {
  readonly #key: string;
  readonly #now: () => number;
  #seat = -1;
  #hero = 0;
  /** Of their towers, by key. */
  #levels?: Map<string, number>;
  /** The last thing that they did. It is not given up for the next until it has had its look. */
  #deed?: { placeIn(view: MatchView): Point | undefined; until: number };

  constructor(key: string, now: () => number) {
    this.#key = key;
    this.#now = now;
  }

  patched({ players, heroes, towers }: MatchState): void {
    this.#seat = players.get(this.#key)?.seat ?? -1;
    this.#hero = Number(heroes.get(this.#key)?.fighter);
    const before = this.#levels;
    this.#levels = new Map();
    for (const [key, { owner, level, x, y }] of towers) {
      if (owner !== this.#key) continue;
      this.#levels.set(key, level);
      if (before && level > (before.get(key) ?? 0)) this.#note((view) => view.centreOf({ x, y }));
    }
  }

  happened(events: GameEvent[]): void {
    for (const event of events)
      if (event.type === "cast" && event.seat === this.#seat) this.#note((view) => view.orient(event));
  }

  /** On the board. Without a hero on it, they stay where they last did something, or at their newest tower. */
  placeIn(view: MatchView): Point | undefined {
    const deed = this.#deed?.placeIn(view);
    if (this.#deed && this.#now() < this.#deed.until) return deed;
    const hero = view.fighters.get(this.#hero);
    if (hero && !hero.hasFallen) return hero;
    return deed ?? view.towers.get(Number([...(this.#levels?.keys() ?? [])].at(-1)));
  }

  #note(placeIn: (view: MatchView) => Point): void {
    if (this.#now() >= (this.#deed?.until ?? 0)) this.#deed = { placeIn, until: this.#now() + DWELL };
  }
}
