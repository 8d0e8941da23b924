import type { Pen, TowerArt } from "../drawing.ts";
import { cylinder, footing, tube } from "../kit/building.ts";
import { flat, inked, rod, solid } from "../kit/paint.ts";
import { BONE, DARK_IRON, GOLD, GREEN, RED, WOOD } from "../kit/palette.ts";
import { box, drawing, oval, star } from "../kit/shapes.ts";
import { byTier, materialOf, towerBase } from "./tiers.ts";

/** A rack of rockets on an open trestle. */
export function flak(tier: number): TowerArt {
  const top = -8 - tier * 2.4;
  return {
    base: towerBase(7 - top, (pen) => trestle(pen, tier, top)),
    turret: drawing(13, 13, 16, 13, (pen) => rack(pen, tier)),
    mount: { x: 0, y: top - 2 },
    barrel: 12,
  };
}

function trestle(pen: Pen, tier: number, top: number): void {
  const { wall, texture, trim } = materialOf(tier);
  const beam = tier <= 2 ? WOOD : trim;
  const foot = 5 - (tier - 1) * 1.2;
  footing(pen);
  if (tier >= 2) cylinder(pen, { y: 5, radius: 12, height: 5 - foot + 0.8, colour: wall, texture });
  rod(pen, `M0 ${foot - 3}V${top}`, DARK_IRON, 2.6);
  const waist = (foot + top) / 2;
  rod(pen, `M-8.5 ${foot + 1}L6 ${waist - 1}M8.5 ${foot + 1}L-6 ${waist - 1}`, beam, 1.3);
  rod(pen, `M-9.5 ${foot + 2}L-4 ${top}M9.5 ${foot + 2}L4 ${top}`, beam, 2.4);
  cylinder(pen, { y: top + 2, radius: 7, height: 2.2, colour: tier === 1 ? WOOD : GREEN, texture: "rivets" });
}

function rack(pen: Pen, tier: number): void {
  const count = byTier(tier, [2, 2, 3, 3, 4]);
  const width = byTier(tier, [3.6, 4.4, 3.8, 4.6, 4]);
  const nose = 6 + tier * 0.5;
  const half = (count * (width + 1)) / 2;
  for (let index = 0; index < count; index++) {
    const y = (index + 0.5) * (width + 1) - half;
    inked(pen, `M-4 ${y}L-10.5 ${y - width * 0.7}l1.5 ${width * 0.7}l-1.5 ${width * 0.7}Z`, RED);
    tube(pen, -7.5, nose, y, width, BONE);
    solid(pen, `M${nose} ${y - width / 2}q3.5 0 5.5 ${width / 2}q-2 ${width / 2} -5.5 ${width / 2}z`, RED, {
      depth: 0.9,
      outline: 0.75,
    });
  }
  if (tier >= 4) solid(pen, box(-5.5, -half - 0.6, 9, half * 2 + 1.2, 1.5), GOLD);
  solid(pen, box(-4, -half - 0.6, tier === 1 ? 4.5 : 6, half * 2 + 1.2, 1.2), tier === 1 ? WOOD : GREEN, {
    depth: 1,
    outline: 0.7,
  });
  flat(pen, tier >= 3 ? star(-1, 0, 5, 2.7, 1.2) : oval(-1.4, 0, 1), BONE);
}
