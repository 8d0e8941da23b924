import { inked, leftAndRight, line, rod } from "../kit/paint.ts";
import { BONE, CANVAS, DARK_WOOD, GOLD, INK, IRON, MARBLE, RED, STEEL, WHITE, WOOD } from "../kit/palette.ts";
import { box, cloud } from "../kit/shapes.ts";
import type { Figure } from "./figure.ts";
import {
  armour,
  face,
  FAIR,
  helmet,
  kiteShield,
  roundShield,
  shaft,
  SILVER,
  sword,
  TANNED,
  tunic,
  worn,
} from "./gear.ts";

const SOLDIER = { attack: "swing", skin: FAIR, reach: 16, height: 30 } as const;

export const militia: Figure = {
  ...SOLDIER,
  limbs: CANVAS,
  body: tunic,
  weapon: (pen) => shaft(pen, WOOD, 12, 1, () => rod(pen, "M-3-6V-2Q0 2 3-2V-6M0 0V-6.5", SILVER, 0.9)),
  head(pen, livery) {
    face(pen, FAIR, DARK_WOOD);
    worn(pen, "M-10-2L-5-5C-5-11 5-11 5-5L10-2.5Q0-4-10-2Z", "#f0cf6a");
    line(pen, "M-4.5-5.2H4.5", livery, 1.8);
  },
};

export const footman: Figure = {
  ...SOLDIER,
  limbs: STEEL,
  body: tunic,
  shield: roundShield,
  weapon: (pen) => sword(pen, 16),
  head(pen) {
    face(pen, FAIR, DARK_WOOD);
    worn(pen, "M-9-1.8L-6-4.5Q-5.5-9 0-10.5Q5.5-9 6-4.5L9-2.2Q0-3.6-9-1.8Z", SILVER);
    line(pen, "M-5.5-4.7H5.5M0-10V-5", IRON, 0.7);
  },
};

export const paladin: Figure = {
  ...SOLDIER,
  skin: TANNED,
  limbs: GOLD,
  body: armour,
  shield: kiteShield,
  weapon: (pen) => shaft(pen, MARBLE, 12, 1, () => worn(pen, box(-4.5, -4.5, 9, 6, 1.2), GOLD)),
  head(pen) {
    face(pen, TANNED, INK);
    helmet(pen, GOLD, WHITE);
    worn(pen, "M-3.5-3Q-4-11-11-13L-10-9L-11.5-8L-9-5.5L-9.5-4Q-6-1.5-3.5-3Z", WHITE);
  },
};

export const berserker: Figure = {
  ...SOLDIER,
  limbs: FAIR,
  body: tunic,
  pack: (pen) => worn(pen, cloud(-3, -13.5, 7.5, 4.5, 8), DARK_WOOD),
  weapon: (pen) =>
    shaft(pen, DARK_WOOD, 13, 1, () =>
      leftAndRight(pen, () => worn(pen, "M.5-1.5Q3-1.5 4-4.5Q8.5 0 4 4.5Q3 1.5 .5 1.5Z", SILVER)),
    ),
  head(pen, livery) {
    face(pen, FAIR, RED);
    worn(pen, "M-6 0Q-2 4 6.3 1.5L6 8L3.5 7L1 10.5L-1.5 7L-4.5 8Z", "#d8502a");
    inked(pen, box(-0.3, 3.6, 4, 1.6), WHITE, 0.4);
    leftAndRight(pen, () => worn(pen, "M4-7Q8-7 8-12.5Q12.5-5 6-3.5Z", BONE));
    worn(pen, "M-6.6-2.6C-7-11 7-11 6.6-2.8Z", livery);
  },
};
