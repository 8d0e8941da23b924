import type { PowerLook } from "#shared/content/looks.ts";
import type { Pen } from "../drawing.ts";
import { ball, flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, DARK_IRON, GOLD, INK, RED, STEEL, WHITE, WOOD } from "../kit/palette.ts";
import { box, cloud, oval, star } from "../kit/shapes.ts";
import { arrow, cogwheel, ICE, lightningBolt, snowflake, SPARK, sun, waterDrop } from "../kit/symbols.ts";
import { flame } from "../towers/parts.ts";

const OIL = "#3a2c4a";

/** What each power's button shows, within 10 units of the origin. */
export const POWER_SIGNS: Record<PowerLook, (pen: Pen) => void> = {
  challenge(pen) {
    solid(pen, "M-9.5-3Q-3 4 2-7L9 1Q-3 13-9.5-3Z", BONE, {
      markings: () => line(pen, "M-3-1L-3 8M1-3L4 6", RED, 1.6),
    });
    placed(pen, { x: 5.4, y: -3, angle: 0.85 }, () => inked(pen, oval(0, 0, 4.6, 1.5), INK, 1.1, GOLD));
  },
  earthshaker(pen) {
    inked(pen, star(2, 3.5, 8, 8, 4), GOLD);
    placed(pen, { x: 2, y: 0.5, angle: -0.9 }, () => {
      rod(pen, "M0 0V-11", WOOD, 2);
      solid(pen, box(-6, -3.5, 12, 7, 1.4), STEEL);
    });
  },
  mark(pen) {
    rod(pen, "M-6.5 0a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M0-9.5V-4.5M0 9.5V4.5M-9.5 0H-4.5M9.5 0H4.5", WHITE, 1.6);
    ball(pen, 0, 0, 2, GOLD);
  },
  arrows: (pen) => {
    for (const x of [-5.5, 5.5, 0])
      placed(pen, { x, y: x * 0.2, angle: 0.25, scale: x ? 0.7 : 0.95 }, () => arrow(pen));
  },
  sanctuary(pen) {
    rod(pen, oval(0, 4.5, 8, 3.4), GOLD, 1.2);
    solid(pen, "M0 5.5C-13-3-6-13 0-5.5C6-13 13-3 0 5.5Z", WHITE);
  },
  dawn: sun,
  oil(pen) {
    inked(pen, cloud(0, 5.5, 9, 3.4, 6), OIL);
    placed(pen, { y: -2, scale: 0.8 }, () => waterDrop(pen, OIL));
  },
  overclock(pen) {
    cogwheel(pen, STEEL);
    placed(pen, { scale: 0.7 }, () => lightningBolt(pen));
  },
  meteor(pen) {
    flame(pen, { x: -6, y: 6, angle: 0.8, scale: 1.2 }, "#ffb020", SPARK);
    solid(pen, cloud(-2.5, 2.5, 5, 5, 5), "#6e4440");
  },
  embers(pen) {
    for (const x of [-5, 5, 0]) flame(pen, { x, y: 6, scale: x ? 0.55 : 0.9 });
    for (const x of [-4.5, 4.5, 0]) solid(pen, oval(x, 6.5, 2.8, 2), DARK_IRON, { depth: 0.8 });
  },
  freeze: snowflake,
  hail: (pen) => raincloud(pen, () => ball(pen, 0, 0, 2, WHITE)),
  downpour: (pen) => raincloud(pen, () => placed(pen, { scale: 0.33 }, () => waterDrop(pen, ICE))),
  gale: (pen) => rod(pen, "M-8-2.5H0C5-2.5 3-10-1-6.5M-9 1H5C10 1 8-4.5 6-3.5M-7 4.5H0C4 4.5 3 9 0 8", WHITE, 1.6),
  thunderbolt: lightningBolt,
  lodestone(pen) {
    const markings = (): void => flat(pen, box(-9, -9, 18, 5.5), WHITE);
    placed(pen, { angle: 0.5 }, () =>
      solid(pen, "M-7.5-7.5H-2.5V1A2.5 2.5 0 0 0 2.5 1V-7.5H7.5V1A7.5 7.5 0 0 1-7.5 1Z", RED, { markings }),
    );
  },
};

function raincloud(pen: Pen, drop: () => void): void {
  for (const x of [-5.3, 0, 5.3]) placed(pen, { x, y: x ? 4.5 : 7 }, drop);
  solid(pen, cloud(0, -3.5, 9, 5.3, 7), "#e4eaf8");
}
