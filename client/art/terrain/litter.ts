import type { Drawing, Pen } from "../drawing.ts";
import { flat, glow, line } from "../kit/paint.ts";
import { BONE, lit, shaded } from "../kit/palette.ts";
import { box, cloud, drawing, oval } from "../kit/shapes.ts";

/** Small things on the ground. They have no outline, so the cell under them still reads as free. */
export function litter(paint: (pen: Pen) => void): Drawing {
  return drawing(8, 9, 8, 5, paint);
}

export function tuft(colour: string): Drawing {
  return litter((pen) => flat(pen, "M-2.2 0L-3.8-3.4L-1.1-1.4L-.3-5L.9-1.4L3.6-3.8L2.2 0Q0 .7-2.2 0Z", colour));
}

export function flowers(petal: string, stem: string): Drawing {
  return litter((pen) => {
    for (const [x, y] of [
      [-3.5, -1],
      [1, -3.5],
      [3.5, 1],
    ] as const) {
      line(pen, `M${x} ${y}v2.4`, stem, 0.7);
      flat(pen, cloud(x, y, 1.5, 1.3, 5), petal);
      flat(pen, oval(x, y, 0.5), "#f0a82a");
    }
  });
}

export function pebbles(stone: string): Drawing {
  return litter((pen) => {
    for (const [x, y, size] of [
      [-1.5, 0, 1.9],
      [2.4, 1.2, 1.1],
    ] as const) {
      flat(pen, oval(x + 0.3, y + 0.4, size, size * 0.7), shaded(stone));
      flat(pen, oval(x, y, size * 0.92, size * 0.62), stone);
      flat(pen, oval(x - 0.4, y - 0.3, size * 0.45, size * 0.25), lit(stone));
    }
  });
}

/** What is left of old paving. */
export function setts(stone: string): Drawing {
  return litter((pen) => {
    for (const [x, y, width] of [
      [-5.5, -3.5, 5],
      [0.4, -4, 4],
      [-2.5, 0.2, 5.5],
    ] as const) {
      flat(pen, box(x + 0.3, y + 0.7, width, 3, 1.3), shaded(stone));
      flat(pen, box(x, y, width, 3, 1.3), lit(stone, 0.25));
    }
  });
}

export function ripple(colour: string): Drawing {
  return litter((pen) => line(pen, "M-6 0q3-2 6 0t6 0M-2 2.8q2-1.2 4 0", colour, 0.8));
}

export function crack(colour: string): Drawing {
  return litter((pen) => line(pen, "M-6-2L-2-1L0 1.5L5 2M-2-1L1-4M0 1.5L-1 3.5", colour, 0.6));
}

export function ember(colour: string): Drawing {
  return litter((pen) => {
    glow(pen, 0, 0, 4, colour, 0.4);
    flat(pen, oval(0, 0, 0.8), lit(colour));
  });
}

export function bones(): Drawing {
  return litter((pen) => line(pen, "M-4.5 0H4.5M-2.5 0q-1-2 0-3M0 0q-1-2.5 0-3.6M2.5 0q-1-2 0-3", BONE, 0.8));
}

export function lily(leaf: string): Drawing {
  return litter((pen) => {
    flat(pen, "M0 0L4 .8A4.2 3 0 1 1 3.7-1.4Z", leaf);
    flat(pen, cloud(-1, -1, 1.6, 1.3, 5), "#ffd3e4");
  });
}

export function reeds(colour: string): Drawing {
  return litter((pen) => {
    line(pen, "M0 1V-6M-1 1Q-1-2-3.5-4.5M1 1Q1-2 3-5", colour, 0.8);
    line(pen, "M0-5.5v-2M2.8-4.7l.8-1.6", "#7d4c2a", 1.4);
  });
}
