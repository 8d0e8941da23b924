import type { LookIn } from "../../progress/looks.ts";
import type { Drawing, Pen } from "../drawing.ts";
import { emblem, seatColour } from "../icons.ts";
import { ball, flat, glow, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, GOLD, INK, lit, ORANGE, RED, shaded, VIOLET, WHITE, WOOD } from "../kit/palette.ts";
import { cloud, drawing, oval, star } from "../kit/shapes.ts";
import { ICE } from "../kit/symbols.ts";
import { remembered } from "./index.ts";

/** The looks that stars open. What a hero wears is in its player's colour, so that it tells players apart all the more. */

/** From the feet to where a hero's back is. All that is worn is drawn about that point, facing east. */
export const BACK = { x: -3, y: -14 };

const WORN: Record<LookIn<"back">, (pen: Pen, colour: number, beat: number) => void> = {
  banner(pen, colour, beat) {
    const tail = -21 - beat;
    solid(
      pen,
      `M-7-25Q-14 ${-27 + beat} ${tail}-24L${tail + 3}-18L${tail}-12Q-14 ${-14 + beat}-6-12Z`,
      seatColour(colour),
    );
    placed(pen, { x: -12.5, y: -18.5, scale: 0.36 }, () => emblem(colour).paint(pen));
    rod(pen, "M-4 4L-7-26", WOOD, 1.2);
    ball(pen, -7, -27, 1.6, GOLD);
  },
  butterfly: wings((pen, livery) => {
    solid(pen, "M0 0C8-1 19 2 15 9S3 8 0 0Z", lit(livery, 0.45));
    solid(pen, "M0 0C4-16 22-22 21-10Q19 0 0 0Z", livery);
    flat(pen, oval(15, -10, 2.8), WHITE);
    flat(pen, oval(12, 6, 1.6), WHITE);
  }),
  feathers: wings((pen, livery) => {
    const markings = (): void => line(pen, "M24-18Q24-2 9 7", livery, 7);
    solid(pen, "M0 0Q6-15 23-19Q24-13 20-10L22-8Q20-4 16-3L17 0Q14 3 10 2L9 5Q3 6 0 0Z", WHITE, { markings });
  }),
  dragon: wings((pen, livery) => {
    solid(pen, "M0 0L12-19Q22-16 24-4Q19-7 17 1Q12-3 9 6Z", livery);
    line(pen, "M12-19L17 1M12-19L9 6", shaded(livery), 0.8);
    rod(pen, "M0 0L12-19Q22-16 24-4", GOLD, 1);
    inked(pen, "M10.5-19L12-24L14-18.5Z", BONE);
  }),
};

function wings(paint: (pen: Pen, livery: string) => void): (pen: Pen, colour: number, beat: number) => void {
  return (pen, colour, beat) =>
    leftAndRight(pen, () => placed(pen, { angle: beat * 0.09 }, () => paint(pen, seatColour(colour))));
}

const BEATS = [0, 1, 2];

/** Three frames, to be played there and back. */
export const wornArt = remembered((look: LookIn<"back">, colour: number) =>
  BEATS.map((beat) => drawing(28, 30, 28, 14, (pen) => WORN[look](pen, colour, beat))),
);

const PETS: Record<LookIn<"pet">, (pen: Pen, beat: number) => void> = {
  robin: (pen, beat) => bird(pen, beat, "#9a6a40", ORANGE),
  wisp(pen, beat) {
    glow(pen, 0, 0, 9, ICE);
    solid(pen, `M${beat * 2 - 5}-8Q4-5 4 0A4 4 0 0 1-4 0Q-3-4 ${beat * 2 - 5}-8Z`, lit(ICE), {
      depth: 1,
      outline: 0.6,
    });
    for (const x of [0, 2.2]) flat(pen, oval(x, 0, 0.6, 1), INK);
  },
  owl(pen, beat) {
    inked(pen, "M-1-4L-1-8L2-5L5-8L5-3Z", WHITE);
    bird(pen, beat, WHITE, BONE);
    for (const x of [0.6, 3.6]) inked(pen, oval(x, -2.4, 0.7), INK, 0.8, GOLD);
  },
  drake(pen, beat) {
    rod(pen, "M-2 2Q-7 5-8 0", GOLD, 1.4);
    inked(pen, "M1-4L0-8L3-5Z", BONE);
    solid(pen, "M-4 2Q-3-2 0-2Q1-7 5-4L8-2Q7 0 3 0Q2 6-4 2Z", GOLD, { depth: 1, outline: 0.7 });
    placed(pen, { x: -1, angle: -beat * 0.4 }, () => inked(pen, "M0 0L-2-8L-7-4L-4-3L-4-1Z", RED));
    flat(pen, oval(3.8, -3, 0.7), INK);
  },
};

function bird(pen: Pen, beat: number, feathers: string, breast: string): void {
  inked(pen, "M4.5-2.5L7.5-1.3L4.5 0Z", GOLD, 0.5);
  const markings = (): void => flat(pen, oval(3, 2, 3.4), breast);
  solid(pen, "M-8-1L-3-1C-2-7 6-7 5 0Q4 6-3 3Z", feathers, { depth: 1, outline: 0.7, markings });
  placed(pen, { x: -1, angle: -beat * 0.6 }, () => inked(pen, "M1 0Q0-6-5-6Q-5 0 1 0Z", shaded(feathers, 0.15)));
  flat(pen, oval(3, -2.4, 0.7), INK);
}

export const petArt = remembered((look: LookIn<"pet">) =>
  BEATS.map((beat) => drawing(10, 10, 10, 10, (pen) => PETS[look](pen, beat))),
);

function speck(paint: (pen: Pen) => void): Drawing {
  return drawing(5, 5, 5, 5, paint);
}

/** One of the specks that lie round a hero, and that it leaves behind as it walks. */
export const TRAIL_ART: Record<LookIn<"trail">, Drawing> = {
  daisies: speck((pen) => {
    inked(pen, cloud(0, 0, 3.2, 3, 5), WHITE, 0.4, "#5e763c");
    flat(pen, oval(0, 0, 1.2), GOLD);
  }),
  bubbles: speck((pen) => {
    inked(pen, oval(0, 0, 2.8), ICE, 0.4, "#2f78b8");
    flat(pen, oval(-1, -1, 0.9), WHITE);
  }),
  leaves: speck((pen) => inked(pen, "M-3.5 2.5Q-3-3.5 3.5-2.5Q3 3.5-3.5 2.5Z", ORANGE, 0.4, "#7a3018")),
  stardust: speck((pen) => {
    glow(pen, 0, 0, 5, VIOLET);
    inked(pen, star(0, 0, 4, 4, 1.4), lit(GOLD, 0.6), 0.35, VIOLET);
  }),
};

export const SPECKS_IN_RING = 8;

/** Where a speck of the ring lies, from a hero's feet, once the ring has turned by `turns`. */
export function speckPlace(index: number, turns = 0): [x: number, y: number] {
  const angle = (index / SPECKS_IN_RING + turns) * 2 * Math.PI;
  return [Math.cos(angle) * 23, Math.sin(angle) * 12];
}

/** From a hero's feet. */
export const PET_PLACE = { x: 22, y: -35 };
