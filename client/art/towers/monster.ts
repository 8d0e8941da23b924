import type { Pen, TowerArt } from "../drawing.ts";
import { eye, fang } from "../kit/creature.ts";
import { castShadow, flat, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, GOLD, lit, VIOLET } from "../kit/palette.ts";
import { cloud, oval, star } from "../kit/shapes.ts";
import { fixed } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [16, 23, 31] as const;
const FUR = "#ff8f2e";

/** The picnic's guardian: a ball of fur with one eye and a mouthful of goo. */
export function monster(tier: number): TowerArt {
  const scale = byTier(tier, [0.75, 0.88, 1]);
  // It grows from its feet at y = 11.
  const y = 11 - 11 * scale;
  return fixed(byTier(tier, TOPS), 10 * scale, y - 2 * scale, (pen) => {
    castShadow(pen, 0, 8, 12.5 * scale);
    placed(pen, { y, scale }, () => {
      body(pen, Math.min(tier, 3));
      face(pen, tier);
    });
  });
}

function body(pen: Pen, tier: number): void {
  const tip = -20 - tier * 3;
  leftAndRight(pen, () => {
    const rings = (): void => line(pen, "M7-20l7 2M8-24l7 1", VIOLET, 1.2);
    solid(pen, `M4-15Q10-18 9 ${tip}Q17-17 9.5-11Z`, tier === 3 ? GOLD : BONE, { depth: 1, markings: rings });
    solid(pen, oval(6, 9, 4.6, 2.6), VIOLET, { depth: 1 });
  });
  if (tier >= 2) solid(pen, star(-1, -5.5, 13, 15.8, 11.5), VIOLET);
  const stripes = (): void => {
    flat(pen, "M-15-13L-4-10L-15-7L-6-4L-15-1Z", VIOLET);
    flat(pen, cloud(2, 8, 8, 5, 8), lit(FUR, 0.55));
  };
  solid(pen, star(0, -4.5, 20, 13.8, 12.2), FUR, { depth: 2.4, markings: stripes });
  solid(pen, oval(-7.5, 2, 3, 3.8), VIOLET, { depth: 1, outline: 0.7 });
}

function face(pen: Pen, tier: number): void {
  eye(pen, 3.5, -9.5, 4.5, "#fffbe0");
  rod(pen, tier >= 3 ? "M-1.5-15.5L8.5-13" : "M-1-14.5Q3.5-17 8-14.5", VIOLET, 1.3);
  inked(pen, "M-1-2.5Q6-1.5 12.5-4Q11.5 4.5 5 4Q0 3.5-1-2.5Z", "#54173f");
  for (const x of tier >= 2 ? [2, 5.8, 9.5] : [3, 8]) fang(pen, x, -2.6, 2.8);
  solid(pen, "M5 3Q8 .5 11.5 1.5Q13 4 12 7.5Q10 9 9.7 5Q7 5.5 5 3Z", "#9bea3c", { depth: 0.7, outline: 0.5 });
}
