import { hertz, layer, type Layer } from "./synth.ts";

/** The instruments of the music. Each is rendered at one note, and sped up or slowed down for the others. */
interface Player {
  note: number;
  /** In decibels. */
  level: number;
  /** Blown or bowed, and so it has to end on time, whatever its pitch. */
  isHeld?: boolean;
  layers(hz: number, seconds: number): Layer[];
}

const BAND = {
  lute: {
    note: 57,
    level: -21,
    layers: (hz, seconds) => [layer("round", hz, hz, seconds), layer("brass", hz * 2, hz * 2, 0.25, { gain: 0.35 })],
  },
  flute: {
    note: 74,
    isHeld: true,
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
  fiddle: {
    note: 74,
    level: -22,
    isHeld: true,
    layers: (hz, seconds) => [
      layer("brass", hz, hz, seconds, { gain: 0.5, attack: 0.05, held: true, vibrato: [6, 0.005] }),
      layer("round", hz, hz, seconds, { attack: 0.03, held: true, vibrato: [6, 0.005] }),
    ],
  },
  shawm: {
    note: 72,
    level: -22,
    isHeld: true,
    layers: (hz, seconds) => [
      layer("reed", hz, hz, seconds, { attack: 0.025, held: true, vibrato: [5.5, 0.009] }),
      layer("round", hz * 2, hz * 2, seconds, { gain: 0.4, attack: 0.04, held: true, vibrato: [5.5, 0.009] }),
    ],
  },
  clarinet: {
    note: 69,
    level: -21,
    isHeld: true,
    layers: (hz, seconds) => [
      layer("reed", hz, hz, seconds, { gain: 0.7, attack: 0.07, held: true }),
      layer("sine", hz, hz, seconds, { attack: 0.05, held: true }),
    ],
  },
  horn: {
    note: 69,
    level: -21,
    isHeld: true,
    layers: (hz, seconds) => [
      layer("round", hz, hz, seconds, { gain: 0.6, attack: 0.05, held: true }),
      layer("brass", hz / 2, hz / 2, seconds, { gain: 0.7, attack: 0.09, held: true, vibrato: [4.5, 0.002] }),
    ],
  },
  oud: {
    note: 57,
    level: -22,
    layers: (hz, seconds) => [
      layer("brass", hz, hz, seconds * 0.4),
      layer("round", hz * 1.003, hz * 1.003, seconds, { gain: 0.6 }),
    ],
  },
  marimba: {
    note: 57,
    level: -20,
    layers: (hz) => [layer("sine", hz, hz, 0.6), layer("sine", hz * 4, hz * 4, 0.12, { gain: 0.4 })],
  },
  bell: {
    note: 72,
    level: -26,
    layers: (hz, seconds) => [
      layer("sine", hz, hz, seconds),
      layer("sine", hz * 2, hz * 2, seconds / 2, { gain: 0.3 }),
      layer("sine", hz * 4, hz * 4, seconds / 5, { gain: 0.2 }),
    ],
  },
  warDrum: {
    note: 0,
    level: -21,
    layers: () => [layer("round", 110, 48, 0.45), layer("noise", 320, 160, 0.09, { gain: 0.35 })],
  },
  jingle: { note: 0, level: -35, layers: () => [layer("noise", 6000, 5000, 0.11)] },
} satisfies Record<string, Player>;

export type Instrument = keyof typeof BAND;

/** What to render for a note, and how fast to play it. Notes with the same `key` share their rendering. */
export function voiceOf(
  instrument: Instrument,
  pitch: number,
  seconds: number,
): { key: string; level: number; rate: number; layers(): Layer[] } {
  const { note, level, isHeld, layers }: Player = BAND[instrument];
  const rate = hertz(pitch) / hertz(note);
  // The rounding keeps the renderings few.
  const length = isHeld ? Math.ceil(seconds * rate * 8) / 8 : seconds;
  return { key: `${instrument} ${length}`, level, rate, layers: () => layers(hertz(note), length) };
}
