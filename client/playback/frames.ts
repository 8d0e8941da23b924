import { Decoder, Encoder } from "@colyseus/schema";
import { Mirror } from "#shared/protocol/mirror/mirror.ts";
import type { Pace } from "#shared/protocol/mirror/view.ts";
import { MatchState } from "#shared/protocol/state.ts";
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
export class FrameWriter {
  readonly #match: Match;
  readonly #names: string[];
  readonly #mirror = new Mirror();
  readonly #encoder = new Encoder(this.#mirror.state);
  #isFirst = true;

  constructor(match: Match, names: string[]) {
    this.#match = match;
    this.#names = names;
  }

  frame(pace: Partial<Pace> = {}): Frame {
    const match = this.#match;
    const { map, mode, seed, wallets } = match.settings;
    const players = match.world.seats.map(({ taken }, seat) => {
      const name = this.#names[seat] || `Player ${seat + 1}`;
      return { id: String(seat), seat, profile: { name, colour: seat, connected: true, left: !taken } };
    });
    this.#mirror.write({ fields: { pack: match.pack.id, map, mode, seed, wallets, ...pace }, players, match });
    const whole = this.#isFirst;
    const bytes = (whole ? this.#encoder.encodeAll() : this.#encoder.encode()).slice();
    this.#encoder.discardChanges();
    this.#isFirst = false;
    return { whole, bytes, events: this.#mirror.takeEvents() };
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
