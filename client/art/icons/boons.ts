import type { BoonLook } from "#shared/content/looks.ts";
import type { Drawing } from "../drawing.ts";
import { ICONS } from "../icons.ts";
import { flat, inked, placed, rod, solid } from "../kit/paint.ts";
import { GOLD, RED, STEEL, WHITE } from "../kit/palette.ts";
import { box, oval, star, TURN } from "../kit/shapes.ts";
import { arrow, lightningBolt, snowflake, waterDrop } from "../kit/symbols.ts";
import { flame } from "../towers/parts.ts";
import { BOLD, icon } from "./icon.ts";

const { sword, shield, heart, boot, hourglass, eye, skull } = ICONS;

const BOONS: Record<BoonLook, Drawing> = {
  sword,
  shield,
  heart,
  boot,
  hourglass,
  eye,
  skull,
  star: ICONS.star,
  burst: icon((pen) => {
    solid(pen, star(0, 0, 9, 10.7, 6), RED, BOLD);
    flat(pen, star(0, 0, 9, 7.3, 4), GOLD);
    flat(pen, oval(0, 0, 2.6), WHITE);
  }),
  arrow: icon((pen) => placed(pen, { angle: TURN * 0.625, scale: 1.2 }, () => arrow(pen))),
  chain: icon((pen) =>
    placed(pen, { angle: -TURN / 8 }, () => {
      for (const x of [-11.5, 1.5]) rod(pen, box(x, -3.6, 10, 7.2, 3.6), STEEL, 2.3);
      rod(pen, "M-4.5 0H4.5", GOLD, 2.6);
    }),
  ),
  flame: icon((pen) => flame(pen, { y: 10.7, scale: 1.27 })),
  snowflake: icon(snowflake),
  bolt: icon(lightningBolt),
  drop: icon(waterDrop),
  banner: icon((pen) => {
    solid(pen, "M-7-8H7V10.5L0 6L-7 10.5Z", RED, BOLD);
    rod(pen, "M-9.5-8.5H9.5", GOLD, 2);
    inked(pen, star(0, -1, 5, 4.6, 2.1), GOLD, 0.5);
  }),
};

/** In a box from -12 to 12. */
export function boonIcon(look: BoonLook): Drawing {
  return BOONS[look];
}
