import type { Pen } from "../drawing.ts";
import { ball, flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, BRONZE, CANVAS, GOLD, INK, IRON, shaded, STEEL, WHITE } from "../kit/palette.ts";
import { box, oval } from "../kit/shapes.ts";
import { cogwheel, ICE } from "../kit/symbols.ts";
import { leaf } from "../towers/parts.ts";
import type { Figure } from "./figure.ts";
import { armour, BROWN, face, FAIR, helmet, kiteShield, SILVER, sword, TANNED, tunic, worn } from "./gear.ts";

/** The heroes who fight with steel. */

const CHESTNUT = "#8a4522";
const GINGER = "#e8752a";

export const knight: Figure = {
  skin: SILVER,
  limbs: STEEL,
  attack: "swing",
  height: 35,
  reach: 19,
  body: armour,
  shield: kiteShield,
  weapon: (pen) => sword(pen, 19),
  head(pen, livery) {
    worn(pen, "M2-7C5-17-11-17-13-5L-10-7L-9.5-2.5Q-6-9-2-7Z", livery);
    face(pen, FAIR, CHESTNUT);
    worn(pen, "M1.7 2Q-1 1.6-2.5 3.5Q0 4.4 1.7 3Q3.6 4.4 6 3.2Q4.4 1.6 1.7 2Z", "#f0b848");
    helmet(pen, SILVER, GOLD);
    ball(pen, 0, -8.6, 1.4, GOLD);
  },
};

export const falconer: Figure = {
  skin: TANNED,
  limbs: CANVAS,
  attack: "shoot",
  height: 33,
  reach: 0,
  body: tunic,
  pack: (pen) => placed(pen, { x: -13, y: -19 }, () => falcon(pen)),
  weapon(pen) {
    line(pen, "M-1.5-11V9", BONE, 0.6);
    rod(pen, "M-1.5-11Q3-9 3-4Q3-2 1-1Q3 0 3 2Q3 7-1.5 9", "#f0c070", 1.5);
  },
  head(pen, livery) {
    face(pen, TANNED, CHESTNUT);
    worn(pen, "M-6-4H3Q0-2-3.5-2Q-3 4-4.5 8.5Q-7.5 4-6-4Z", CHESTNUT);
    worn(pen, "M-7-3L-4-10.5Q3-10 8-3.5Z", livery);
    leaf(pen, { x: -2, y: -5, angle: -0.4, scale: 1.05 }, WHITE);
    worn(pen, "M-8-2L-8-6.5L8.8-3.3Z", shaded(livery, 0.2));
  },
};

export const engineer: Figure = {
  skin: FAIR,
  limbs: BROWN,
  attack: "swing",
  height: 32,
  reach: 18,
  body: tunic,
  pack(pen) {
    rod(pen, "M-11-14V-25", IRON, 2.2);
    inked(pen, box(-13.3, -27, 4.6, 2), BRONZE);
    placed(pen, { x: -9, y: -14.5, scale: 0.62 }, () => cogwheel(pen, GOLD));
  },
  weapon(pen) {
    rod(pen, "M0 4V-11", STEEL, 2.6);
    solid(pen, "M-2-19.5V-14.5H2V-19.5C7.5-17 5.5-9.5 0-9.5S-7.5-17-2-19.5Z", SILVER, { depth: 1 });
  },
  head(pen, livery) {
    face(pen, FAIR, GINGER);
    worn(pen, "M-6.3-1Q-4 4 1.5 2.3Q5 3.3 6.5 1Q8 7 4 8.5L1.5 11L-1.5 8.5Q-8 7-6.3-1Z", GINGER);
    flat(pen, "M-.4 4.2H3.8Q1.7 7-.4 4.2Z", WHITE);
    inked(pen, oval(1.7, 2, 1.5, 1.1), "#f59a80", 0.35);
    worn(pen, "M-8.3-2.5L-7-4C-7-12 7-12 7-4L9.5-2.7Z", livery);
    for (const x of [4.3, -0.7]) {
      inked(pen, oval(x, -6.3, 2.4), GOLD);
      ball(pen, x, -6.3, 1.3, ICE);
    }
  },
};

function falcon(pen: Pen): void {
  worn(pen, "M1 1L-1-9L-3.5-6L-6.5-8L-6-3L-8-3L-3 3Z", CHESTNUT);
  worn(pen, "M-6 6L-2 0C-2-6 4-6 3.5-1Q3.5 5-2 4.5Z", BONE);
  worn(pen, "M-5.5 4.5L-1.5-1Q2 3-5.5 4.5Z", BROWN);
  inked(pen, "M2.8-3.3Q5.8-3 5-.5L3-1.3Z", GOLD, 0.4);
  flat(pen, oval(1.4, -2.4, 0.7), INK);
}
