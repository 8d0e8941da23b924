import { crystal } from "../kit/building.ts";
import { fang } from "../kit/creature.ts";
import { ball, inked, line, rod, solid } from "../kit/paint.ts";
import { BLUE, DARK_IRON, DARK_WOOD, GOLD, INK, MARBLE, RED, shaded, WHITE } from "../kit/palette.ts";
import { cloud, star } from "../kit/shapes.ts";
import { ICE, lightningBolt, SPARK, sun } from "../kit/symbols.ts";
import { flame, hoop } from "../towers/parts.ts";
import type { Figure } from "./figure.ts";
import { BROWN, face, FAIR, robe, shaft, SILVER, TANNED, worn } from "./gear.ts";

/** The heroes who fight with a staff. The robe is the player's, and the head and staff tell the element. */

const STAFF = 17;
const CASTER = { attack: "cast", reach: STAFF } as const;
const SEA = "#22c4c0";
const STORM = "#eef0ff";

export const healer: Figure = {
  ...CASTER,
  skin: BROWN,
  limbs: MARBLE,
  height: 34,
  body: (pen, livery) => robe(pen, livery, WHITE),
  pack: (pen) => worn(pen, "M-4-13Q-7-24-17-24Q-17-20-14.5-19L-16-17.5L-12.5-15L-13-13Q-8-10-4-13Z", WHITE),
  weapon: (pen) => shaft(pen, MARBLE, STAFF, 0.56, () => sun(pen)),
  head(pen, livery) {
    worn(pen, "M-8.5 5.5C-10-13 9.5-13 7.5 4Q0 8-8.5 5.5Z", WHITE);
    face(pen, BROWN, INK);
    worn(pen, "M-6.8 2C-8-9.5 7.5-9.5 6.6-1.5Q4-3 1.5-4.8Q-2-2.5-4.5-2Z", livery);
    hoop(pen, { y: -11.5 }, 5, 1.5, GOLD, 1);
  },
};

export const pyromancer: Figure = {
  ...CASTER,
  skin: FAIR,
  limbs: "#6a2c34",
  height: 37,
  body: (pen, livery) => robe(pen, livery, GOLD),
  weapon: (pen) =>
    shaft(pen, DARK_WOOD, STAFF - 3, 1, () => {
      flame(pen, { scale: 0.62 });
      worn(pen, "M-4-1.5H4L1.5 2H-1.5Z", DARK_IRON);
    }),
  head(pen) {
    flame(pen, { x: -0.8, y: 3, scale: 1.3, angle: -0.15, mirrored: true });
    face(pen, FAIR, RED);
    inked(pen, "M-6.5 1Q-8-7 0-7T6.5-2.5L3.5-4L1.5-2.6L-1-4.2L-4-2Z", "#ffb020", 0.4, "#c8401e");
  },
};

export const frostwitch: Figure = {
  ...CASTER,
  skin: "#ffe8e0",
  limbs: ICE,
  height: 38,
  body: (pen, livery) => robe(pen, livery, WHITE),
  weapon: (pen) => shaft(pen, SILVER, STAFF - 5, 1, () => crystal(pen, 0, 1, 6.5, 12, ICE)),
  head(pen, livery) {
    worn(pen, "M-6-4H6Q8.5 3 6.5 7L3 4H-3L-5 10L-7.5 7L-10 8.5Q-7.5 2-6-4Z", "#d4f4ff");
    face(pen, "#ffe8e0", BLUE);
    worn(pen, "M-6-4H0Q-4-2-4.5 4Q-7.5 1-6-4Z", "#d4f4ff");
    worn(pen, "M-11.5-2.5Q0-11 10-4.5Q0-2-11.5-2.5Z", livery);
    const markings = (): void => line(pen, "M-6-6H6", WHITE, 2.6);
    solid(pen, "M-5.5-5L-4-13L-9-13.5Q-4-20 .5-16L5-5.6Q0-4.3-5.5-5Z", livery, { depth: 1.2, markings });
    inked(pen, star(1, -7, 6, 2.8, 1.3), ICE, 0.4);
  },
};

export const tidecaller: Figure = {
  ...CASTER,
  skin: TANNED,
  limbs: TANNED,
  height: 34,
  body: (pen, livery) => robe(pen, livery, "#b8fff0"),
  weapon: (pen) =>
    shaft(pen, GOLD, STAFF - 3, 1, () => {
      rod(pen, "M-3.6-5Q-4 0 0 0T3.6-5M0 0V-6", GOLD, 1.2);
      for (const x of [-3.6, 0, 3.6]) fang(pen, x, Math.abs(x) * 0.4 - 6, -3.6, GOLD);
    }),
  head(pen) {
    const markings = (): void => line(pen, "M2-10Q-8-10-8-2T-13 4", "#d8fff8", 1.2);
    solid(pen, "M6.5-2C9-13-9-15-10.5-3Q-11 2-14-1C-17 8-5 11-2 4Z", SEA, { markings });
    face(pen, TANNED, shaded(SEA, 0.6));
    worn(pen, "M-6 3C-9-9 7-10 6.6-2Q4-3 3-4.6Q0-2-4-2Z", SEA);
    worn(pen, star(-4.5, -5, 5, 3.8, 1.8), "#ff8a7a");
    for (const x of [0.5, 3.5]) ball(pen, x, x * 0.3 - 7.5, 1.1, WHITE);
  },
};

export const stormcaller: Figure = {
  ...CASTER,
  skin: FAIR,
  limbs: "#5a5490",
  height: 33,
  body: (pen, livery) => robe(pen, livery, SPARK),
  weapon: (pen) => shaft(pen, DARK_IRON, STAFF, 0.68, () => lightningBolt(pen)),
  head(pen) {
    worn(pen, cloud(-1, -4, 10, 7.5, 8), "#8f96c4");
    face(pen, FAIR, WHITE);
    worn(pen, "M-6 0Q-3 4 1.5 2.2Q5 3.4 6.4 1Q8 6 4 7.5L5 9L0 13L.5 9.5Q-8 7-6 0Z", STORM);
    line(pen, "M.4 4.5Q1.8 5.5 3.2 4.4", INK, 0.6);
    rod(pen, "M-5.5-3.3Q0-5.5 5.5-3.3", GOLD, 0.9);
    ball(pen, 1.5, -4.6, 1.4, ICE);
  },
};
