import { HERO_RECIPES, POWER_RECIPES } from "./hero-recipes.ts";
import { alert, chime, din, event, horn, noise, type Recipe, thump } from "./instruments.ts";
import { SHOT_RECIPES } from "./shot-recipes.ts";
import { hertz, layer } from "./synth.ts";

export const RECIPES = {
  ...SHOT_RECIPES,
  ...POWER_RECIPES,
  ...HERO_RECIPES,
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
  trapSprung: event(
    -25,
    0.15,
    noise(4200, 2200, 0.05),
    thump(480, 0.07),
    layer("reed", 880, 830, 0.14, { at: 0.03, gain: 0.4 }),
  ),
  barrierBroken: event(-22, 0.3, noise(5600, 2600, 0.35), chime([98, 93, 95, 88, 86], 0.035, 0.25)),
  bossPhase: alert(
    -15,
    1.5,
    thump(110, 0.9),
    noise(300, 900, 0.9, 0.6, { attack: 0.2, vibrato: [24, 0.4] }),
    horn([47, 0.1, 0.5], [43, 0.55, 0.9], [49, 0.55, 0.9]),
  ),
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
