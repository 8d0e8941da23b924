import type { Drawing, Pen } from "../drawing.ts";
import { barred } from "../kit/building.ts";
import { castShadow, flat, glow, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, DARK_IRON, faded, INK, lit, mix, shaded } from "../kit/palette.ts";
import { drawing, oval } from "../kit/shapes.ts";
import { crag } from "./rocks.ts";

interface LairStyle {
  rock: string;
  /** Moss or snow. */
  cover?: string;
  fire: string;
}

const SKULL = mix(BONE, "#a89478", 0.3);
const MOUTH = "M-14 1V-11Q-13-25 0-25T14-11V1Q0 4-14 1Z";

/** The cave that creeps come out of, opening each way, and the stain before it. */
export type Lair = Record<"east" | "west" | "south" | "blight", Drawing> & {
  /** Paints over the cave that faces this way, to close it. */
  shut: (pen: Pen, facing: number) => void;
};

export function lair(style: LairStyle): Lair {
  const shut = (pen: Pen, facing: number): void => turned(pen, facing, () => seal(pen, style.rock));
  return { shut, east: cave(style, 1), west: cave(style, -1), south: cave(style, 0), blight: blight(style.fire) };
}

/** The origin is the middle of its sill. `facing` is 1 for east, -1 for west and 0 for the viewer. */
function cave({ rock, cover, fire }: LairStyle, facing: number): Drawing {
  return drawing(66, 66, 66, 30, (pen) => {
    const back = -facing * 13;
    const heap = (x: number, y: number, scale: number, shade: number): void =>
      placed(pen, { x, y, scale }, () => crag(pen, shaded(rock, shade), cover));
    castShadow(pen, back, 1, 38);
    heap(back * 1.3 - 13, -22, 1.9, 0.25);
    heap(back * 1.3 + 13, -19, 1.7, 0.3);
    for (const side of [-1, 1]) heap(back + side * 22, side === -facing ? 5 : -5, side === facing ? 1.1 : 1.45, 0.1);
    heap(back * 0.6, -4, 2.1, 0);
    if (facing !== 0) heap(-facing * 25, 14, 1.15, 0);
    turned(pen, facing, () => maw(pen, rock, fire));
    for (const side of [-1, 1]) torch(pen, side * (facing ? 20 : 27) - facing * 3, 3 - side * facing * 13, fire);
  });
}

function turned(pen: Pen, facing: number, paint: () => void): void {
  pen.save();
  if (facing !== 0) pen.transform(0.84, -facing * 0.3, 0, 1.05, 0, 0);
  paint();
  pen.restore();
}

/** The skull asleep, with its jaws walled up. */
function seal(pen: Pen, rock: string): void {
  const markings = (): void => line(pen, "M-14-6H14M-14-14H14M-5 3V-6M6-6V-14M-4-14V-25", shaded(rock, 0.5), 0.8);
  solid(pen, MOUTH, rock, { markings });
  brow(pen);
  leftAndRight(pen, () => line(pen, "M3.5-31Q7.5-27 11.5-31.5", INK, 1.5));
  barred(pen, -8);
}

/** The blight that spreads from a lair along the ground. */
function blight(fire: string): Drawing {
  return drawing(44, 36, 44, 36, (pen) => {
    glow(pen, 0, 0, 44, "#22102a", 0.75, 0.8);
    glow(pen, 0, 0, 24, fire, 0.4, 0.7);
    for (let vein = 0; vein < 7; vein++) {
      placed(pen, { angle: vein * 0.9, scale: 0.8 + (vein % 3) * 0.12 }, () => {
        flat(pen, "M8-2L17 0L22-3L32 0L22-1L17 2.5L8 1Z", "#22102a99");
        line(pen, "M8-.5L17 1.2L22-2", faded(fire, 0.8), 0.6);
      });
    }
  });
}

/** A horned skull whose jaws are the way in. */
function maw(pen: Pen, rock: string, fire: string): void {
  solid(pen, "M-20 2L-21-14L-15-28H15L21-14L20 2Z", shaded(rock, 0.35));
  const depths = pen.createLinearGradient(0, -20, 0, 5);
  depths.addColorStop(0, "#120818");
  depths.addColorStop(0.55, mix("#120818", fire, 0.25));
  depths.addColorStop(1, mix("#120818", fire, 0.85));
  flat(pen, MOUTH, depths);
  leftAndRight(pen, () => {
    solid(pen, "M9-37Q20-36 21-48Q29-36 20-29L11-28Z", "#8c3038");
    solid(pen, "M13 3Q17-4 12-13Q22-7 19.5 3Z", SKULL, { depth: 1.2 });
    flat(pen, "M3-10l4-1.6-.8 2.4z", lit(fire, 0.6));
  });
  brow(pen);
  leftAndRight(pen, () => {
    inked(pen, "M2.5-30L11-35Q12-27 7-27.5Z", INK);
    glow(pen, 7.4, -30, 6, fire, 0.8);
    flat(pen, oval(7.4, -30, 1.5), lit(fire, 0.7));
  });
}

/** The top of the skull, without its eyes. */
function brow(pen: Pen): void {
  const teeth = "L13-13L9.5-21L7-16.5L4.5-22L2.3-18L0-22.5L-2.3-18L-4.5-22L-7-16.5L-9.5-21L-13-13";
  solid(pen, `M-17-23L-14-29C-17-46 17-46 14-29L17-23${teeth}Z`, SKULL, { depth: 1.6 });
  line(pen, "M1-41l-2 3 2 2", shaded(SKULL, 0.5));
  flat(pen, "M0-29L2.2-24.5H-2.2Z", INK);
}

function torch(pen: Pen, x: number, y: number, fire: string): void {
  placed(pen, { x, y }, () => {
    glow(pen, 0, -15, 11, fire, 0.55);
    rod(pen, "M0 0V-10", DARK_IRON, 1.5);
    inked(pen, "M-2.6-11Q-5-15-1-18L.5-22Q5-15 2.6-11Z", fire, 0.4, shaded(fire, 0.5));
    flat(pen, "M-1.4-11Q-2-14 0-16.5Q2.2-13 1.4-11Z", lit(fire, 0.8));
    inked(pen, "M-3.4-11.5H3.4L1.6-8.5H-1.6Z", DARK_IRON);
  });
}
