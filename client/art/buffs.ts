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
  oiled: badge(
    "#6b5680",
    { filled: "M0-8.5C2-4 5.5-1.5 5.5 2A5.5 5.5 0 0 1-5.5 2C-5.5-1.5-2-4 0-8.5Z", cut: "M-6 1.5Q-3-1.5 0 1.5T6 1.5" },
    "puff",
  ),
  soaked: badge("#2f8fff", { stroked: "M-7-3Q-3.5-7 0-3T7-3M-7 3.5Q-3.5-.5 0 3.5T7 3.5" }, "spark"),
  frozen: badge(
    "#8fe4ff",
    { filled: "M0-8.5L7.5-4.3V4.3L0 8.5L-7.5 4.3V-4.3Z", cut: "M-7-4L0 0L7-4M0 0V8" },
    "snowflake",
  ),
  huddled: badge("#e8a03a", {
    filled: "M0-7.5a3.4 3.4 0 1 0 .1 0M-4.2-.4a3.4 3.4 0 1 0 .1 0M4.2-.4a3.4 3.4 0 1 0 .1 0",
  }),
  smouldering: badge("#d8552a", { stroked: "M-5 2q-2-2 0-4t0-3M0 2q-2-2 0-4.5t0-5M5 2q-2-2 0-4t0-3M-5 6H5" }, "puff"),
  marked: badge("#ff4a6a", { stroked: "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0M0-8V-4M0 8V4M-8 0H-4M8 0H4" }),
  hallowed: badge(
    "#ffd84a",
    { filled: "M0-3L1.8 1.2L6 3L1.8 4.6L0 9L-1.8 4.6L-6 3L-1.8 1.2Z", stroked: "M-5-4Q0-9 5-4" },
    "star",
  ),
  magnetised: badge(
    "#e0508a",
    { filled: "M-7-6.5H-2.4V1A2.4 2.4 0 0 0 2.4 1V-6.5H7V1A7 7 0 0 1-7 1Z", cut: "M-8-2.5H8" },
    "spark",
  ),
  revealed: badge("#f0c040", { filled: "M-2.4-8H2.4L1.4 2.5H-1.4Z", stroked: "M0 6.5v.1M-7-3l2 1.5M7-3l-2 1.5" }),
  favour: badge("#ffb42a", { filled: "M-6 5.5L-7.5-5L-3-1L0-7L3-1L7.5-5L6 5.5Z" }),
  overclock: badge("#38c8f0", { stroked: "M-6-5L-1.5 0L-6 5M1.5-5L6 0L1.5 5" }, "spark"),
  ward: badge("#b070ff", { stroked: "M0-7.5L6.5-3.8V3.8L0 7.5L-6.5 3.8V-3.8ZM0 0h.1" }, "star"),
  cracked: badge("#c89868", { stroked: "M2-7.5L-2.5-2L2.5 2L-1.5 7.5M-2.5-2L-7-1M2.5 2L7 1" }, "shard"),
  scorched: badge("#c8641e", { filled: "M0-8Q6-2 4 2H-4Q-6-2 0-8Z", stroked: "M-6 6H6" }, "flame"),
  ablaze: badge("#ff4d12", { filled: "M-6 7L-8-3L-4 0L-3.5-6.5L-1-3L1-9L3.5-1.5L7-5L6 7Z", cut: "M0 2v3" }, "flame"),
  rime: badge("#6fcfe8", { filled: "M-7-5.5H7L4.8 3L2.6-1.5L0 8.5L-2.6-1.5L-4.8 3Z" }, "snowflake"),
  hurried: badge("#e8709a", { filled: "M0-6L8 0L0 6Z", stroked: "M-7 0H0M-6-4H-3.5M-6 4H-3.5" }, "puff"),
  guard: badge("#4fa0e8", { filled: "M0-8L6.5-5.5V0Q6.5 5.5 0 8.5Q-6.5 5.5-6.5 0V-5.5Z", cut: "M0-3.5V4M-3-.5H3" }),
  gallop: badge("#d8903a", { stroked: "M-6.5 6.5H-3.5Q-8-6.5 0-6.5T3.5 6.5H6.5" }, "puff"),
  fog: badge("#8a96b0", { stroked: "M-4-5H6M-7 0H3M6.5 0H7M-5 5H5" }, "puff"),
  numb: badge(
    "#7ab0d8",
    { filled: "M-3.5 4V-3A4 4.5 0 0 1 4.5-3V0L7-2L8.5 0L4.5 4ZM-4.5 5.5H5.5V8.5H-4.5Z" },
    "snowflake",
  ),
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
