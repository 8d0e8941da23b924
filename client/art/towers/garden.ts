import type { Pen, TowerArt } from "../drawing.ts";
import { crystal } from "../kit/building.ts";
import { eye, fang, glare } from "../kit/creature.ts";
import { ball, castShadow, flat, glow, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BLUE, BONE, CANVAS, GOLD, GREEN, INK, IRON, RED, shaded, STEEL, TEAL, VIOLET, WHITE } from "../kit/palette.ts";
import { box, cloud, oval, star } from "../kit/shapes.ts";
import { fixed, hoop, leaf, radial, sparkle } from "./parts.ts";

const SOIL = "#7a5233";
const VINE_GREEN = "#3f8a38";
const BLUSH = "#ff6f8688";

/** A garden character on its patch of soil, a size larger from its second tier. The mouth is given at full size. */
function plant(tier: number, up: number, mouth: [number, number], paint: (pen: Pen, grown: boolean) => void): TowerArt {
  const scale = tier >= 2 ? 1 : 0.87;
  // It grows from the soil at y = 9, not from the origin.
  const y = 9 - 9 * scale;
  return fixed(Math.ceil(up * scale - y), mouth[0] * scale, y + mouth[1] * scale, (pen) => {
    castShadow(pen, 0, 8, 11.5);
    solid(pen, cloud(0, 9, 10.5, 3.6, 8), SOIL, { depth: 1, outline: 0.7 });
    placed(pen, { y, scale }, () => paint(pen, tier >= 2));
  });
}

/** Two eyes and rosy cheeks, turned a little east; the point lies between the eyes. */
function face(pen: Pen, x: number, y: number, radius: number): void {
  for (const side of [-1, 1]) {
    flat(pen, oval(x + side * radius * 2.2, y + radius * 1.5, radius * 0.8, radius * 0.5), BLUSH);
    eye(pen, x + side * radius * 1.25, y, radius);
  }
}

/** A pink bloom with a dragon's snout and a mane of petals. */
export function snapdragon(tier: number): TowerArt {
  return plant(tier, 27, [13, -8], (pen, grown) => {
    leftAndRight(pen, () => leaf(pen, { y: 8, angle: 1.15, scale: 1.2 }));
    rod(pen, "M0 8C4 2-6 0-3-8", GREEN, 2.6);
    for (const angle of [-2.3, -1.6, -0.9, -0.2]) {
      leaf(pen, { x: -2, y: -12, angle, scale: grown ? 1.35 : 1.2 }, grown ? GOLD : "#ffc2dc");
    }
    inked(pen, "M1-11H12L11-5H1Z", "#7a1638");
    solid(pen, "M-3-8Q5-5 12.5-6.5Q12-1 4-2Q-2-2.5-3-8Z", "#ffd36b", { depth: 1 });
    fang(pen, 9.5, -9.6, 2.4);
    solid(pen, "M-8-11C-9-21 3-22 6-15.5Q9-17.5 12.5-16Q16-13 13.5-9.5Q7-8.5 2-9Q-6-1-8-11Z", "#f2569b", {
      depth: 1.8,
    });
    eye(pen, 0.5, -14, 2.7);
    flat(pen, oval(-3, -9.5, 1.8, 1.1), "#ffb3cf");
    flat(pen, oval(11.3, -14, 0.8), INK);
    if (grown) line(pen, "M-2.5-17.8L3.5-16.4", INK, 1);
  });
}

/** A mushroom whose cap is a paper lantern. */
export function glowcap(tier: number): TowerArt {
  return plant(tier, 28, [1, 4], (pen, grown) => {
    glow(pen, 0, -10, 17, "#9dfcff", 0.7);
    solid(pen, "M-5-7C-10 6-6 10 0 10S10 6 5.5-7Z", BONE);
    face(pen, 1.3, 1, 1.8);
    line(pen, "M0 4.8q1.5 1.6 3 0", INK, 0.7);
    hoop(pen, { y: -22.5 }, 2.2, 2.2, GOLD, 0.9);
    const lights = (): void => {
      glow(pen, 0, -11, 12, "#fff9a8", 1, 0.8);
      line(pen, "M-1-21Q-9-15-8-3M1-21Q9-15 8-3M0-21V-3", "#2b8fd0", 0.6);
    };
    solid(pen, "M-13.5-6C-13-26 13-26 13.5-6Q0-1-13.5-6Z", "#35c4f0", { markings: lights });
    rod(pen, "M-13.5-6Q0-1 13.5-6", grown ? GOLD : "#2b8fd0", 1.3);
    if (grown)
      leftAndRight(pen, () => {
        line(pen, "M12.5-5V0", INK, 0.6);
        ball(pen, 12.5, 1, 2.1, "#fff06a");
      });
    sparkle(pen, -5, -15, 3);
  });
}

