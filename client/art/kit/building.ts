import type { Pen } from "../drawing.ts";
import { ball, castShadow, clipped, flat, inked, line, OUTLINE, placed, rod, solid } from "./paint.ts";
import { DARK_WOOD, GOLD, INK, lit, shaded, STEEL, STONE, WHITE, WOOD } from "./palette.ts";
import { box, oval, TURN } from "./shapes.ts";

/** A circle on the ground is seen this many times as tall as it is wide. */
export const TILT = 0.55;

export interface Cylinder {
  /** The middle of its bottom face. */
  x?: number;
  y: number;
  radius: number;
  topRadius?: number;
  height: number;
  colour: string;
  topColour?: string;
  texture?: "stonework" | "planks" | "rivets";
}

/** An upright cylinder or cut cone with a lit top. */
export function cylinder(pen: Pen, shape: Cylinder): void {
  const { x = 0, y, radius, topRadius = radius, height, colour, topColour = lit(colour, 0.3), texture } = shape;
  const side = new Path2D();
  side.ellipse(0, 0, radius, radius * TILT, 0, 0, Math.PI);
  side.ellipse(0, -height, topRadius, topRadius * TILT, 0, Math.PI, TURN);
  side.closePath();
  const strip = (from: number, to: number): string =>
    `M${from * radius} ${radius}V0L${from * topRadius} ${-height}H${to * topRadius}L${to * radius} 0V${radius}Z`;
  placed(pen, { x, y }, () => {
    inked(pen, side, colour, OUTLINE);
    clipped(pen, side, () => {
      if (texture === "stonework") stonework(pen, Math.max(radius, topRadius), height, colour);
      if (texture === "planks") planks(pen, radius, topRadius, height, colour);
      if (texture === "rivets") rivets(pen, (radius + topRadius) / 2, height, colour);
      flat(pen, strip(-0.82, -0.45), "#fffbd84d");
      flat(pen, strip(0.4, 1.1), "#24183f47");
    });
    inked(pen, oval(0, -height, topRadius - 0.2, topRadius * TILT - 0.2), topColour, 0.45, shaded(colour, 0.6));
  });
}

/** The shadow and low stone step that a tower stands on. It fills the cell, and its top is at y = 4. */
export function footing(pen: Pen, colour = STONE, radius = 13.5): void {
  castShadow(pen, 0, 7, radius + 1.5);
  cylinder(pen, { y: 6.5, radius, height: 2.5, colour, texture: "stonework" });
}

/** A hoop round the front of a cylinder. */
export function band(pen: Pen, y: number, radius: number, colour: string, width = 1.4): void {
  rod(pen, `M${-radius} ${y}A${radius} ${radius * TILT} 0 0 0 ${radius} ${y}`, colour, width);
}

/** Calls `paint` at `count` places round a circle on the ground, the farthest first. */
export function around(y: number, radius: number, count: number, paint: (x: number, y: number) => void): void {
  const angles = Array.from({ length: count }, (_, index) => TURN / 4 + ((index + 0.5) * TURN) / count);
  for (const angle of angles.toSorted((a, b) => Math.sin(a) - Math.sin(b))) {
    paint(Math.cos(angle) * radius, y + Math.sin(angle) * radius * TILT);
  }
}

/** A ring of merlons on top of a round tower. */
export function battlements(pen: Pen, y: number, radius: number, colour: string, count = 8): void {
  around(y, radius - 1.3, count, (x, foot) => {
    inked(pen, box(x - 1.8, foot - 3.2, 3.6, 4.2, 0.5), x > radius * 0.4 ? shaded(colour, 0.2) : colour);
    flat(pen, box(x - 1.8, foot - 3.2, 3.6, 1.5, 0.5), lit(colour, 0.55));
  });
}

/** A tiled cone whose eaves are centred on a point. */
export function roof(pen: Pen, x: number, y: number, radius: number, height: number, colour: string): void {
  const cone = `M${-radius} 0Q${-radius * 0.35} ${-height * 0.45} 0 ${-height}Q${radius * 0.35} ${-height * 0.45} ${radius} 0A${radius} ${radius * 0.45} 0 0 1 ${-radius} 0Z`;
  const markings = (): void => {
    for (let row = 3; row < height; row += 3.2) line(pen, oval(0, -height, row * 0.9, row + 2), shaded(colour), 0.5);
  };
  placed(pen, { x, y }, () => solid(pen, cone, colour, { depth: radius * 0.35, markings }));
}

/** A pennant on a pole that stands at a point. */
export function flag(pen: Pen, x: number, y: number, height: number, colour: string): void {
  rod(pen, `M${x} ${y}v${-height}`, DARK_WOOD, 0.8);
  solid(pen, `M${x + 0.6} ${y - height + 0.8}q2.5-1.2 4.5 0t4.5 .2l-2.4 2.3 2.2 2.4q-2.3 1-4.3-.1t-4.5 .2z`, colour, {
    depth: 1,
    outline: 0.6,
  });
  ball(pen, x, y - height - 0.4, 1, GOLD);
}

