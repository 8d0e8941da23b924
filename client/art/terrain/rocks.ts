import type { Drawing, Pen } from "../drawing.ts";
import { flat, line, placed, solid } from "../kit/paint.ts";
import { lit, shaded } from "../kit/palette.ts";
import { cloud } from "../kit/shapes.ts";
import { softInk, standing } from "./plants.ts";

/** A faceted boulder with a small one beside it. `cover` is moss or snow. */
export function boulder(stone: string, cover?: string): Drawing {
  return standing(13, (pen) => {
    crag(pen, stone, cover);
    placed(pen, { x: 9, y: 3, scale: 0.42 }, () => crag(pen, stone));
  });
}

export function rubble(stone: string, cover?: string): Drawing {
  return standing(13, (pen) => {
    placed(pen, { x: 4, y: -4, scale: 0.75 }, () => crag(pen, stone, cover));
    placed(pen, { x: -6, y: 1, scale: 0.6 }, () => crag(pen, lit(stone, 0.1)));
    placed(pen, { x: 5, y: 4, scale: 0.4 }, () => crag(pen, stone));
  });
}

export function butte(stone: string): Drawing {
  return standing(15, (pen) => {
    const markings = (): void => line(pen, "M-15-5Q0 1 15-5M-15-12Q0-6 15-12", shaded(stone, 0.18), 2);
    solid(pen, "M-14 0L-11-9L-10-20L-3-24L8-23L11-19L11-10L14 0L6 4L-6 4Z", stone, {
      depth: 4,
      ink: softInk(stone),
      markings,
    });
    flat(pen, "M-10-20L-3-24L8-23L11-19L4-16L-5-16.5Z", lit(stone));
  });
}

/** Jagged shards of lava rock. */
export function spires(stone: string): Drawing {
  return standing(13, (pen) => {
    for (const [x, y, scale] of [
      [-1, -1, 1],
      [8, 2, 0.62],
      [-8, 3, 0.5],
    ] as const) {
      const markings = (): void => flat(pen, "M1-27L0-12L3 4H9V-27Z", shaded(stone));
      placed(pen, { x, y, scale }, () =>
        solid(pen, "M-8 0L-5-14L-3-15L1-27L5-16L8 0L0 3Z", stone, { ink: softInk(stone), markings }),
      );
    }
  });
}

export function crag(pen: Pen, stone: string, cover?: string): void {
  const markings = (): void => {
    flat(pen, "M-10-11L-3-17L6-15L4-9L-5-7Z", lit(stone, 0.35));
    flat(pen, "M6-15L13-6L13 5L5 5L4-9Z", shaded(stone, 0.2));
    line(pen, "M-5-7L-6-3L-4 0", shaded(stone, 0.35), 0.6);
    if (cover) flat(pen, cloud(-4, -15, 9, 5.5, 8), cover);
  };
  solid(pen, "M-12-1L-10-11L-3-17L6-15L11-7L12 0L5 3.5L-6 3Z", stone, { ink: softInk(stone), markings });
}
