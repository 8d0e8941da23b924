import { ball, flat, inked, line, placed, solid } from "../kit/paint.ts";
import { BLUE, BONE, CANVAS, GOLD, GREEN, INK, ORANGE, RED, STEEL, WHITE } from "../kit/palette.ts";
import { box, oval, star } from "../kit/shapes.ts";
import { BOLD, icon } from "./icon.ts";

const SHOULDERS = "M-7 10Q-7 1 0 1T7 10Z";

/** For the title screen and the lobby. */
export const MENU_ICONS = {
  dice: icon((pen) =>
    placed(pen, { angle: 0.22 }, () => {
      solid(pen, box(-8.5, -8.5, 17, 17, 3.5), BONE, BOLD);
      for (const step of [-4.2, 0, 4.2]) flat(pen, oval(step, step, 1.7), INK);
      for (const step of [-4.2, 4.2]) flat(pen, oval(step, -step, 1.7), INK);
    }),
  ),
  atlas: icon((pen) => {
    const markings = (): void => {
      flat(pen, "M-11 3Q-4-1-1 4T11 6V11H-11Z", GREEN);
      flat(pen, "M-3.5-11H3.5V11H-3.5Z", "#2b1b1722");
    };
    solid(pen, "M-10.5-7L-3.5-9.5L3.5-7L10.5-9.5V7L3.5 9.5L-3.5 7L-10.5 9.5Z", CANVAS, { ...BOLD, markings });
    line(pen, "M-7.5 4l1-2M-4.8 0l2-.8M-.6-.4l2 .3", INK, 1.2);
    line(pen, "M4-5l4 4.5M8-5l-4 4.5", RED, 1.9);
  }),
  sunrise: icon((pen) => {
    solid(pen, star(0, 0, 10, 11, 7.2), ORANGE, { outline: 1.1 });
    solid(pen, oval(0, 0, 6), GOLD, { depth: 1.4, outline: 1 });
  }),
  pencil: icon((pen) =>
    placed(pen, { angle: 0.78 }, () => {
      solid(pen, "M-3.4-9H3.4V6L0 13L-3.4 6Z", GOLD, BOLD);
      inked(pen, "M-3.4 6H3.4L0 13Z", CANVAS, 0.9);
      flat(pen, "M-1.3 10.4H1.3L0 13Z", INK);
      inked(pen, box(-3.4, -12.5, 6.8, 5, 1.6), RED, 1);
      inked(pen, box(-3.4, -8.5, 6.8, 2, 0), STEEL, 0.8);
    }),
  ),
  friends: icon((pen) => {
    for (const [x, y, colour] of [[4, -1.5, ORANGE] as const, [-3.8, 0.5, BLUE] as const]) {
      placed(pen, { x, y }, () => {
        solid(pen, SHOULDERS, colour, BOLD);
        ball(pen, 0, -4, 4.6, BONE);
      });
    }
  }),
  invite: icon((pen) => {
    placed(pen, { x: -3.5 }, () => {
      solid(pen, SHOULDERS, BLUE, BOLD);
      ball(pen, 0, -4.5, 4.8, BONE);
    });
    solid(pen, oval(5.6, 4.4, 5.6), GREEN, { depth: 1, outline: 1.1 });
    line(pen, "M2.8 4.4h5.6M5.6 1.6v5.6", WHITE, 1.9);
  }),
};
