import type { Drawing } from "../../art/drawing.ts";
import { ICONS } from "../../art/icons.ts";
import { BOLD, icon } from "../../art/icons/icon.ts";
import { flat, inked, leftAndRight, line, placed, rod, solid } from "../../art/kit/paint.ts";
import { BLUE, BONE, GOLD, INK, RED, STEEL, WOOD } from "../../art/kit/palette.ts";
import { box, oval, TURN } from "../../art/kit/shapes.ts";

const mirror = icon((pen) => {
  leftAndRight(pen, () => inked(pen, "M3.5-8L10.5 8H3.5Z", BONE, BOLD.outline));
  line(pen, "M0-10.5V10.5", INK, 1.4);
});

export const EDITOR_ICONS = {
  brush: icon((pen) => {
    rod(pen, "M9-9L0 1", WOOD, 3.4);
    solid(pen, "M-2-1.5L2.5 3Q0 11-10.5 9.5Q-6 6-6 2Q-5-1-2-1.5Z", RED, BOLD);
  }),
  line: icon((pen) => {
    rod(pen, "M-7 7L7-7", BONE, 3);
    for (const at of [-7, 7]) inked(pen, oval(at, -at, 3.2), BONE, BOLD.outline);
  }),
  rectangle: icon((pen) => inked(pen, box(-9.5, -7, 19, 14, 1.5), BONE, BOLD.outline)),
  fill: icon((pen) => {
    placed(pen, { x: -2, angle: TURN / 8 }, () => solid(pen, "M-6.5-6H6.5L5 7H-5Z", STEEL, BOLD));
    inked(pen, "M8 0Q12.5 9.5 8 9.5T8 0Z", BLUE, 1);
  }),
  select: icon((pen) => rod(pen, "M-9-4V-9H-4M4-9H9V-4M9 4V9H4M-4 9H-9V4", BONE, 2.4)),
  undo: ICONS.back,
  redo: icon((pen) => placed(pen, { mirrored: true }, () => ICONS.back.paint(pen))),
  mirrorAcross: mirror,
  mirrorDown: icon((pen) => placed(pen, { angle: TURN / 4 }, () => mirror.paint(pen))),
  warning: icon((pen) => {
    solid(pen, "M0-10L11 9.5H-11Z", GOLD, BOLD);
    line(pen, "M0-3V2.5M0 6.4v.1", INK, 2.4);
  }),
  fault: icon((pen) => {
    solid(pen, oval(0, 0, 10), RED, BOLD);
    flat(pen, box(-6, -2, 12, 4, 1), BONE);
  }),
} satisfies Record<string, Drawing>;
