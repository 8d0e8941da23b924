import type { PowerLook } from "#shared/content/looks.ts";
import type { Drawing, Pen, PowerArt } from "../drawing.ts";
import { icon } from "../icons/icon.ts";
import { crystal, TILT } from "../kit/building.ts";
import { ball, flat, glow, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BLUE, BONE, CANVAS, DARK_IRON, faded, GOLD, INK, RED, shaded, SHADOW, WHITE } from "../kit/palette.ts";
import { cloud, drawing, oval, star } from "../kit/shapes.ts";
import { arrow, cogwheel, ICE, lightningBolt, SPARK, WATER, waterDrop } from "../kit/symbols.ts";
import { flame, leaf, radial, spike } from "../towers/parts.ts";
import { cracks, disc, etched, puddle, runes, scorch, strewn } from "./ground.ts";
import { POWER_SIGNS } from "./icons.ts";

const EMBER = "#ff7a1f";
const EARTH = "#a8784a";

const ROCK = piece(0.6, (pen) => solid(pen, "M-8-4L-2-9L7-6L9 3L2 9L-7 6Z", EARTH, { depth: 3, outline: 1.3 }));
const GLINT = piece(0.55, (pen) => inked(pen, star(0, 0, 4, 10, 3), BONE, 0.9, GOLD));

const POWERS: Record<PowerLook, PowerArt> = {
  challenge: power("challenge", "#f0603a", undefined, (pen, colour) =>
    radial(pen, {}, 8, () => etched(pen, "M-7-41L0-34L7-41M-5-30L0-25L5-30M-3-19L0-16L3-19", colour, 2.4)),
  ),
  earthshaker: power("earthshaker", "#d8a05a", ROCK, (pen) => {
    glow(pen, 0, 0, 26, INK, 0.5);
    cracks(pen, "#3a2418", EARTH);
  }),
  mark: power("mark", "#ff4a6a", piece(0.7, POWER_SIGNS.mark), (pen, colour) => {
    for (const radius of [3, 18, 34]) etched(pen, oval(0, 0, radius), colour);
    radial(pen, {}, 4, () => etched(pen, "M0-44V-26M0-18V-10", colour, 2.4));
  }),
  arrows: power("arrows", "#f0b445", piece(0.85, arrow), (pen) =>
    strewn(pen, 22, 40, () => {
      flat(pen, oval(0, 2, 3, 1.3), SHADOW);
      rod(pen, "M0 2L1.5-4", CANVAS, 0.6);
      inked(pen, "M1.3-3L0-6L3.6-5.3Z", RED, 0.4);
    }),
  ),
  sanctuary: power("sanctuary", "#6fe89a", GLINT, (pen) => runes(pen, GOLD, 8)),
  dawn: power("dawn", "#ffd84a", GLINT, (pen) => {
    flat(pen, star(0, 0, 16, 46, 17), faded(BONE, 0.7));
    glow(pen, 0, 0, 30, WHITE, 0.95);
  }),
  oil: power(
    "oil",
    "#c0a0e0",
    piece(0.4, (pen) => waterDrop(pen, DARK_IRON)),
    (pen) => {
      puddle(pen, "#33244699");
      strewn(pen, 9, 32, () => {
        line(pen, "M-7 0Q-3-4 1-2T8-3", "#b070e0aa", 1.8);
        line(pen, "M-5 2Q-2-1 1 .5T6 0", "#4fe0d0aa", 1.2);
      });
    },
  ),
  overclock: power("overclock", "#38c8f0", piece(0.55, cogwheel), (pen, colour) => {
    radial(pen, {}, 12, () => etched(pen, "M-9-33.5L-5.5-34.3L-4-42H4L5.5-34.3L9-33.5", colour));
    radial(pen, {}, 6, () => etched(pen, "M0-11L3-18L-3-22L0-30", SPARK));
    etched(pen, oval(0, 0, 10), colour);
  }),
  meteor: power("meteor", "#ff5a1f", drawing(19, 36, 19, 14, fallingStar), (pen) => {
    scorch(pen, 0.9);
    cracks(pen, "#e8401a", GOLD);
    glow(pen, 0, 0, 18, GOLD, 0.95);
  }),
  embers: power(
    "embers",
    EMBER,
    piece(0.75, (pen) => flame(pen, { y: 8 })),
    (pen) => {
      scorch(pen, 0.7);
      strewn(pen, 30, 40, () => {
        glow(pen, 0, 0, 6, EMBER);
        inked(pen, cloud(0, 0, 2.3, 1.7, 4), GOLD, 0.6, RED);
      });
    },
  ),
  freeze: power(
    "freeze",
    ICE,
    piece(0.9, (pen) => crystal(pen, 0, 9, 9, 19, ICE)),
    (pen, colour) => {
      flat(pen, star(0, 0, 12, 46, 34), "#e4f8ff88");
      radial(pen, {}, 6, () => etched(pen, "M0 0V-42M-7-21L0-14L7-21M-9-34L0-25L9-34", colour, 2.2));
    },
  ),
  hail: power(
    "hail",
    "#86b8f0",
    piece(0.4, (pen) => ball(pen, 0, 0, 9, "#e4f8ff")),
    (pen) => {
      puddle(pen, "#e4f8ff55");
      strewn(pen, 34, 42, () => inked(pen, oval(0, 0, 2, 1.6), WHITE, 0.5, BLUE));
    },
  ),
  downpour: power("downpour", WATER, piece(0.4, waterDrop), (pen) => {
    puddle(pen, faded(BLUE, 0.5));
    strewn(pen, 12, 35, () => {
      for (const radius of [3, 7]) line(pen, oval(0, 0, radius, radius * TILT), "#e4f8ffcc", 0.9);
    });
  }),
  gale: power(
    "gale",
    "#5fd8b8",
    piece(0.8, (pen) => leaf(pen, { y: 5 })),
    (pen) =>
      radial(pen, {}, 6, () => {
        flat(pen, "M3-2C20-8 20-34-8-44C12-30 12-12 3-2Z", "#ffffffbb");
        line(pen, "M24-20Q22-31 14-39", WHITE, 1);
      }),
  ),
  thunderbolt: power("thunderbolt", "#8f8fff", piece(1.6, lightningBolt), (pen) => {
    scorch(pen, 0.55);
    cracks(pen, SPARK, WHITE);
    glow(pen, 0, 0, 18, WHITE, 0.95);
  }),
  lodestone: power(
    "lodestone",
    "#d868c8",
    piece(0.5, (pen) => spike(pen, { y: 8, scale: 3 })),
    (pen, colour) => {
      leftAndRight(pen, () => {
        for (const reach of [10, 16, 22]) etched(pen, oval(reach, 0, reach, reach * 1.35), colour, 1.1);
      });
      POWER_SIGNS.lodestone(pen);
    },
  ),
};