/** A scowling gourd with folded arms. */
export function pumpkin(tier: number): TowerArt {
  return plant(tier, 21, [3, 3], (pen, grown) => {
    rod(pen, "M0-10Q-1-15 3-17", VINE_GREEN, 2.8);
    leftAndRight(pen, () => solid(pen, oval(7, -0.5, 7.5, 10), "#e8701f", { depth: 1.6 }));
    solid(pen, oval(0.5, -0.5, 8.3, 11), "#fb9230", { depth: 1.6, outline: 0.45 });
    if (grown) {
      solid(pen, "M-11-7C-10-18 11-18 12-7Q0-9-11-7Z", STEEL);
      rod(pen, "M-13-6.5Q0-9.5 14-6.5", IRON, 1.5);
      ball(pen, 0.5, -12, 1.3, GOLD);
    } else leaf(pen, { y: -11, angle: -1.2, scale: 0.9 });
    glare(pen, 3, -2, 2.2);
    line(pen, "M.5 3.2Q3.5 1.5 6.5 3.2", INK, 0.9);
    rod(pen, "M-11 3Q-7 9 5 6", VINE_GREEN, 1.8);
    rod(pen, "M13 3Q10 9-1 8", GREEN, 1.8);
  });
}

/** A frosty sprig in a scarf, blowing cold air. */
export function mint(tier: number): TowerArt {
  const colour = "#7fe8c4";
  return plant(tier, 28, [8, -5], (pen, grown) => {
    rod(pen, "M0 9V-2", TEAL, 2.4);
    leftAndRight(pen, () => {
      leaf(pen, { y: 8, angle: 1.25, scale: 1.25 }, "#45c4a8");
      leaf(pen, { x: 1, y: -10, angle: 0.95, scale: 1.4 }, "#45c4a8");
    });
    if (grown)
      for (const x of [-4, 4])
        placed(pen, { x, y: -14, angle: x * 0.09 }, () => crystal(pen, 0, 0, 4.4, 12, "#a8e6ff"));
    const frost = (): void => flat(pen, cloud(0, -21, 9, 6.5, 8), WHITE);
    solid(
      pen,
      "M0 0C-10 0-10-7-8-11L-8.5-14L-6-15L-5.5-18.5L-3-19L0-24L3-19L5.5-18.5L6-15L8.5-14L8-11C10-7 10 0 0 0Z",
      colour,
      { markings: frost },
    );
    face(pen, 1.8, -9, 2);
    inked(pen, oval(5, -4.4, 1.3, 1.4), "#1d5d6b", 0.4);
    rod(pen, "M-4 0Q-8 0-11 3", BLUE, 2.2);
    rod(pen, "M-4.5-.3Q0 2 4.5 0", BLUE, 2.4);
    inked(pen, star(13, -5, 6, 2.8, 1.3), WHITE, 0.4, BLUE);
  });
}

/** A fungus holding its breath, split with the strain. */
export function puffball(tier: number): TowerArt {
  return plant(tier, 25, [4, 0], (pen, grown) => {
    const skin = grown ? "#f7c9c0" : "#f3e7d3";
    solid(pen, box(-5, 3, 10, 7.5, 3), CANVAS);
    solid(pen, cloud(-2, -20, 5, 3, 6), "#c9a0ea", { depth: 0.8, outline: 0.6 });
    radial(pen, { y: -5 }, 14, () => inked(pen, oval(0, -12.2, 1.5), shaded(skin, 0.12), 0.8));
    const splits = (): void => {
      glow(pen, 3, 0, 11, RED, grown ? 0.5 : 0.25);
      line(pen, "M-2-18l1.5 3.5l-2.5 2M-13-7l4 1l1 3l2 .5", grown ? RED : VIOLET, 1.1);
    };
    solid(pen, oval(0, -5, 12.3, 12), skin, { depth: 2.4, markings: splits });
    eye(pen, 0, -7.5, 2.7);
    eye(pen, 6.3, -7.5, 2);
    for (const x of [-2, 9.5]) inked(pen, oval(x, -1.5, 3, 2.6), "#ff9c9c", 0.35, shaded(RED));
    line(pen, "M2.3-1l1-.8l1 .8l1-.8M4.5-11.8l3.5 1", INK, 0.7);
    inked(pen, "M13-17q3 4 0 4t0-4z", "#9fe3ff", 0.45);
  });
}
