import type { ShotLook } from "#shared/content/looks.ts";
import type { Pen, ShotArt } from "./drawing.ts";
import { around, crystal, tube } from "./kit/building.ts";
import { skullFace } from "./kit/creature.ts";
import { ball, flat, glow, inked, line, placed, rod, solid } from "./kit/paint.ts";
import {
  BLUE,
  BONE,
  CANVAS,
  DARK_IRON,
  DARK_WOOD,
  faded,
  GOLD,
  lit,
  ORANGE,
  RED,
  shaded,
  STEEL,
  STONE,
  TEAL,
  WHITE,
} from "./kit/palette.ts";
import { box, drawing, oval, star, TURN } from "./kit/shapes.ts";
import { WATER, waterDrop } from "./kit/symbols.ts";
import { bearTrap, powderMine } from "./kit/traps.ts";
import { spike } from "./towers/parts.ts";

const ICE = "#4fcfff";
const SOUL = "#a55cff";
const GOO = "#8fe02a";

const SHOTS: Record<ShotLook, ShotArt> = {
  bullet: {
    colour: "#ffe08a",
    body: drawing(11, 4, 4, 4, (pen) => {
      flat(pen, "M0-2.2L-10 0L0 2.2Z", "#fff1b8b0");
      ball(pen, 0, 0, 2.1, GOLD);
    }),
  },
  shell: {
    colour: "#ff9a3c",
    body: drawing(10, 5, 5, 5, (pen) => {
      glow(pen, -5.5, 0, 4, ORANGE);
      flat(pen, star(-5.5, 0, 5, 2.6, 1.1), GOLD);
      ball(pen, 0, 0, 3.6, DARK_IRON);
    }),
  },
  flak: {
    colour: "#ffd0a0",
    body: drawing(13, 5, 7, 5, (pen) => {
      flat(pen, "M-4-2Q-8-2.5-12.5 0Q-8 2.5-4 2Z", ORANGE);
      flat(pen, "M-4-1.2L-9.5 0L-4 1.2Z", BONE);
      inked(pen, "M0 0L-5-3L-4 0L-5 3Z", RED);
      tube(pen, -3.5, 2, 0, 2.6, BONE);
      inked(pen, "M2-1.3Q4.5-1.3 5.6 0Q4.5 1.3 2 1.3Z", RED);
    }),
  },
  fireball: { colour: "#ff7a1f", trails: true, body: drawing(13, 6, 6, 6, (pen) => blaze(pen, "#f5481f", GOLD)) },
  meteor: {
    colour: "#ff5a1f",
    body: drawing(25, 12, 12, 12, (pen) => {
      placed(pen, { scale: 2 }, () => blaze(pen, "#f5481f", GOLD));
      const markings = (): void => line(pen, "M-6-1L-1.5 0L1-2.5L1.5-6M-1.5 0L0 3L5 3.5M1-2.5L5-1", "#ffa51f", 1);
      solid(pen, "M-5-3L-1-5.8L4-4.5L6.2 0L4 5L-1.5 5.6L-5.5 2.5Z", "#5e3a38", { markings });
    }),
  },
  frost: {
    colour: ICE,
    trails: true,
    body: drawing(11, 4, 7, 4, (pen) => {
      flat(pen, "M-2-2.5L-11-1.5L-6 0L-10 2L-2 2.5Z", faded(ICE, 0.7));
      placed(pen, { x: -5, angle: TURN / 4 }, () => crystal(pen, 0, 0, 5, 11, ICE));
    }),
  },
  missile: {
    colour: "#ff8a2a",
    body: drawing(16, 5, 9, 5, (pen) => {
      placed(pen, { x: -7, scale: 0.7 }, () => blaze(pen, ORANGE, GOLD));
      inked(pen, "M0 0L-4-4H-6.5L-5 0L-6.5 4H-4Z", RED);
      tube(pen, -5, 3.5, 0, 4, STEEL);
      inked(pen, "M3.5-2Q6.5-2 8.2 0Q6.5 2 3.5 2Z", RED);
    }),
  },
  glaive: {
    colour: "#4fe0d0",
    body: drawing(8, 8, 8, 8, (pen) => {
      for (let blade = 0; blade < 3; blade++) {
        placed(pen, { angle: (blade * TURN) / 3 }, () =>
          solid(pen, "M-2 0Q-3.5-6 3.5-6.2Q.5-4 2 0Z", "#dcebf5", { depth: 0.8, outline: 0.7 }),
        );
      }
      ball(pen, 0, 0, 2, TEAL);
    }),
  },
  arrow: { colour: "#ffd978", body: drawing(9, 3, 7, 3, (pen) => fletched(pen, 8, RED)) },
  spear: {
    colour: "#ffc25a",
    body: drawing(16, 4, 10, 4, (pen) => placed(pen, { scale: 1.55 }, () => fletched(pen, 9.5, BLUE))),
  },
  skull: {
    colour: SOUL,
    body: drawing(15, 7, 7, 7, (pen) => {
      placed(pen, { scale: 1.2 }, () => blaze(pen, SOUL, lit(SOUL)));
      placed(pen, { scale: 0.62 }, () => skullFace(pen, SOUL));
    }),
  },
  cannonball: {
    colour: "#ffab4a",
    body: drawing(12, 6, 6, 6, (pen) => {
      line(pen, "M-4-2.8H-9M-4 0H-11M-4 2.8H-8", faded(BONE, 0.7), 1.1);
      ball(pen, 0, 0, 4.5, DARK_IRON);
    }),
  },
  dart: {
    colour: "#7ed63a",
    body: drawing(7, 4, 7, 4, (pen) => {
      inked(pen, "M-1 0L-6-2.6L-4.8 0L-6 2.6Z", GOO);
      solid(pen, "M-2.5-1.4L6 0L-2.5 1.4Z", BONE, { depth: 0.7, outline: 0.6 });
    }),
  },
  seed: {
    colour: "#ffc23a",
    body: drawing(4, 3, 6, 3, (pen) => {
      solid(pen, "M4.5 0C-5.5-7.5-5.5 7.5 4.5 0Z", "#e8b050", { depth: 0.8, outline: 0.7 });
      line(pen, "M-1.8-.8L2-.2M-1.8 .8L2 .2", DARK_WOOD, 0.5);
    }),
  },
  leaf: {
    colour: "#3fe8c8",
    body: drawing(7, 5, 7, 5, (pen) => {
      solid(pen, "M-4.5 0C-3-6 3-3 6 0C3 3-3 6-4.5 0Z", "#7ff0dc", { depth: 0.9, outline: 0.7, ink: "#124e5c" });
      line(pen, "M-6.5 0H3.5M-2.5 0L-.5-2M0 0L1.5 1.5", "#1c8c96", 0.7);
      flat(pen, star(2.5, -2.3, 4, 2.4, 0.7), WHITE);
    }),
  },
  goo: {
    colour: GOO,
    body: drawing(10, 5, 5, 5, (pen) => {
      solid(pen, "M-6-1.5Q-3-1.5-1.5-3C5.5-6 5.5 6-1.5 3Q-6 3-3.5 1Q-7.5 0-6-1.5Z", GOO, { depth: 1, outline: 0.7 });
      ball(pen, -8, 1.8, 1.1, GOO);
      flat(pen, oval(0.4, -1.4, 1.1, 0.8), WHITE);
    }),
  },
  spikes: {
    colour: STEEL,
    body: drawing(10, 9, 10, 7, (pen) => {
      solid(pen, oval(0, 1, 8, 4.4), DARK_WOOD, { depth: 1 });
      around(1, 5, 5, (x, y) => spike(pen, { x, y, angle: x * 0.06 }, lit(STEEL)));
    }),
  },
  jaws: { colour: STEEL, body: drawing(10, 9, 10, 7, bearTrap) },
  landmine: { colour: "#ff9a3c", body: drawing(9, 9, 9, 9, powderMine) },
  lance: {
    colour: "#ffe2a6",
    body: drawing(24, 4, 11, 4, (pen) => {
      flat(pen, "M0-3L-24 0L0 3Z", faded(BONE, 0.6));
      placed(pen, { scale: 1.5 }, () => fletched(pen, 13, ORANGE));
    }),
  },
  flamewave: {
    colour: "#ff7a1f",
    trails: true,
    body: drawing(20, 12, 11, 12, (pen) => {
      for (const y of [-5, 5, 0])
        placed(pen, { x: 2 - Math.abs(y), y, scale: y ? 1.1 : 1.45 }, () => blaze(pen, "#f5481f", GOLD));
    }),
  },
  gust: {
    colour: "#d8fff4",
    body: drawing(12, 9, 9, 9, (pen) =>
      rod(pen, "M-9-2H0C5-2 3-9-1-6M-6 1H4C9 1 7-4 5-3M-10 4H-1C3 4 2 8-1 7", WHITE, 1, TEAL),
    ),
  },
  splash: {
    colour: WATER,
    trails: true,
    body: drawing(12, 6, 6, 6, (pen) => {
      placed(pen, { x: -1, angle: -TURN / 4, scale: 0.6 }, () => waterDrop(pen));
      for (const y of [-2.5, 3]) ball(pen, y * 0.4 - 8.5, y, 1.2, ICE);
    }),
  },
  stone: {
    colour: STONE,
    body: drawing(5, 5, 5, 5, (pen) => solid(pen, "M-3.5-1.5L-1-3.6L3-2.6L3.8 1L1 3.6L-3 2.6Z", STONE, { depth: 1.2 })),
  },
  rail: { colour: "#5ff0ff" },
  laser: { colour: "#ff6be0" },
  bolt: { colour: "#6cc8ff", jagged: true },
  holy: { colour: "#ffd23a", jagged: true },
  beam: { colour: "#1fe0c8" },
  sunray: { colour: "#ffb81f" },
};

/** A ball of flame with its tail to the west. */
function blaze(pen: Pen, colour: string, core: string): void {
  const flame = "M0-3.8A3.8 3.8 0 0 1 0 3.8Q-4 4-9 2.5L-6 1.3L-12-.3L-6-1.6L-8-3.6Q-4-3.3 0-3.8Z";
  glow(pen, 0, 0, 6, colour);
  inked(pen, flame, colour, 0.45, shaded(colour, 0.55));
  placed(pen, { x: 0.4, scale: 0.66 }, () => flat(pen, flame, core));
  flat(pen, oval(0.9, 0, 1.5), lit(core, 0.85));
}

/** A steel head on a feathered shaft that reaches `tail` units to the west. */
function fletched(pen: Pen, tail: number, feathers: string): void {
  inked(pen, `M${-tail} -1.9h2.6l1.8 1.9-1.8 1.9h-2.6l1-1.9Z`, feathers, 0.5);
  inked(pen, box(1.5 - tail, -0.45, tail + 1, 0.9), CANVAS, 0.45);
  inked(pen, "M1.5-1.8L5.8 0L1.5 1.8L2.2 0Z", lit(STEEL), 0.5);
}

export function shotArt(look: ShotLook): ShotArt {
  return SHOTS[look];
}
