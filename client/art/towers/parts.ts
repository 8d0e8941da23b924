import type { Drawing, Pen, TowerArt } from "../drawing.ts";
import { castShadow, flat, inked, line, placed, type Placement, rod, solid } from "../kit/paint.ts";
import { GREEN, lit, shaded, STEEL, STONE, WHITE } from "../kit/palette.ts";
import { box, cloud, drawing, oval, star, TURN } from "../kit/shapes.ts";

/** A drawing that stands in one cell and reaches `up` units above its middle. */
export function standing(up: number, paint: (pen: Pen) => void): Drawing {
  return drawing(18, up, 18.5, 17.5, paint);
}

/** A tower with nothing that turns, whose shots start at a point. */
export function fixed(up: number, x: number, y: number, paint: (pen: Pen) => void): TowerArt {
  return { base: standing(up, paint), mount: { x, y }, barrel: 0 };
}

/** Paints `count` times, turned evenly about a point. */
export function radial(pen: Pen, centre: Placement, count: number, paint: () => void): void {
  placed(pen, centre, () => {
    for (let index = 0; index < count; index++) placed(pen, { angle: (index * TURN) / count }, paint);
  });
}

export interface Block {
  /** The middle of its front bottom edge. */
  x?: number;
  y: number;
  width: number;
  height: number;
  /** How tall its top face appears. */
  depth: number;
  colour: string;
  topColour?: string;
  texture?: "bricks" | "planks";
}

/** A box seen from the front and above. */
export function block(pen: Pen, shape: Block): void {
  const { x = 0, y, width, height, depth, colour, topColour = lit(colour, 0.35), texture } = shape;
  const left = x - width / 2;
  const markings = (): void => {
    if (texture) joints(pen, left, y, shape);
    inked(pen, box(left, y - height - depth, width, depth, 0), topColour, 0.45, shaded(colour, 0.55));
  };
  solid(pen, box(left, y - height - depth, width, height + depth, 1.2), colour, { depth: 1.3, markings });
}

function joints(pen: Pen, left: number, bottom: number, { width, height, colour, texture }: Block): void {
  const rows = texture === "planks" ? 1 : Math.max(1, Math.round(height / 3.5));
  const step = width / Math.round(width / (texture === "planks" ? 3.6 : 6));
  let path = "";
  for (let row = 0; row < rows; row++) {
    const y = bottom - (row * height) / rows;
    path += `M${left} ${y}h${width}`;
    for (let x = (step * (row % 2)) / 2; x < width; x += step) path += `M${left + x} ${y}v${-height / rows}`;
  }
  line(pen, path, shaded(colour, 0.42), 0.5);
}

/** The low square step that a tower stands on. Its top runs from y = -2 to 9. */
export function slab(pen: Pen, colour = STONE): void {
  castShadow(pen, 0, 7, 14);
  block(pen, { y: 12, width: 27, height: 3, depth: 11, colour, texture: "bricks" });
}

/** A patch of earth, snow or moss that fills the cell. */
export function mound(pen: Pen, colour: string, radius = 13.5): void {
  castShadow(pen, 0, 7, radius + 0.5);
  solid(pen, cloud(0, 6.5, radius, radius * 0.48, 9), colour);
}

/** A pitched roof seen from its gable end, by the middle of its eaves. */
export function gable(
  pen: Pen,
  x: number,
  y: number,
  half: number,
  height: number,
  colour: string,
  wall: string,
): void {
  placed(pen, { x, y }, () => {
    inked(pen, `M${1.5 - half} 0L0 ${-height}L${half - 1.5} 0Z`, wall);
    const markings = (): void => flat(pen, box(0, -40, 20, 50), "#24183f30");
    solid(pen, `M${-half} 1v-4.5L0 ${-height - 4}L${half} -3.5V1L0 ${1 - height}Z`, colour, { depth: 1, markings });
  });
}

/** A fire that stands on a point. At scale 1 it is 12 wide and 17 tall. */
export function flame(pen: Pen, at: Placement, outer = "#f4511e", inner = "#ffb020", heart = "#fff3b0"): void {
  const tongue = "M0 0C-7 0-7.5-6-5-11Q-4-8.5-2.8-8.2Q-3.4-14 1.5-17Q.8-12.5 3.2-9.5Q4.6-10.5 4.8-12.5C7.8-6 7 0 0 0Z";
  placed(pen, at, () => {
    inked(pen, tongue, outer, 0.7 / (at.scale ?? 1), shaded(outer, 0.65));
    placed(pen, { scale: 0.7, y: -0.3 }, () => flat(pen, tongue, inner));
    placed(pen, { scale: 0.38, y: -0.5, mirrored: true }, () => flat(pen, tongue, heart));
  });
}

/** A leaf that grows up from a point. At scale 1 it is 10 long. */
export function leaf(pen: Pen, at: Placement, colour = GREEN): void {
  placed(pen, at, () => {
    solid(pen, "M0 0C-4.5-2-4-7 0-10C4-7 4.5-2 0 0Z", colour, { depth: 1, outline: 0.75 / (at.scale ?? 1) });
    line(pen, "M0-1V-7.5M0-3L-1.6-4.8M0-3L1.6-4.8", shaded(colour, 0.4), 0.45);
  });
}

/** A cone that points up from a point. At scale 1 it is 6 long. */
export function spike(pen: Pen, at: Placement, colour = STEEL): void {
  placed(pen, at, () => {
    inked(pen, "M-1.9 0L0-6L1.9 0Q0 1.2-1.9 0Z", colour, 0.6 / (at.scale ?? 1));
    flat(pen, "M0-6L1.9 0L.2 .6Z", shaded(colour));
  });
}

export function sparkle(pen: Pen, x: number, y: number, radius: number, colour = WHITE): void {
  flat(pen, star(x, y, 4, radius, radius * 0.3), colour);
}

/** A hollow ring of metal. */
export function hoop(pen: Pen, at: Placement, radiusX: number, radiusY: number, colour: string, width = 1.6): void {
  placed(pen, at, () => rod(pen, oval(0, 0, radiusX, radiusY), colour, width));
}
