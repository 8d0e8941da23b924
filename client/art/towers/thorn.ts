import type { Pen, TowerArt } from "../drawing.ts";
import { fang } from "../kit/creature.ts";
import { ball, flat, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, INK, lit, shaded } from "../kit/palette.ts";
import { cloud, drawing, oval } from "../kit/shapes.ts";
import { fixed, leaf, mound, radial, spike, standing } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [12, 15, 19, 31, 30] as const;
const VINE = "#3d7f3a";
const JAW = "#a3286b";
const BILE = "#d3e04a";

/** A flytrap on a thorny vine. Its head is the turret. */
export function thorn(tier: number): TowerArt {
  const up = byTier(tier, TOPS);
  if (tier === 4) return fixed(up, 0, -22, plague);
  if (tier === 5) return fixed(up, 0, -16, bloodrose);
  const top = -5 - tier * 3.5;
  const scale = 0.75 + tier * 0.14;
  return {
    base: standing(up, (pen) => vine(pen, tier, top, VINE)),
    turret: drawing(12 * scale, 12.5 * scale, 15.5 * scale, 10 * scale, (pen) =>
      placed(pen, { scale }, () => jaws(pen, tier)),
    ),
    mount: { x: 0, y: top },
    barrel: 8 * scale,
  };
}

function vine(pen: Pen, tier: number, top: number, colour: string): void {
  mound(pen, "#5c3a35", 13.5);
  leftAndRight(pen, () => {
    if (tier >= 2) {
      for (const [x, y, angle] of [
        [11.5, 0, 1.5],
        [12, -5, 1],
      ] as const)
        spike(pen, { x, y, angle, scale: 0.65 }, BONE);
      rod(pen, `M4 6Q15 2 11 ${-2 - tier * 2}`, colour, 2);
    }
    leaf(pen, { x: 1, y: 7, angle: 1.5, scale: 1.25 }, lit(colour, 0.12));
  });
  spike(pen, { x: -2.5, y: 0, angle: -1.3, scale: 0.8 }, BONE);
  spike(pen, { x: 1, y: 3, angle: 1, scale: 0.8 }, BONE);
  rod(pen, `M0 7C4 2-7 ${top / 3} 0 ${top}`, colour, 3.4);
}

function jaws(pen: Pen, tier: number): void {
  for (const angle of [-1.7, -0.95, -0.25].slice(0, tier)) {
    placed(pen, { angle }, () => spike(pen, { y: -4.5 - (angle + 1.7) * 0.7 }, BILE));
  }
  inked(pen, "M-2 0L10-5Q7 0 9.5 5Z", "#3d0f26");
  for (const x of [3.5, 6.5, 9.3]) {
    fang(pen, x, -x * 0.42 - 0.5, 3);
    fang(pen, x - 0.8, x * 0.4 + 0.5, -2.7);
  }
  const lips = (): void => line(pen, "M14-5L-1 0L13 4.8", BILE, 2.2);
  solid(pen, "M-1 0L10-4.5L14-3.5C9-11-6-7-6 0S8 10 13 3.4L9.5 4.2Z", JAW, { markings: lips });
  line(pen, "M-4-2l2-2M0-3.5l1.5-2M-3 2.5l2 2M1.5 3.5l1.5 2", shaded(JAW, 0.5), 0.6);
}

function plague(pen: Pen): void {
  vine(pen, 2, -8, "#6b7036");
  for (const [x, y, scale] of [
    [0, -11, 1.3],
    [-8.5, -1, 0.85],
    [8.5, 1, 0.9],
  ] as const) {
    placed(pen, { x, y, scale, angle: x * 0.04 }, () => {
      const boils = (): void => {
        for (const [across, up] of [
          [-3.5, -1],
          [1, 1.5],
          [3.5, -2.5],
          [-0.5, -3.5],
        ] as const)
          flat(pen, oval(across, up, 1.4), BILE);
      };
      solid(pen, "M-2.5-8C-12 0-4 5 0 5S12 0 2.5-8Z", "#8a5a9e", { markings: boils });
      inked(pen, oval(0, -8, 3.4, 1.6), BILE, 0.7);
      flat(pen, oval(0, -8, 1.9, 0.7), INK);
    });
  }
  solid(pen, cloud(2, -27, 6.5, 3.3, 6), BILE, { depth: 1, outline: 0.5, ink: VINE });
  for (const [x, y] of [
    [-9, -23],
    [12, -19],
    [-13, -14],
  ] as const)
    ball(pen, x, y, 1.6, BILE);
}

function bloodrose(pen: Pen): void {
  vine(pen, 3, -10, "#27593a");
  radial(pen, { y: -16, angle: 0.63 }, 5, () => leaf(pen, { y: -5 }, VINE));
  for (const [scale, angle, colour] of [
    [1, 0, "#b3122e"],
    [0.7, 0.63, "#de2444"],
    [0.42, 0.1, "#f5506a"],
  ] as const) {
    radial(pen, { y: -16, scale, angle }, 5, () => {
      solid(pen, "M0 0C-11-6-7-12.5-2-12L0-13L2-12C7-12.5 11-6 0 0Z", colour, { outline: 0.6 / scale, ink: "#470b1c" });
    });
  }
  inked(pen, oval(0, -16, 2.4), "#de2444", 0.5, "#470b1c");
  line(pen, "M-1-15.5q0-2 1.6-1.2q.6 1.2-.6 1.2", "#470b1c", 0.5);
}
