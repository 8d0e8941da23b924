import { WARD_COLOUR } from "../conditions.ts";
import type { CreepArt, Pen } from "../drawing.ts";
import { bob, burningEye, cycle, twoLegs } from "../kit/creature.ts";
import { ball, glow, line, placed, solid } from "../kit/paint.ts";
import { GOLD, INK, lit, shaded } from "../kit/palette.ts";
import { box } from "../kit/shapes.ts";
import { flame } from "../towers/parts.ts";

/** What one phase of the boss is made of. */
interface Hide {
  rock: string;
  veins: string;
  /** Paints what this phase adds, over the body. */
  extra?: (pen: Pen, phase: number) => void;
}

const LAVA = "#ff8a1f";

export const colossus = phaseOf({ rock: "#b39a78", veins: "#5ff0c0" });
export const wardedColossus = phaseOf({ rock: "#7d76a8", veins: WARD_COLOUR });
export const moltenColossus = phaseOf({ rock: "#54393c", veins: LAVA, extra: fires });

function phaseOf(hide: Hide): CreepArt {
  const frames = cycle([35, 62, 35, 9], (pen, phase) => paint(pen, phase, hide));
  return { frames, view: "side", height: 55, shadowRadius: 21, colour: hide.veins };
}

function paint(pen: Pen, phase: number, hide: Hide): void {
  const { rock, veins, extra } = hide;
  const swing = Math.sin(phase);
  twoLegs(pen, phase, { x: 8.5, y: -11, ground: 4, stride: 3, width: 8, colour: shaded(rock, 0.15) });
  placed(pen, { y: bob(phase, 1.6), angle: swing * 0.035 }, () => {
    placed(pen, { x: 17, y: -34, angle: -swing * 0.15, mirrored: true }, () =>
      pillarArm(pen, shaded(rock, 0.2), veins),
    );
    const markings = (): void => {
      line(pen, "M-16-14H16", shaded(rock, 0.55), 3);
      line(pen, "M1-25L-7-29L-9-36M1-25L9-28L12-34M1-25L-5-19L-4-15M1-25L7-18", veins, 1.3);
    };
    solid(pen, "M-17-36L-9-42H10L17-36L12-20L10-14L12-8H-12L-10-14L-12-20Z", rock, { depth: 3, markings });
    glow(pen, 1, -24, 10, veins);
    ball(pen, 1, -24, 3.8, veins);
    placed(pen, { x: -17, y: -34, angle: swing * 0.15 }, () => pillarArm(pen, rock, veins));
    placed(pen, { x: 2.5, y: -40 }, () => {
      solid(pen, "M-8-13h3.6v3h2.6v-4h3.6v4h2.6v-3H8L7 5L3 8H-3L-7 5Z", lit(rock, 0.15));
      line(pen, "M-7.5-6.5H7.5", GOLD, 1.8);
      for (const x of [-2.5, 3.8]) burningEye(pen, x, -1.3, 1.4, veins);
      line(pen, "M-5.5-4.2L.6-2.5L6.5-4.2M-2.5 4.5V3.5H4V4.5", INK, 1.3);
    });
    extra?.(pen, phase);
  });
}

function pillarArm(pen: Pen, rock: string, veins: string): void {
  solid(pen, box(-6, 3, 9, 14), shaded(rock, 0.2));
  solid(pen, "M-8 13H3L5 24L2 28H-8L-10.5 24Z", rock, { depth: 2 });
  line(pen, "M-8 17H3M-5.5 23v4M-1 23v4", veins, 1.2);
  solid(pen, "M-10 4L-9-9L-4-6L1-9L6-3L4 6Z", lit(rock, 0.1), { depth: 2 });
}

function fires(pen: Pen, phase: number): void {
  for (const [x, y] of [
    [-19, -40],
    [20, -40],
    [2.5, -50],
  ] as const) {
    flame(pen, { x, y, scale: (y < -45 ? 0.45 : 0.75) + Math.sin(phase * 2 + x) * 0.06, mirrored: phase > Math.PI });
  }
}