/** A cloth that hangs from the middle of its top edge. */
export function banner(pen: Pen, x: number, y: number, width: number, height: number, colour: string): void {
  const half = width / 2;
  solid(pen, `M${x - half} ${y}h${width}v${height - 2}l${-half} 2l${-half} -2z`, colour, { depth: 1, outline: 0.6 });
  flat(pen, `M${x} ${y + height * 0.25}l1.3 1.8-1.3 1.8-1.3-1.8z`, GOLD);
}

/** A door or window, by the middle of its sill. */
export function arch(pen: Pen, x: number, y: number, width: number, height: number, colour = INK): void {
  const half = width / 2;
  inked(pen, `M${x - half} ${y}v${half - height}a${half} ${half} 0 0 1 ${width} 0V${y}z`, colour);
}

/** A cut gem that stands on its lower point. */
export function crystal(pen: Pen, x: number, y: number, width: number, height: number, colour: string): void {
  const half = width / 2;
  const at = (across: number, up: number): string => `${x + across * half} ${y - up * height}`;
  inked(pen, `M${at(0, 0)}L${at(-1, 0.3)} ${at(-0.85, 0.7)} ${at(0, 1)} ${at(0.85, 0.7)} ${at(1, 0.3)}Z`, colour, 0.8);
  flat(
    pen,
    `M${at(0, 0)}L${at(-1, 0.3)} ${at(-0.85, 0.7)} ${at(0, 1)} ${at(-0.3, 0.62)} ${at(-0.35, 0.3)}Z`,
    lit(colour, 0.6),
  );
  flat(
    pen,
    `M${at(0, 0)}L${at(1, 0.3)} ${at(0.85, 0.7)} ${at(0, 1)} ${at(0.35, 0.62)} ${at(0.4, 0.3)}Z`,
    shaded(colour),
  );
  line(pen, `M${at(-0.5, 0.66)}L${at(-0.2, 0.82)}`, WHITE, 0.6);
}

/** A gun barrel or any tube lying east. Its shine is centred, so it looks right at every angle. */
export function tube(pen: Pen, from: number, to: number, y: number, width: number, colour: string): void {
  inked(pen, box(from, y - width / 2, to - from, width), shaded(colour, 0.25), 0.8);
  flat(pen, box(from, y - width * 0.32, to - from, width * 0.6, 0), colour);
  flat(pen, box(from + 0.3, y - width * 0.2, to - from - 0.6, width * 0.22, 0.4), lit(colour, 0.55));
}

/** Two crossed planks and a padlock, 30 units wide, about the height `y`. */
export function barred(pen: Pen, y: number): void {
  placed(pen, { y }, () => {
    for (const angle of [0.42, -0.42]) {
      placed(pen, { angle }, () => {
        solid(pen, box(-15, -2.3, 30, 4.6), WOOD, { depth: 1 });
        line(pen, "M-12.5 0h.1M12.5 0h.1", INK, 1.3);
      });
    }
    rod(pen, "M-2.4 0V-2.5A2.4 2.4 0 0 1 2.4-2.5V0", STEEL, 1.2);
    solid(pen, box(-4, -1, 8, 6.5, 1.4), GOLD, { depth: 1 });
    line(pen, "M0 1.3v2", INK, 1.4);
  });
}

function stonework(pen: Pen, radius: number, height: number, colour: string): void {
  const rows = Math.max(1, Math.round(height / 3.6));
  const course = height / rows;
  const mortar = shaded(colour, 0.38);
  for (let row = 0; row < rows; row++) {
    for (let block = 0; block < 7; block++) {
      const edge = (step: number): string => {
        const angle = Math.min(1, Math.max(0, (step - (row % 2) / 2) / 6)) * Math.PI;
        return `${Math.cos(angle) * radius} ${Math.sin(angle) * radius * TILT - row * course}`;
      };
      const face = `M${edge(block)}v${-course}L${edge(block)}L${edge(block + 1)}`;
      line(pen, face, mortar, 0.5);
    }
  }
}

function planks(pen: Pen, radius: number, topRadius: number, height: number, colour: string): void {
  for (let seam = 1; seam < 8; seam++) {
    const across = Math.cos((seam * Math.PI) / 8);
    line(pen, `M${across * radius} ${radius}V0L${across * topRadius} ${-height}`, shaded(colour, 0.45), 0.5);
  }
}

function rivets(pen: Pen, radius: number, height: number, colour: string): void {
  around(-height / 2, radius, 14, (x, y) => inked(pen, oval(x, y, 0.5), lit(colour, 0.7), 0.25, shaded(colour, 0.5)));
}
