// For the size of the encoder's buffer.
import "../../server/server.ts";
import { getMessageBytes, Protocol } from "@colyseus/core";
import { Encoder } from "@colyseus/schema";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { eventMessages } from "#shared/protocol/events.ts";
import { PATCHES_PER_SECOND } from "#shared/protocol/limits.ts";
import { Mirror } from "#shared/protocol/mirror/mirror.ts";
import { type Checkpoint, stepAndMark } from "#shared/record/checkpoints.ts";
import type { Match } from "#shared/sim/match.ts";
import { FILLED, type Scene, startScene } from "./scenes.ts";

export const TICKS_PER_PATCH = TICKS_PER_SECOND / PATCHES_PER_SECOND;

/** A design's work for one room, short of the sockets. */
export interface Design {
  tick(): void;
  /** Returns the bytes to send. */
  publish(): number;
}

/** Returns the bytes to send. */
export function play(design: Design, seconds: number): number {
  let bytes = 0;
  for (let patch = Math.round(seconds * PATCHES_PER_SECOND); patch > 0; patch--) {
    for (let i = 0; i < TICKS_PER_PATCH; i++) design.tick();
    bytes += design.publish();
  }
  return bytes;
}

export function encodePatch(encoder: Encoder): number {
  const { length } = encoder.encode();
  encoder.discardChanges();
  return length;
}

/** The real simulation with its checkpoints, the real mirror and the real encoder, on a scene that has filled. */
export class Pipeline implements Design {
  readonly match: Match;
  readonly #checkpoints: Checkpoint[] = [];
  #patches = 0;
  readonly #mirror = new Mirror();
  readonly #encoder = new Encoder(this.#mirror.state);

  constructor(scene: Scene) {
    this.match = startScene(scene);
    this.publish();
    play(this, FILLED[scene]);
  }

  tick(): void {
    stepAndMark(this.match, this.#checkpoints);
  }

  publish(): number {
    // As a room does, which also writes all its state once a second.
    if (this.#patches++ % PATCHES_PER_SECOND !== 0 && this.#mirror.canWritePlay) this.#mirror.writePlay();
    else this.#mirror.write({ fields: {}, players: [{ id: "player-1", seat: 0, profile: {} }], match: this.match });
    let bytes = encodePatch(this.#encoder);
    for (const [type, packed] of eventMessages(this.#mirror.takeEvents()))
      bytes += getMessageBytes.raw(Protocol.ROOM_DATA, type, packed).length;
    return bytes;
  }
}
