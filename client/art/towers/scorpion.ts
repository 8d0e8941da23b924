import type { Pen, TowerArt } from "../drawing.ts";
import { cylinder, tube } from "../kit/building.ts";
import { bothFlanks } from "../kit/creature.ts";
import { ball, flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, DARK_WOOD, GOLD, INK, lit, ORANGE, shaded, STEEL, STONE } from "../kit/palette.ts";
import { box, drawing, oval, TURN } from "../kit/shapes.ts";
import { flame, slab, standing } from "./parts.ts";
import { byTier, materialOf } from "./tiers.ts";

const PIVOT = -5;
const COIL = "#5ff0ff";

/** A low, plated engine with two claws for a bow and a sting for a tail. */
export function scorpion(tier: number): TowerArt {
  const { wall, texture } = materialOf(tier);
  const length = byTier(tier, [14, 16, 18, 20, 17]);
  return {
    base: standing(11, (pen) => {
      slab(pen, tier === 1 ? DARK_WOOD : STONE);
      cylinder(pen, { y: 3.5, radius: 8.5, topRadius: 6.5, height: 7, colour: wall, texture });
    }),
    turret: drawing(17, 14, length + 2, 14, (pen) => engine(pen, tier, length)),
    mount: { x: 0, y: PIVOT },
    barrel: length,
  };
}

function engine(pen: Pen, tier: number, length: number): void {
  const shell = byTier(tier, ["#e0a050", "#e88a2a", "#c8402e", "#39508f", "#2f9e58"]);
  bothFlanks(pen, 0, () => {
    if (tier === 5) solid(pen, "M3 3L1 12.5Q-2 9-6 11Q-6 7-10 6.5L-5 2Z", ORANGE, { depth: 1 });
    else if (tier === 4) tube(pen, 0, length, 2.8, 2.4, STEEL);
    else placed(pen, { scale: 0.75 + tier * 0.09 }, () => claw(pen, shell));
  });
  inked(pen, "M-12-2Q-17-2-15-7.5Q-14-4-10-4Z", tier === 4 ? COIL : BONE);
  for (const [x, y, radius] of [
    [-11.5, -1.5, 2.3],
    [-9, 0, 3],
    [-5, 0, 4.2],
    [0, 0, 5.2],
  ] as const) {
    solid(pen, oval(x, y, radius * 0.9, radius), shell, { depth: 1 });
  }
  if (tier === 5) dragonHead(pen, shell);
  else if (tier === 4) coils(pen, length);
  else {
    rod(pen, `M-3 0H${length - 4}`, tier === 3 ? GOLD : BONE, 1.3);
    inked(pen, `M${length} 0l-6.5-2.4l1 2.4l-1 2.4z`, lit(STEEL), 0.75);
  }
}

function claw(pen: Pen, shell: string): void {
  rod(pen, "M0 3L1 9L5 9", shaded(shell, 0.15), 2.2);
  solid(pen, "M3.5 8.5Q6 3 12.5 4.5L8 8L14 8Q8 15 3.5 8.5Z", shell, { depth: 0.9 });
}

function coils(pen: Pen, length: number): void {
  line(pen, `M2 0H${length - 1}`, COIL, 1.6);
  for (const x of [6, 10, 14]) inked(pen, box(x - 0.9, -5.2, 1.8, 10.4), COIL);
  ball(pen, 0, 0, 2.8, COIL);
}

function dragonHead(pen: Pen, shell: string): void {
  flame(pen, { x: 12, angle: TURN / 4, scale: 0.36 });
  bothFlanks(pen, 0, () => inked(pen, "M6 3.5L-1 6.5L3.5 1.5Z", BONE));
  solid(pen, "M3-3Q6-6 9.5-3L14-2.6V2.6L9.5 3Q6 6 3 3Z", lit(shell, 0.15), { depth: 1 });
  bothFlanks(pen, 0, () => {
    inked(pen, oval(7.5, 2.3, 1.4, 0.8), GOLD, 0.4);
    flat(pen, oval(12.5, 1.2, 0.6), INK);
  });
}
