import type { PowerLook } from "#shared/content/looks.ts";
import { alert, chime, din, event, horn, noise, type Recipe, thump } from "./instruments.ts";
import { layer, type Layer } from "./synth.ts";

/** A power is an alert, so that the din of the towers steps back under it. */
function power(level: number, ...layers: (Layer | Layer[])[]): Recipe {
  return alert(level, 0.3, ...layers);
}

/** `count` short sounds at uneven times within `seconds`: rain, sparks, gravel. */
function patter(count: number, seconds: number, tap: Layer): Layer[] {
  return Array.from({ length: count }, (_, i) => {
    const pitch = 1 + Math.sin(i * 2.4) * 0.2;
    return {
      ...tap,
      from: tap.from * pitch,
      to: tap.to * pitch,
      at: ((i + 1 + Math.sin(i * 5) * 0.4) * seconds) / count,
    };
  });
}

/** The prefix keeps a power apart from a shot of the same look. */
export const POWER_RECIPES: Record<`power:${PowerLook}`, Recipe> = {
  "power:challenge": power(-19, horn([50, 0, 0.14], [57, 0.14, 0.55], [62, 0.14, 0.55]), thump(180, 0.25)),
  "power:earthshaker": power(-16, thump(130, 0.7), noise(700, 60, 0.9), patter(6, 0.6, noise(900, 500, 0.06, 0.3))),
  "power:mark": power(
    -23,
    layer("reed", 2300, 1500, 0.45, { attack: 0.04, vibrato: [32, 0.04] }),
    chime([86], 0, 0.3, 0.3),
  ),
  "power:arrows": power(-21, noise(3800, 1400, 0.6, 0.6, { attack: 0.15 }), patter(11, 1, thump(420, 0.06))),
  "power:sanctuary": power(-21, chime([62, 69, 74, 78, 81], 0.11, 1)),
  "power:dawn": power(-18, horn([74, 0, 0.8], [78, 0.05, 0.8], [81, 0.1, 0.8]), chime([93, 98], 0.12, 0.8, 0.1)),
  "power:oil": power(-21, noise(700, 250, 0.4, 0.5), patter(5, 0.55, layer("round", 130, 330, 0.13))),
  "power:overclock": power(
    -21,
    layer("brass", 110, 880, 0.8, { held: true, gain: 0.5, vibrato: [30, 0.08] }),
    patter(9, 0.7, noise(3000, 3000, 0.025)),
  ),
  "power:meteor": power(-15, noise(1800, 60, 1.3), thump(120, 1), patter(8, 0.9, noise(1800, 900, 0.04, 0.25))),
  "power:embers": power(-21, noise(250, 900, 0.9, 1, { attack: 0.12 }), patter(12, 1, noise(3600, 2600, 0.02, 0.8))),
  "power:freeze": power(-20, noise(1500, 5600, 0.35, 0.6, { attack: 0.1 }), chime([98, 93, 90, 86], 0.04, 0.7, 0.2)),
  "power:hail": power(-23, noise(1400, 900, 1, 0.3, { attack: 0.2 }), patter(16, 1, layer("sine", 2300, 1900, 0.05))),
  "power:downpour": power(
    -22,
    noise(3200, 2400, 1.2, 0.6, { attack: 0.2, held: true }),
    patter(9, 1, layer("sine", 600, 1300, 0.05)),
  ),
  "power:gale": power(-19, noise(300, 1700, 1.1, 1, { attack: 0.3, held: true, vibrato: [3, 0.3] })),
  "power:thunderbolt": power(
    -16,
    noise(5200, 1200, 0.14),
    noise(420, 60, 1.3, 1, { at: 0.05, vibrato: [9, 0.5] }),
    thump(140, 0.5),
  ),
  "power:lodestone": power(
    -22,
    layer("reed", 73, 147, 1, { attack: 0.1, held: true, vibrato: [7, 0.08] }),
    patter(4, 0.8, layer("reed", 1500, 1450, 0.08, { gain: 0.4 })),
  ),
};

export const HERO_RECIPES = {
  combination: alert(
    -16,
    0.5,
    thump(170, 0.35),
    chime([74, 78, 81, 86, 90, 93], 0.045, 0.6),
    horn([69, 0.1, 0.12], [74, 0.24, 0.5]),
  ),
  clash: din(
    -30,
    0.14,
    noise(4600, 2600, 0.04),
    layer("sine", 1870, 1850, 0.14, { gain: 0.5 }),
    layer("sine", 2790, 2760, 0.1, { gain: 0.4 }),
  ),
  heroMove: alert(-27, 0.1, layer("round", 440, 587, 0.08), thump(260, 0.06, 0.08)),
  heroFell: alert(-19, 0.6, thump(170, 0.3), horn([66, 0, 0.2], [62, 0.2, 0.2], [59, 0.4, 0.6])),
  heroReturned: alert(-21, 0.6, horn([62, 0, 0.12], [66, 0.12, 0.12], [69, 0.24, 0.45]), chime([93], 0, 0.5, 0.24)),
  powerReady: event(-26, 0.4, chime([81, 88], 0.07, 0.35), noise(2000, 5000, 0.2, 0.15, { attack: 0.08 })),
  boonOffered: alert(-22, 1, chime([74, 81, 83, 88, 90], 0.1, 0.7)),
  boonTaken: alert(-20, 0.2, thump(280, 0.12), chime([78, 81, 86], 0.02, 0.7), chime([98], 0, 0.5, 0.16)),
} satisfies Record<string, Recipe>;
