import type { Drawing, Pen } from "../drawing.ts";
import { arch, banner, battlements, cylinder, flag, roof } from "../kit/building.ts";
import { ball, castShadow, flat, glow, inked, line, placed, solid } from "../kit/paint.ts";
import { DARK_WOOD, GOLD, lit, shaded, WHITE, WOOD } from "../kit/palette.ts";
import { box, drawing, oval } from "../kit/shapes.ts";

interface KeepStyle {
  wall: string;
  roof: string;
  cloth: string;
  /** What crowns its towers. */
  cap: "spire" | "snowy" | "dome" | "thatch" | "beacon" | "lantern";
}

/** The origin is the sill of its gate. */
export function keep(style: KeepStyle): Drawing {
  const { wall, cloth } = style;
  return drawing(40, 86, 50, 22, (pen) => {
    castShadow(pen, 0, -4, 37);
    tower(pen, style, -16, -14, 7, 24);
    tower(pen, style, 16, -14, 7, 28);
    flag(pen, 0, -70, 11, cloth);
    tower(pen, style, 0, -14, 12, 35);
    rampart(pen, 24, 15, shaded(wall, 0.1));
    rampart(pen, 12, 23, lit(wall, 0.15));
    arch(pen, 0, 1, 16, 16, shaded(wall, 0.3));
    arch(pen, 0, 1, 12, 14, WOOD);
    line(pen, "M0 1V-13M-6-3H6M-6-7.5H6", shaded(DARK_WOOD), 0.8);
    solid(pen, "M-3-22H3V-18.5L0-15.5L-3-18.5Z", GOLD, { depth: 0.8, outline: 0.6 });
    inked(pen, box(-9, 1.5, 18, 2.4), lit(wall, 0.2), 0.5);
    for (const x of [-26, 26]) {
      tower(pen, style, x, 0, 8, 22);
      banner(pen, x, -10, 6.5, 12, cloth);
    }
  });
}

/** The cobbles before a keep's gate. */
export function forecourt(stone: string): Drawing {
  return drawing(34, 20, 34, 20, (pen) => {
    for (let row = -3; row <= 3; row++) {
      for (let column = -4; column <= 4; column++) {
        const [x, y, wear] = [column * 6.4 + (row & 1) * 3.2, row * 4.4, Math.sin(column * 5 + row * 11)];
        if (Math.hypot(x / 27, y / 14) > 1 + wear * 0.15) continue;
        inked(pen, box(x - 2.8, y - 1.8, 5.6, 3.6, 1.3), lit(stone, 0.25 + wear * 0.15), 0.45, shaded(stone));
      }
    }
  });
}

function rampart(pen: Pen, half: number, height: number, colour: string): void {
  const merlons = "h4.8v3h4.8v-3".repeat(Math.floor(half / 4.8));
  const markings = (): void => {
    for (let row = 0; row * 3.6 < height - 2; row++) {
      const joints = `M${(row % 2) * 3 - half} ${-row * 3.6}${"h6v3.6m0-3.6".repeat(8)}`;
      line(pen, joints, shaded(colour, 0.25), 0.45);
    }
  };
  solid(pen, `M${-half} 1V${-height - 3}${merlons}H${half}V1Z`, colour, { markings });
}

function tower(pen: Pen, style: KeepStyle, x: number, y: number, radius: number, height: number): void {
  const texture = style.cap === "thatch" ? "planks" : "stonework";
  cylinder(pen, { x, y, radius, topRadius: radius * 0.9, height, colour: style.wall, texture });
  for (const side of radius > 10 ? [-4.5, 4.5] : [0]) arch(pen, x + side, y - height + radius + 4, 2.6, 4.8, GOLD);
  placed(pen, { x, y: y - height, scale: radius / 9 }, () => crown(pen, style));
}

/** The top of a tower of radius 9. */
function crown(pen: Pen, { cap, wall, roof: colour }: KeepStyle): void {
  cylinder(pen, { y: 1.5, radius: 8.6, topRadius: 9.6, height: 2.5, colour: wall });
  if (cap === "beacon") {
    battlements(pen, -1, 9.8, wall, 6);
    solid(pen, "M-5-1L0-17L5-1Q0 2-5-1Z", colour);
    glow(pen, 0, -16, 7, GOLD, 0.8);
  } else if (cap === "lantern") {
    cylinder(pen, { y: -1.5, radius: 5.5, height: 7, colour: GOLD });
    glow(pen, 0, -4, 11, GOLD, 0.55);
    roof(pen, 0, -9.5, 8.5, 7.5, colour);
  } else if (cap === "dome") {
    solid(pen, "M-7-1C-14-10-3-12 0-17C3-12 14-10 7-1Q0 3-7-1Z", colour, { depth: 3 });
    flat(pen, oval(-4, -8, 1.3, 2), lit(colour, 0.7));
  } else roof(pen, 0, -1.5, cap === "thatch" ? 12 : 10.4, 15.5, colour);
  if (cap === "snowy") inked(pen, "M0-17Q2.5-11 6.5-7Q4-3.5 2-6Q-1-2-3-6Q-6-4-6.5-7Q-2.5-11 0-17Z", WHITE, 0.3);
  ball(pen, 0, -17, 1.3, GOLD);
}
