import type { Drawing, Pen } from "../drawing.ts";
import { flat, inked, leftAndRight, line, placed } from "../kit/paint.ts";
import { BONE, INK, RED } from "../kit/palette.ts";
import { box, oval, type Shape, TURN } from "../kit/shapes.ts";
import { BOLD, icon } from "./icon.ts";

const SPEAKER = "M-10-4H-5.5L1.5-9.5V9.5L-5.5 4H-10Z";

/** Cream with a dark outline, to stand out on brown buttons. */
export const CONTROL_ICONS = {
  pause: icon((pen) => leftAndRight(pen, () => cream(pen, box(2.4, -8.5, 5.4, 17, 1.3)))),
  play: icon((pen) => cream(pen, "M-6.5-9.5L9.5 0L-6.5 9.5Z")),
  fast: icon((pen) => {
    for (const x of [0, -10]) cream(pen, `M${x} -8l10.5 8-10.5 8Z`);
  }),
  menu: icon((pen) => stroked(pen, "M-8-7H8M-8 0H8M-8 7H8", 3.4)),
  close: icon((pen) => stroked(pen, "M-7-7L7 7M7-7L-7 7", 4.4)),
  chat: icon((pen) => {
    cream(pen, "M-6-9H6Q10.3-9 10.3-5V1Q10.3 5 6 5H0L-6.5 10L-5.5 5Q-10.3 5-10.3 1V-5Q-10.3-9-6-9Z");
    line(pen, "M-5-2h.1M0-2h.1M5-2h.1", INK, 3);
  }),
  speaker: icon((pen) => {
    cream(pen, SPEAKER);
    stroked(pen, "M5.5-5.5Q11 0 5.5 5.5", 2.4);
  }),
  muted: icon((pen) => {
    cream(pen, SPEAKER);
    stroked(pen, "M-8.5 8.5L8.5-8.5", 3, RED);
  }),
  gear: icon((pen) => {
    cream(pen, cog(8));
    flat(pen, oval(0, 0, 3.5), INK);
  }),
  back: icon((pen) => cream(pen, "M-10.5-3L-2-10.3V-5.8C14-6.5 14 10.5-3 9.8V5.5C7 6 7-.8-2-.5V4Z")),
  download: icon((pen) => {
    stroked(pen, "M-9 4.5V9H9V4.5", 3);
    cream(pen, "M-2.6-10.3H2.6V-3.5H7L0 4.5L-7-3.5H-2.6Z");
  }),
  whole: icon((pen) => {
    cream(pen, "M-10-7L-3.5-9.5L3.5-7L10-9.5V7L3.5 9.5L-3.5 7L-10 9.5Z");
    flat(pen, "M-3.5-9L3.5-6.6V9L-3.5 6.6Z", "#d8bf8a");
    line(pen, "M-7 4Q-5-4-1 0T6.5-4", RED, 1.8);
  }),
  closer: icon((pen) => {
    stroked(pen, "M3 3L8.7 8.7", 3.6);
    cream(pen, oval(-2.5, -2.5, 7.8));
    line(pen, "M-6.3-2.5H1.3M-2.5-6.3V1.3", INK, 2.2);
  }),
  link: icon((pen) =>
    placed(pen, { angle: -TURN / 8 }, () => {
      leftAndRight(pen, () => stroked(pen, box(1.2, -3.8, 10, 7.6, 3.8), 2.4));
      stroked(pen, "M-4.5 0H4.5", 2.4);
    }),
  ),
} satisfies Record<string, Drawing>;

function cream(pen: Pen, shape: Shape): void {
  inked(pen, shape, BONE, BOLD.outline);
}

function stroked(pen: Pen, shape: Shape, width: number, colour = BONE): void {
  line(pen, shape, INK, width + BOLD.outline * 2);
  line(pen, shape, colour, width);
}

function cog(teeth: number): Path2D {
  const path = new Path2D();
  for (let tooth = 0; tooth < teeth; tooth++) {
    const at = (share: number): number => ((tooth + share) * TURN) / teeth;
    path.arc(0, 0, 10.4, at(-0.2), at(0.2));
    path.arc(0, 0, 7.4, at(0.32), at(0.68));
  }
  path.closePath();
  return path;
}