export function powerArt(look: PowerLook): PowerArt {
  return POWERS[look];
}

function power(
  look: PowerLook,
  colour: string,
  loose: Drawing | undefined,
  paintGround: (pen: Pen, colour: string) => void,
): PowerArt {
  const badge = icon((pen) => {
    inked(pen, oval(0, 0, 11), colour, 0.9);
    flat(pen, oval(0, 0, 10), shaded(colour, 0.6));
    glow(pen, 0, 0, 10.5, colour, 0.65);
    placed(pen, { scale: 0.88 }, () => POWER_SIGNS[look](pen));
  });
  return {
    icon: badge,
    colour,
    ground: disc(colour, (pen) => paintGround(pen, colour)),
    ...(loose && { piece: loose }),
  };
}

/** Scales something that is painted within 12 units of the origin. */
function piece(scale: number, paint: (pen: Pen) => void): Drawing {
  const reach = 12 * scale;
  return drawing(reach, reach, reach, reach, (pen) => placed(pen, { scale }, () => paint(pen)));
}

function fallingStar(pen: Pen): void {
  flame(pen, { y: 12, scale: 2.7 });
  const markings = (): void => line(pen, "M-10-2L-3 0L2-4L3-10M-3 0L0 5L9 6M2-4L9-2", GOLD, 1.4);
  solid(pen, "M-9-5L-2-10L7-8L10.5 0L7 9L-2.5 10L-9.5 4.5Z", "#5e3a38", { depth: 3, markings });
}
