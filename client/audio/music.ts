import { bufferOf, hertz, layer, type Layer, sound } from "./synth.ts";
import { type Instrument, type Mood, type Note, notesAt, TUNES } from "./tunes.ts";

/** In seconds. */
const FADE = 1.5;

/** Each is rendered at one note, and sped up or slowed down for the others. `level` is in decibels. */
const INSTRUMENTS: Record<Instrument, { note: number; level: number; layers(hz: number, seconds: number): Layer[] }> = {
  lute: {
    note: 57,
    level: -21,
    layers: (hz, seconds) => [layer("round", hz, hz, seconds), layer("brass", hz * 2, hz * 2, 0.25, { gain: 0.35 })],
  },
  flute: {
    note: 74,
    level: -21,
    layers: (hz, seconds) => [
      layer("sine", hz, hz, seconds, { attack: 0.06, held: true }),
      layer("round", hz, hz, seconds, { gain: 0.5, attack: 0.12, held: true, vibrato: [5, 0.006] }),
      layer("noise", hz * 3, hz * 3, 0.15, { gain: 0.05, attack: 0.03 }),
    ],
  },
  bass: { note: 45, level: -22, layers: (hz, seconds) => [layer("round", hz, hz, seconds, { attack: 0.015 })] },
  drum: {
    note: 0,
    level: -23,
    layers: () => [layer("sine", 170, 70, 0.22), layer("noise", 500, 250, 0.05, { gain: 0.3 })],
  },
  tap: {
    note: 0,
    level: -31,
    layers: () => [layer("sine", 380, 290, 0.07), layer("noise", 2400, 1500, 0.06, { gain: 0.5 })],
  },
};

const buffers = new Map<string, AudioBuffer>();

/** One mood's tune, from its fade in to its fade out. Times are on the audio clock. */
export class Music {
  readonly mood: Mood;
  readonly #fader: GainNode;
  #quaver = 0;
  #nextAt: number;

  constructor(mood: Mood, output: AudioNode, now: number) {
    this.mood = mood;
    this.#nextAt = now + 0.2;
    this.#fader = new GainNode(output.context, { gain: 0 });
    this.#fader.gain.setTargetAtTime(1, now, FADE / 3);
    this.#fader.connect(output);
  }

  schedule(now: number, until: number): void {
    const tune = TUNES[this.mood];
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
    const { note, level, layers } = INSTRUMENTS[instrument];
    const rate = hertz(pitch) / hertz(note);
    // Only a breath has to end on time, whatever its pitch. The rounding keeps the buffers few.
    const length = instrument === "flute" ? Math.ceil(seconds * rate * 8) / 8 : seconds;
    const key = `${instrument} ${length}`;
    let buffer = buffers.get(key);
    if (!buffer) buffers.set(key, (buffer = bufferOf(this.#fader.context, layers(hertz(note), length), level)));
    sound(buffer, this.#fader, this.#nextAt, rate, gain * (0.9 + Math.random() * 0.1));
  }
}
