import { voiceOf } from "./band.ts";
import { type Note, notesAt, type Tune } from "./score.ts";
import { bufferOf, sound } from "./synth.ts";

/** In seconds. */
const FADE = 1.5;

const buffers = new Map<string, AudioBuffer>();

/** One tune, from its fade in to its fade out. Times are on the audio clock. */
export class Music {
  readonly tune: Tune;
  readonly #fader: GainNode;
  #quaver = 0;
  #nextAt: number;

  constructor(tune: Tune, output: AudioNode, now: number) {
    this.tune = tune;
    this.#nextAt = now + 0.2;
    this.#fader = new GainNode(output.context, { gain: 0 });
    this.#fader.gain.setTargetAtTime(1, now, FADE / 3);
    this.#fader.connect(output);
  }

  schedule(now: number, until: number): void {
    const { tune } = this;
    // After a stall it takes up where it was, and does not play the missed notes at once.
    this.#nextAt = Math.max(this.#nextAt, now);
    for (; this.#nextAt < until; this.#nextAt += tune.quaver)
      for (const note of notesAt(tune, this.#quaver++)) this.#play(note, note.length * tune.quaver);
  }

  fadeOut(now: number): void {
    this.#fader.gain.setTargetAtTime(0, now, FADE / 6);
    setTimeout(() => this.#fader.disconnect(), FADE * 1000);
  }

  #play({ instrument, pitch = 0, gain }: Note, seconds: number): void {
    const { key, level, rate, layers } = voiceOf(instrument, pitch, seconds);
    let buffer = buffers.get(key);
    if (!buffer) buffers.set(key, (buffer = bufferOf(this.#fader.context, layers(), level)));
    sound(buffer, this.#fader, this.#nextAt, rate, gain * (0.9 + Math.random() * 0.1));
  }
}
