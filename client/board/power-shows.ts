import type { PowerLook } from "#shared/content/looks.ts";
import { PARTICLES } from "../art/particles.ts";
import * as acts from "./power-acts.ts";

interface Show {
  play: acts.Act;
  /** Of its ground, in radians a tick. */
  spin?: number;
  /** Whether its landing shakes the board. */
  shakes?: boolean;
}

/** What moves in each power, which gives it its character. */
export const SHOWS: Record<PowerLook, Show> = {
  challenge: { play: acts.gathering(true) },
  earthshaker: { play: acts.together(acts.thrown(16), acts.smoke("#e8d5a8")), shakes: true },
  mark: { play: acts.locking, spin: 0.02 },
  arrows: { play: acts.raining(20, 0.3) },
  sanctuary: { play: acts.rising(14, 30), spin: 0.008 },
  dawn: { play: acts.together(acts.pillar, acts.rising(18, 70)), spin: 0.015 },
  oil: { play: acts.together(acts.thrown(30), acts.smoke("#4a3a66"), acts.rising(5, 5)) },
  overclock: { play: acts.whirling(12, 0.07), spin: 0.06 },
  meteor: { play: acts.together(acts.falling, acts.smoke("#ff9a3c"), acts.thrown(14, PARTICLES.flame)), shakes: true },
  embers: { play: acts.rising(18, 9) },
  freeze: { play: acts.together(acts.sprouting, acts.thrown(14, PARTICLES.snowflake)) },
  hail: { play: acts.raining(18, 0.12) },
  downpour: { play: acts.raining(26, -0.15) },
  gale: { play: acts.together(acts.whirling(16, 0.2), acts.smoke("#eafff4")), spin: 0.2 },
  thunderbolt: { play: acts.together(acts.lightning, acts.thrown(12, PARTICLES.spark)), shakes: true },
  lodestone: { play: acts.gathering(false) },
};
