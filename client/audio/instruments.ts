import type { VoiceRule } from "./limiter.ts";
import { hertz, layer, type Layer } from "./synth.ts";

export interface Recipe extends VoiceRule {
  /** In decibels below full scale. */
  level: number;
  layers: Layer[];
}

const recipe =
  (priority: Recipe["priority"]) =>
  (level: number, gap: number, ...layers: (Layer | Layer[])[]): Recipe => ({
    priority,
    level,
    gap,
    layers: layers.flat(),
  });
export const [din, event, alert] = [recipe("din"), recipe("event"), recipe("alert")];

export function noise(from: number, to: number, seconds: number, gain = 1, more?: Partial<Layer>): Layer {
  return layer("noise", from, to, seconds, { gain, ...more });
}

export function thump(from: number, seconds: number, at = 0): Layer {
  return layer("round", from, from / 3, seconds, { at });
}

/** Bells, `step` seconds apart. Notes are MIDI numbers, from the music's key of D major. */
export function chime(notes: number[], step: number, seconds: number, start = 0): Layer[] {
  return notes
    .map(hertz)
    .flatMap((pitch, i) => [
      layer("sine", pitch, pitch, seconds, { at: start + i * step, gain: 0.6 }),
      layer("sine", pitch * 3, pitch * 3, seconds / 3, { at: start + i * step, gain: 0.12 }),
    ]);
}

/** Each note is a MIDI number, a start and a length. */
export function horn(...notes: [number, number, number][]): Layer[] {
  return notes.map(([note, at, seconds]) =>
    layer("brass", hertz(note), hertz(note), seconds, {
      at,
      gain: 0.45,
      attack: 0.035,
      held: true,
      vibrato: [5, 0.003],
    }),
  );
}
