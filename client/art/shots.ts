import type { ShotLook } from "#shared/content/looks.ts";
import type { ShotArt } from "./drawing.ts";
import { ball, BONE, DARK_IRON, drawing, flat, glow, GOLD, inked, ORANGE, RED, star, tube } from "./kit/index.ts";

const PLAIN: ShotArt = { colour: GOLD };

const SHOTS: Partial<Record<ShotLook, ShotArt>> = {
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
  laser: { colour: "#ff6be0" },
};

export function shotArt(look: ShotLook): ShotArt {
  return SHOTS[look] ?? PLAIN;
}
