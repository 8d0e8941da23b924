import type { Drawing, Pen } from "./drawing.ts";
import { arch } from "./kit/building.ts";
import { ball, flat, inked, leftAndRight, line, placed, rod, solid } from "./kit/paint.ts";
import {
  BLUE,
  BONE,
  DARK_WOOD,
  GOLD,
  GREEN,
  INK,
  IRON,
  lit,
  MARBLE,
  mix,
  RED,
  shaded,
  STEEL,
  STONE,
} from "./kit/palette.ts";
import { drawing, oval, star } from "./kit/shapes.ts";

const SHIELD = "M0-29Q10-23 24-25V-2Q24 20 0 31Q-24 20-24-2V-25Q-10-23 0-29Z";
const FIELD = "#2f6fcc";
const CRACK = "L3-18L-4-9L4-1L-3 8L3 16L-1 33";

/** The game's emblem, centred on its origin. */
export const CREST: Drawing = drawing(60, 42, 60, 40, (pen) => {
  leftAndRight(pen, () => placed(pen, { y: 4, angle: 0.72 }, () => standard(pen)));
  leftAndRight(pen, () => placed(pen, { y: 2 }, () => bough(pen, 43, 32, GREEN)));
  placed(pen, { y: 2 }, () => shield(pen, FIELD, GOLD, MARBLE));
  solid(pen, "M-10-26L-13-36L-5.5-32L0-39L5.5-32L13-36L10-26Q0-28-10-26Z", GOLD, { outline: 1.1 });
  for (const x of [-13, 0, 13]) ball(pen, x, x === 0 ? -39 : -36, 1.7, GOLD);
  ball(pen, 0, -31, 1.8, RED);
});

/** For a victory. */
export const LAUREL: Drawing = drawing(60, 30, 60, 30, (pen) => {
  for (let ray = -5; ray <= 5; ray++) {
    placed(pen, { y: 2, angle: ray * 0.3 }, () => flat(pen, `M0 0L-3 ${ray % 2 ? -26 : -31}h6Z`, "#ffc93366"));
  }
  leftAndRight(pen, () => placed(pen, { y: -9 }, () => bough(pen, 48, 31, GOLD)));
  leftAndRight(pen, () => {
    solid(pen, star(27, 0, 5, 9.5, 4.8), GOLD, { outline: 1.1 });
    solid(pen, "M0 17Q9 17 19 23L13 24.5L13 28.5Q6 24 0 23Z", RED);
  });
  placed(pen, { y: -1, scale: 0.7 }, () => shield(pen, FIELD, GOLD, MARBLE));
});

/** For a defeat. */
export const FALLEN: Drawing = drawing(60, 31, 60, 29, (pen) => {
  flat(pen, oval(0, 23, 54, 5.5), "#1c142e55");
  placed(pen, { x: 15, y: 23, angle: 0.24 }, () => {
    const rag = "M1-47Q10-50 17-45T33-44L26-40L32-35L22-34L26-27L17-31L13-24L9-30L1-27Z";
    solid(pen, rag, shaded(RED, 0.25), { depth: 2.4, outline: 1.1 });
    inked(pen, "M9-43l5 3 4-1-2 3 3 4-5-3-4 1 2-3z", INK);
    rod(pen, "M0 0V-50", DARK_WOOD, 2.4);
  });
  placed(pen, { x: -37, y: 22, angle: -0.35 }, () => {
    solid(pen, "M-2.8 0V-24H2.8V0Z", STEEL);
    rod(pen, "M0-26V-33", DARK_WOOD, 2.6);
    rod(pen, "M-7-25H7", IRON, 2.4);
    ball(pen, 0, -35, 2.3, IRON);
  });
  for (const side of [-1, 1]) {
    placed(pen, { x: side * 3.4 - 4, y: 0, angle: side * 0.13 - 0.08, scale: 0.8 }, () => {
      pen.clip(new Path2D(`M${side * 30}-33H0${CRACK}H${side * 30}Z`));
      shield(pen, mix(BLUE, IRON, 0.7), STONE, STONE);
      line(pen, `M.5-28${CRACK.replace("-1 33", "-.5 31")}`, INK, 2.6);
    });
  }
  for (const x of [-46, -22, 12, 24, 41]) solid(pen, `M${x - 4} 25l1.5-4 4-1 3 5z`, IRON, { depth: 1 });
});

function shield(pen: Pen, field: string, rim: string, wall: string): void {
  solid(pen, SHIELD, rim, { depth: 2, outline: 1.4 });
  const markings = (): void => {
    flat(pen, "M0-30H-25V32H0Z", lit(field, 0.14));
    solid(pen, "M-26 24Q0 8 26 24V34H-26Z", mix(GREEN, field, 0.15));
    const mortar = (): void => line(pen, "M-13-8H13M-9-1h5M4 1h5M-11 7h4M7 9h4", shaded(wall, 0.4), 0.9);
    const keep = "M-14-19h6.5v5h4v-5h7v5h4v-5H14v9l-4 3L12.5 18Q0 21-12.5 18L-10-7l-4-3Z";
    solid(pen, keep, wall, { depth: 3.5, outline: 1.3, markings: mortar });
    arch(pen, 0, 19, 9, 13, DARK_WOOD);
    line(pen, "M0 7V19", INK, 0.8);
    arch(pen, 0, 2, 3, 6, rim);
  };
  placed(pen, { scale: 0.85 }, () => solid(pen, SHIELD, field, { depth: 2.5, markings }));
}

/** An upright lance whose banner flies east. */
function standard(pen: Pen): void {
  const markings = (): void => line(pen, "M0-38Q9-41 16-36T34-36", GOLD, 2.6);
  solid(pen, "M1-47Q9-50 16-45T33-44L25-36L32-27Q22-24 15-28T1-29Z", RED, { depth: 2.2, outline: 1.1, markings });
  rod(pen, "M0 38V-49", DARK_WOOD, 2.2);
  solid(pen, "M0-59L3-51L0-48L-3-51Z", BONE, { depth: 1 });
}

/** The east half of a wreath, along an ellipse with these radii. */
function bough(pen: Pen, across: number, down: number, leaf: string): void {
  const blade = (): void => {
    solid(pen, "M0 0Q4-5.5 12.5 0Q4 5.5 0 0Z", leaf, { depth: 1.2, outline: 0.8 });
    line(pen, "M1 0H8", shaded(leaf, 0.4), 0.5);
  };
  for (let pair = 7; pair >= 0; pair--) {
    const turn = 0.12 + pair * 0.19;
    const heading = Math.atan2(-Math.sin(turn) * down, Math.cos(turn) * across);
    const at = { x: Math.sin(turn) * across, y: Math.cos(turn) * down };
    for (const lean of pair === 7 ? [0] : [-0.62, 0.36]) placed(pen, { ...at, angle: heading + lean }, blade);
  }
}
