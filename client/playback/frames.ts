import { Decoder, Encoder } from "@colyseus/schema";
import { Mirror } from "#shared/protocol/mirror.ts";
import { MatchState, PlayerState } from "#shared/protocol/state.ts";
import type { GameEvent } from "#shared/sim/events.ts";
import type { Match } from "#shared/sim/match.ts";

/** A match that runs in a worker reaches the page as a room's does: through a mirror, as patches and events. */
export interface Frame {
  /** Whether it is a whole state, not a patch. */
  whole: boolean;
  bytes: Uint8Array;
  events: GameEvent[];
}

/** The worker's end. */
export class Projector {
  readonly state: MatchState;
  readonly #match: Match;
  readonly #names: string[];
  readonly #mirror: Mirror;
  readonly #encoder: Encoder<MatchState>;
  #isFirst = true;

  constructor(match: Match, names: string[]) {
    const { map, mode, seed, wallets } = match.settings;
    this.state = new MatchState({ pack: match.pack.id, map, mode, seed, wallets });
    this.#match = match;
    this.#names = names;
    this.#encoder = new Encoder(this.state);
    this.#mirror = new Mirror(this.state, match);
  }

  frame(): Frame {
    this.#seatPlayers();
    const events = this.#mirror.flush();
    const whole = this.#isFirst;
    const bytes = (whole ? this.#encoder.encodeAll() : this.#encoder.encode()).slice();
    this.#encoder.discardChanges();
    this.#isFirst = false;
    return { whole, bytes, events };
  }

  #seatPlayers(): void {
    const { players } = this.state;
    const { seats } = this.#match.world;
    if (players.size < seats.length) this.#mirror.setOwners(seats.map((_, seat) => String(seat)));
    seats.forEach(({ taken }, seat) => {
      const name = this.#names[seat] || `Player ${seat + 1}`;
      if (!players.has(String(seat)))
        players.set(String(seat), new PlayerState({ name, colour: seat, connected: true }));
      players.get(String(seat))!.left = !taken;
    });
  }
}

/** The page's end. It returns the state as of each frame. */
export function frameReader(): (frame: Frame) => MatchState {
  let decoder: Decoder<MatchState>;
  return ({ whole, bytes }) => {
    if (whole) decoder = new Decoder(new MatchState());
    if (bytes.length > 0) decoder.decode(bytes);
    return decoder.state;
  };
}
