import type { ShotLook } from "#shared/content/looks.ts";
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
const [din, event, alert] = [recipe("din"), recipe("event"), recipe("alert")];

function noise(from: number, to: number, seconds: number, gain = 1, more?: Partial<Layer>): Layer {
  return layer("noise", from, to, seconds, { gain, ...more });
}

function thump(from: number, seconds: number, at = 0): Layer {
  return layer("round", from, from / 3, seconds, { at });
}

/** Bells, `step` seconds apart. Notes are MIDI numbers, from the music's key of D major. */
function chime(notes: number[], step: number, seconds: number, start = 0): Layer[] {
  return notes
    .map(hertz)
    .flatMap((pitch, i) => [
      layer("sine", pitch, pitch, seconds, { at: start + i * step, gain: 0.6 }),
      layer("sine", pitch * 3, pitch * 3, seconds / 3, { at: start + i * step, gain: 0.12 }),
    ]);
}

/** Each note is a MIDI number, a start and a length. */
function horn(...notes: [number, number, number][]): Layer[] {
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

const SHOTS: Record<ShotLook, Recipe> = {
  bullet: din(-30, 0.08, noise(2600, 900, 0.06), thump(420, 0.06)),
  shell: din(-24, 0.16, thump(210, 0.24), noise(700, 200, 0.18, 0.6)),
  flak: din(-28, 0.14, noise(1500, 600, 0.08), thump(300, 0.07), noise(1800, 700, 0.1, 0.8, { at: 0.06 })),
  laser: din(-31, 0.1, layer("reed", 1500, 380, 0.14)),
  fireball: din(-27, 0.15, noise(350, 1300, 0.28, 1, { attack: 0.05 }), thump(180, 0.15)),
  meteor: din(-24, 0.3, noise(1600, 160, 0.55, 1, { attack: 0.12 }), layer("round", 320, 70, 0.5, { attack: 0.1 })),
  frost: din(-31, 0.14, chime([93, 90, 98], 0.03, 0.16), noise(5000, 3500, 0.16, 0.25)),
  bolt: din(-29, 0.14, layer("brass", 620, 210, 0.18, { vibrato: [65, 0.6] }), noise(4200, 1800, 0.13, 0.8)),
  holy: din(-30, 0.2, chime([74, 81, 86], 0.015, 0.4)),
  missile: din(-28, 0.18, noise(500, 2400, 0.34, 1, { attack: 0.04 }), layer("reed", 160, 420, 0.25, { gain: 0.4 })),
  beam: din(-32, 0.2, layer("reed", 440, 587, 0.24, { attack: 0.03, vibrato: [28, 0.04] })),
  sunray: din(
    -31,
    0.2,
    layer("round", 740, 880, 0.3, { attack: 0.06 }),
    noise(3000, 4500, 0.25, 0.2, { attack: 0.06 }),
  ),
  glaive: din(-30, 0.14, noise(1800, 1100, 0.26, 1, { attack: 0.03, vibrato: [22, 0.6] }), chime([95], 0, 0.12)),
  arrow: din(-30, 0.09, layer("round", 330, 270, 0.08), noise(3400, 1500, 0.13, 0.7, { attack: 0.02 })),
  spear: din(-26, 0.15, layer("brass", 150, 110, 0.2, { vibrato: [34, 0.1] }), noise(1900, 700, 0.18, 0.8)),
  skull: din(-30, 0.2, layer("reed", 370, 220, 0.34, { attack: 0.05, vibrato: [11, 0.07] }), noise(800, 500, 0.3, 0.3)),
  cannonball: din(-23, 0.18, thump(150, 0.32), noise(1300, 130, 0.3)),
  dart: din(-33, 0.08, noise(2200, 4600, 0.07, 1, { attack: 0.012 })),
  seed: din(-30, 0.08, layer("sine", 380, 900, 0.06), noise(1400, 1400, 0.025, 0.4)),
  leaf: din(-32, 0.12, noise(3800, 2400, 0.18, 1, { attack: 0.04, vibrato: [35, 0.35] })),
  goo: din(-28, 0.14, layer("round", 170, 460, 0.17, { vibrato: [26, 0.3] }), noise(600, 300, 0.1, 0.3)),
  spikes: din(-33, 0.2, thump(380, 0.05), noise(3600, 2800, 0.06, 0.6, { at: 0.04 })),
  jaws: din(-32, 0.2, noise(2400, 2400, 0.16, 1, { vibrato: [30, 0.7] }), thump(500, 0.05, 0.15)),
  landmine: din(-31, 0.2, thump(220, 0.1), noise(4500, 5200, 0.2, 0.3, { at: 0.06 })),
  lance: din(-26, 0.16, layer("brass", 120, 80, 0.16, { vibrato: [42, 0.15] }), noise(3200, 900, 0.3, 0.8)),
  rail: din(-25, 0.2, layer("reed", 2400, 140, 0.3), noise(5200, 2000, 0.08), thump(160, 0.2)),
  flamewave: din(-26, 0.25, noise(260, 900, 0.5, 1, { attack: 0.08, vibrato: [17, 0.3] }), thump(120, 0.3)),
  gust: din(-30, 0.25, noise(500, 1500, 0.4, 1, { attack: 0.14 })),
  splash: din(-29, 0.15, layer("sine", 300, 760, 0.1), noise(2600, 1100, 0.22, 0.6, { at: 0.04 })),
  stone: din(-31, 0.15, noise(700, 1700, 0.18, 1, { attack: 0.05, vibrato: [16, 0.4] })),
};

export const RECIPES = {
  ...SHOTS,
  hum: din(-35, 0.35, layer("round", hertz(57), hertz(57), 0.5, { attack: 0.15, held: true, vibrato: [9, 0.012] })),
  bounce: din(-33, 0.09, layer("sine", 1300, 2000, 0.07), noise(3000, 3000, 0.02, 0.4)),
  blast: din(-23, 0.18, noise(900, 90, 0.45), thump(140, 0.35)),
  spell: din(-31, 0.4, chime([78, 83, 86], 0.05, 0.25), noise(1200, 3200, 0.3, 0.2, { attack: 0.1 })),
  critical: event(-26, 0.25, noise(4000, 1500, 0.06), layer("reed", 1175, 1100, 0.16), thump(330, 0.09)),
  slain: event(-25, 0.25, noise(5000, 700, 0.16, 1, { attack: 0.03 }), thump(200, 0.16, 0.07)),
  death: event(-27, 0.1, layer("round", 560, 190, 0.12), noise(1100, 400, 0.09, 0.4)),
  earned: event(-30, 0.25, chime([88, 93], 0.06, 0.2)),
  ranked: event(-26, 0.4, chime([81, 83, 86], 0.07, 0.3)),
  destroyed: event(-19, 0.2, noise(1100, 140, 0.6), thump(170, 0.2), thump(230, 0.12, 0.14), thump(190, 0.16, 0.27)),
  built: alert(
    -20,
    0.08,
    thump(260, 0.11),
    noise(1300, 600, 0.06, 0.7),
    thump(340, 0.14, 0.11),
    noise(1600, 500, 0.14, 0.6, { at: 0.11 }),
  ),
  upgraded: alert(-20, 0.12, thump(300, 0.1), chime([74, 78, 81, 86], 0.06, 0.4)),
  sold: alert(-23, 0.12, chime([93, 88, 90, 86], 0.05, 0.2), noise(900, 400, 0.12, 0.4)),
  bossDeath: alert(
    -15,
    0.8,
    noise(1200, 70, 1.2),
    thump(150, 0.8),
    thump(120, 0.6, 0.22),
    chime([74, 81, 86, 90], 0.09, 0.7, 0.4),
  ),
  leak: alert(-16, 0.35, thump(160, 0.35), horn([59, 0, 0.16], [55, 0.15, 0.35])),
  wave: alert(-18, 1, thump(150, 0.4), horn([57, 0, 0.24], [62, 0.22, 0.85], [57, 0.22, 0.85])),
  ping: alert(-20, 0.2, chime([86, 93], 0.1, 0.45)),
  click: alert(-29, 0.04, layer("round", 760, 520, 0.05)),
  refused: alert(-23, 0.2, layer("reed", 220, 208, 0.11), layer("reed", 165, 147, 0.2, { at: 0.11 })),
  chat: alert(-26, 0.3, chime([81, 78], 0.08, 0.18)),
  victory: alert(
    -16,
    3,
    horn([62, 0, 0.16], [66, 0.17, 0.16], [69, 0.34, 0.16], [74, 0.51, 0.4], [71, 0.95, 0.16], [73, 1.12, 0.16]),
    horn([74, 1.3, 1.3], [66, 1.3, 1.3], [57, 1.3, 1.3]),
    chime([86, 90, 93, 98], 0.1, 0.8, 1.3),
    thump(150, 0.5, 1.3),
  ),
  defeat: alert(
    -18,
    3,
    horn([66, 0, 0.45], [64, 0.45, 0.45], [61, 0.9, 0.5], [59, 1.4, 1.5], [50, 1.4, 1.5], [47, 1.4, 1.5]),
    thump(120, 0.9, 1.4),
  ),
} satisfies Record<string, Recipe>;

export type SoundName = keyof typeof RECIPES;
