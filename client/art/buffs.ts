import type { BuffLook } from "#shared/content/looks.ts";
import type { Drawing, Pen } from "./drawing.ts";
import { icon } from "./icons/icon.ts";
import { flat, inked, line } from "./kit/paint.ts";
import { shaded, WHITE } from "./kit/palette.ts";
import { oval } from "./kit/shapes.ts";
import type { PARTICLES } from "./particles.ts";

export interface BuffArt {
  /** A round badge in a box from -12 to 12. */
  icon: Drawing;
  /** Tints its bearer and its particles. */
  colour: string;
  /** The particle that rises off its bearer. */
  mark?: keyof typeof PARTICLES;
}

/** The parts of a badge's symbol, as SVG paths. */
interface Sign {
  filled?: string;
  stroked?: string;
  /** Lines drawn over the rest in the badge's own colour. */
  cut?: string;
}

const BUFFS: Record<BuffLook, BuffArt> = {
  chill: badge("#4fbfff", { stroked: "M0-7.5V7.5M-6.5-3.8L6.5 3.8M6.5-3.8L-6.5 3.8" }, "snowflake"),
  dread: badge(
    "#7a66d8",
    { filled: "M-6 7V-2A6 6 0 0 1 6-2V7L3 4.5L0 7.5L-3 4.5Z", cut: "M-2.4-3v1.5M2.4-3v1.5M0 1.5v.4" },
    "puff",
  ),
  bleed: badge("#e8283c", { filled: "M0-8.5C2-4 5.5-1.5 5.5 2A5.5 5.5 0 0 1-5.5 2C-5.5-1.5-2-4 0-8.5Z" }, "shard"),
  burn: badge(
    "#ff7a1a",
    {
      filled: "M0-8.5Q3.5-5 3-1.5L5.5-4C9 4 4 7.5 0 7.5S-9 4-5.5-3.5L-3.5-1Q-3.5-5 0-8.5Z",
      cut: "M0 2.5q-2 3 0 3t0-3",
    },
    "flame",
  ),
  brittle: badge("#8fb4e8", { filled: "M0-9L7.5 0L0 9L-7.5 0Z", cut: "M2-7L-1.5-2L2 1.5L-1.5 7" }, "shard"),
  drag: badge("#1fc8b8", { stroked: "M-5.5-5.5L0-1L5.5-5.5M-5.5 1.5L0 6L5.5 1.5" }, "spark"),
  tether: badge("#4a5fe8", { stroked: "M0-7V7M-3.2-3.5H3.2M-6.5 1.5Q-5 7 0 7T6.5 1.5" }, "spark"),
  sunder: badge(
    "#a08878",
    { filled: "M0-8L6.5-5.5V0Q6.5 5.5 0 8.5Q-6.5 5.5-6.5 0V-5.5Z", cut: "M1-8L-1.5-2.5L2 1L-.5 8" },
    "shard",
  ),
  plague: badge(
    "#8fcc22",
    {
      filled: "M-3.8 3.5C-10.5 0-7.5-7.5 0-7.5S10.5 0 3.8 3.5V7.5H-3.8Z",
      cut: "M-3-2a.8 .8 0 1 0 .1 0M3-2a.8 .8 0 1 0 .1 0M0 5.5v2",
    },
    "puff",
  ),
  curse: badge(
    "#b83fe0",
    { filled: "M0 8.8L2.4 3L8.4 2.7L3.7-1.2L5.2-7L0-3.9L-5.2-7L-3.7-1.2L-8.4 2.7L-2.4 3Z", cut: "M0-.8v1.6" },
    "star",
  ),
  toll: badge("#ffc21f", { stroked: "M3.8-4C-5-7.5-6.5-1 0 0S5 7.5-3.8 4M0-7.5V-5.5M0 5.5V7.5" }, "coin"),
  snare: badge("#4f9a38", {
    stroked: "M-4 0A4 4 0 0 1 4 0A4 4 0 0 1-4 0",
    filled: "M-2-4L2-9L3-4ZM4-2L9 2L4 3ZM2 4L-2 9L-3 4ZM-4 2L-9-2L-4-3Z",
  }),
  haste: badge(
    "#f0962a",
    {
      filled: "M-7-1.5A7 3.5 0 0 1 7-1.5V4A7 3.5 0 0 1-7 4ZM2-6.5A2 2 0 1 1 2-6.4Z",
      stroked: "M3-6L0-3.5",
      cut: "M-7-1Q0 4 7-1M-2.6 2V7M2.6 2V7",
    },
    "spark",
  ),
  might: badge("#e85a3a", { filled: "M0-9.3L2.8-6V2H-2.8V-6Z", stroked: "M-5 3H5M0 3V7.5" }, "star"),
  farsight: badge("#3f86ec", { filled: "M-9 0Q0-11.5 9 0Q0 11.5-9 0Z", cut: "M0-1.7a1.7 1.7 0 1 0 .1 0M0 0h.1" }),
  rage: badge(
    "#ff3a2a",
    { stroked: "M-7-2.5Q-2.5-2.5-2.5-7M7-2.5Q2.5-2.5 2.5-7M-7 2.5Q-2.5 2.5-2.5 7M7 2.5Q2.5 2.5 2.5 7" },
    "flame",
  ),
  sprint: badge("#ff6fb4", { filled: "M3.5-9L-6 1.5H-1L-3.5 9L6-2H1Z" }, "puff"),
  bark: badge("#a8703a", { filled: "M0-9L5-3H3L7.5 4H2V8.5H-2V4H-7.5L-3-3H-5Z" }),
  mint: badge("#4fe8b8", { filled: "M-5 5C-9-3-2-7.5 6.5-6.5C7.5 2 3 9-5 5Z", cut: "M-5 5L2-2" }, "snowflake"),
};

export function buffArt(look: BuffLook): BuffArt {
  return BUFFS[look];
}

/** A white symbol on a darkened disc: the contrast is what survives at a few pixels wide. */
function badge(colour: string, { filled = "", stroked = "", cut = "" }: Sign, mark?: BuffArt["mark"]): BuffArt {
  const field = shaded(colour, 0.28);
  const paint = (pen: Pen): void => {
    inked(pen, oval(0, 0, 10.7), colour, 1.2);
    flat(pen, oval(0, 0, 9.4), field);
    flat(pen, filled, WHITE);
    line(pen, stroked, WHITE, 2.7);
    line(pen, cut, field, 2);
  };
  return { icon: icon(paint), colour, ...(mark && { mark }) };
}
