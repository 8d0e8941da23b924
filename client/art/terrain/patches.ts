import type { Drawing, Pen } from "../drawing.ts";
import { flat, glow, line } from "../kit/paint.ts";
import { faded } from "../kit/palette.ts";
import { cloud, drawing, oval } from "../kit/shapes.ts";

/** Markings about two cells wide. They lie flat and have no outline, so the cells under them read as free. */
export function patch(paint: (pen: Pen) => void): Drawing {
  return drawing(32, 18, 32, 18, paint);
}

/** Calls `paint` at `count` points of a spiral that thins outwards. */
export function strew(count: number, paint: (x: number, y: number, index: number) => void): void {
  for (let index = 0; index < count; index++) {
    const reach = ((index + 0.5) / count) ** 0.7 * (1 + Math.sin(index * 7) * 0.2);
    paint(Math.cos(index * 2.4) * reach * 21, Math.sin(index * 2.4) * reach * 11, index);
  }
}

export function flowerBed(petal: string, leaf: string): Drawing {
  return patch((pen) => {
    strew(12, (x, y) => flat(pen, cloud(x * 0.8, y * 0.8 + 1, 6, 3.6, 6, x), faded(leaf, 0.5)));
    strew(19, (x, y, index) => {
      flat(pen, oval(x + 0.4, y + 1.1, 1.6, 0.9), leaf);
      flat(pen, cloud(x, y, 1.6 - index * 0.03, 1.3 - index * 0.02, 5), petal);
      flat(pen, oval(x, y, 0.45), "#f0a82a");
    });
  });
}

export function longGrass(blade: string, root: string): Drawing {
  return patch((pen) => {
    glow(pen, 0, 0, 27, root, 0.5, 0.55);
    strew(17, (x, y) => {
      flat(pen, oval(x + 0.6, y + 0.2, 2.6, 0.8), faded(root, 0.8));
      flat(pen, `M${x - 2} ${y}l-.8-3.6 1.9 2.2 .9-4 .8 3.8 2.4-2.8-1.2 4.4z`, blade);
    });
  });
}

/** A dune or a snowdrift. */
export function drift(light: string, shade: string): Drawing {
  return patch((pen) => {
    const crest = "M-30 7Q-14 6-5-2T30-5";
    flat(pen, `${crest}Q14-17-4-11T-30 7Z`, faded(light, 0.45));
    flat(pen, `${crest}Q18 1 8 7T-30 7Z`, faded(shade, 0.35));
    flat(pen, `${crest}Q10-6 1 2T-30 7Z`, faded(shade, 0.55));
    line(pen, crest, faded(light, 0.9), 0.8);
  });
}

/** Parched earth or, with `fire`, a crust over lava. */
export function fissures(colour: string, fire?: string): Drawing {
  return patch((pen) => {
    const trunk = "M-24 3l9-4 6 3 7-5 8 3 7-4 10 2";
    glow(pen, 0, 0, 28, fire ?? colour, 0.22, 0.55);
    line(pen, `${trunk}M-15-1l-2-6-5-2M-9 2l1 6 8 3 7-4-1-7M-2-3l-2-6 5-3M13-4l1-6M7 7l9 2`, colour, 0.8);
    if (!fire) return;
    line(pen, trunk, colour, 2.2);
    line(pen, trunk, fire, 0.8);
  });
}

/** Bare ground with grit on it. */
export function gravel(earth: string, grit: string): Drawing {
  return patch((pen) => {
    strew(9, (x, y) => flat(pen, cloud(x * 0.7, y * 0.7, 9, 5, 7, x), faded(earth, 0.35)));
    strew(11, (x, y, index) => {
      const size = 0.8 + (index % 3) * 0.45;
      flat(pen, oval(x + 0.3, y + 0.5, size, size * 0.65), "#24183f38");
      flat(pen, oval(x, y, size, size * 0.65), grit);
    });
  });
}
