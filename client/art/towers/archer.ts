import type { Pen, TowerArt } from "../drawing.ts";
import { arch, banner, flag } from "../kit/building.ts";
import { castShadow, flat, inked, leftAndRight, line, placed, type Placement, rod, solid } from "../kit/paint.ts";
import { BONE, CANVAS, DARK_WOOD, GOLD, GREEN, INK, ORANGE, RED, shaded, STONE, WOOD } from "../kit/palette.ts";
import { box, cloud } from "../kit/shapes.ts";
import { block, fixed, gable, slab } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [21, 25, 29, 32, 31] as const;
const FOREST = "#1f8a55";
const PAINT = "#22b868";
const SKIN = "#ffd2a1";

/** A lookout on stilts, with hooded archers under a green roof. */
export function archer(tier: number): TowerArt {
  return fixed(byTier(tier, TOPS), 4, byTier(tier, [-9, -12, -15, -14, -11]), (pen) => {
    if (tier === 4) volley(pen);
    else if (tier === 5) treeHouse(pen);
    else watchtower(pen, tier);
  });
}

/** By the middle of the face. */
function bowman(pen: Pen, at: Placement, hood = FOREST): void {
  placed(pen, at, () => {
    solid(pen, "M-3 6L-2.8 2Q-4.2-1-3.8-4.6Q3.6-4.6 3.2 1L3 6Z", hood, { depth: 0.9, outline: 0.65 });
    inked(pen, "M-1.8 1.2Q-1.8-1.8 .8-2.4Q3-1.4 2.8 1.2Q.6 2.4-1.8 1.2Z", SKIN, 0.3);
    flat(pen, "M-2-.8Q.8-4 3-.8Z", DARK_WOOD);
    inked(pen, "M-2.6 1.1H3.1L.8 4Z", shaded(hood, 0.25), 0.3);
    line(pen, "M-.3-.1v.3M1.8-.1v.3", INK, 0.7);
    line(pen, "M4.2-3.5V5.5", BONE, 0.35);
    rod(pen, "M4.2-3.5Q8 1 4.2 5.5", GOLD, 0.7);
  });
}

function watchtower(pen: Pen, tier: number): void {
  const deck = 2.5 - tier * 2.7;
  const half = 7.5 + tier * 1.3;
  castShadow(pen, 0, 7, 14);
  rod(pen, `M-9 9L7 ${deck}M9 9L-7 ${deck}`, FOREST, 1.4);
  leftAndRight(pen, () => rod(pen, `M11 10.5L7.5 ${deck}`, BONE, 2.6));
  if (tier === 2) leftAndRight(pen, () => block(pen, { x: 10.5, y: 12, width: 6, height: 3, depth: 2, colour: STONE }));
  if (tier === 3) block(pen, { y: 12, width: 26, height: 8, depth: 2.5, colour: STONE, texture: "bricks" });
  if (tier === 3) arch(pen, 0, 12, 6, 7, DARK_WOOD);
  inked(pen, box(1 - half, deck - 14, half * 2 - 2, 12), shaded(DARK_WOOD, 0.55), 0.9);
  const eaves = deck - 12.5;
  const tiles = (): void => line(pen, `M-16 ${eaves - 3.4}h32M-4 ${eaves}l2-9M4 ${eaves}l-2-9`, shaded(FOREST), 0.5);
  solid(
    pen,
    `M${-half - 3} ${eaves}Q-6 ${eaves - 3} -3 ${eaves - 6 - tier}h6Q6 ${eaves - 3} ${half + 3} ${eaves}Z`,
    PAINT,
    { markings: tiles },
  );
  if (tier === 3) rod(pen, `M-4 ${eaves - 9}h8`, GOLD, 1.2);
  if (tier >= 2) bowman(pen, { x: -4.2, y: deck - 7.5, mirrored: true }, GREEN);
  bowman(pen, { x: tier >= 2 ? 4.2 : 0, y: deck - 7.5 }, GREEN);
  block(pen, { y: deck + 1.5, width: half * 2, height: 4.4, depth: 1, colour: BONE, texture: "planks" });
}

function volley(pen: Pen): void {
  slab(pen);
  flag(pen, -1, -18, 11, FOREST);
  leftAndRight(pen, () => bowman(pen, { x: 4.5, y: -19, angle: -0.25 }, RED));
  block(pen, { y: 9, width: 22, height: 15, depth: 8, colour: "#c9c4b4", texture: "bricks" });
  leftAndRight(pen, () => bowman(pen, { x: 9, y: -12.5 }, RED));
  bowman(pen, { x: -0.5, y: -12.5 }, RED);
  for (const x of [-11, -3.7, 3.7, 11]) block(pen, { x, y: -4, width: 4.4, height: 3, depth: 1.5, colour: STONE });
  block(pen, { y: -2, width: 26.5, height: 2.6, depth: 0.8, colour: STONE });
  leftAndRight(pen, () => banner(pen, 7.5, -1.5, 5, 9, FOREST));
  arch(pen, 0, 9, 6, 8, DARK_WOOD);
}

function treeHouse(pen: Pen): void {
  castShadow(pen, 0, 7, 14);
  solid(pen, "M-12 11Q-4 7-5-4L-9-18H9L5-4Q4 7 12 11L4 10L0 12.5L-4 10Z", DARK_WOOD, { depth: 2 });
  arch(pen, 0, 8.5, 4, 6, GOLD);
  leftAndRight(pen, () => solid(pen, cloud(8.5, -18, 7.5, 6.5, 7), "#267a42", { depth: 2 }));
  solid(pen, cloud(0, -23, 11, 7, 8), "#6cbf45", { depth: 2 });
  block(pen, { y: -4, width: 15, height: 11, depth: 1, colour: DARK_WOOD, texture: "planks" });
  gable(pen, 0, -14.5, 10, 4.5, ORANGE, CANVAS);
  leftAndRight(pen, () => bowman(pen, { x: 6, y: -9 }, "#a6d94e"));
  block(pen, { y: -0.5, width: 25, height: 3, depth: 1, colour: WOOD, texture: "planks" });
  rod(pen, "M-11 0V8M-7.5 0V8M-11 3h3.5M-11 6h3.5", CANVAS, 0.5);
}
