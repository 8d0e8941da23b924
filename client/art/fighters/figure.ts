import type { Pen } from "../drawing.ts";
import { twoLegs } from "../kit/creature.ts";
import { flat, line, placed, rod, solid } from "../kit/paint.ts";
import { DARK_WOOD, faded, shaded, WHITE } from "../kit/palette.ts";
import { oval, star } from "../kit/shapes.ts";

/** Paints one part of a fighter. `livery` is its player's colour. */
export type Part = (pen: Pen, livery: string) => void;

/** What tells one fighter from another. All are posed on the same frame. */
export interface Figure {
  skin: string;
  /** The colour of its arms and legs. */
  limbs: string;
  /** About the middle of its face, which is 13 units wide. */
  head: Part;
  /** From the neck at y = -15 down to the hem. */
  body: Part;
  /** Points up from the hand. */
  weapon: Part;
  /** From the hand to the weapon's point, or to where its shots start. */
  reach: number;
  /** About the other hand. */
  shield?: Part;
  /** What it carries behind its shoulders. */
  pack?: Part;
  attack: keyof typeof STRIKES;
  /** From the feet to the top of its hat. */
  height: number;
}

export interface Pose {
  /** The phase of its walk, in radians. It stands when there is none. */
  stride?: number;
  /** How far its body is moved down, and tilted forward in radians. */
  sink: number;
  lean: number;
  hand: [number, number];
  /** Of the weapon, in radians clockwise from upright. */
  angle: number;
  /** How far its cape streams out, in units. */
  billow: number;
  /** At the moment that the blow lands or the shot leaves. */
  isImpact?: boolean;
}

export const AT_EASE: Pose = { sink: 0, lean: 0, hand: [10, -9], angle: 0.2, billow: 0 };

type Strike = [windUp: Pose, impact: Pose, ...recovery: Pose[]];

export const STRIKES = {
  swing: [
    { sink: 0, lean: -0.14, hand: [11.5, -19], angle: -0.15, billow: -1 },
    { sink: 1, lean: 0.16, hand: [10, -12], angle: 1.25, billow: 4, isImpact: true },
    { sink: 1.2, lean: 0.2, hand: [8, -9], angle: 1.55, billow: 3 },
    { sink: 0.4, lean: 0.06, hand: [9, -9], angle: 0.8, billow: 1 },
  ],
  cast: [
    { sink: -0.6, lean: -0.1, hand: [9.5, -13], angle: 0.05, billow: -1 },
    { sink: 0.6, lean: 0.1, hand: [11, -12], angle: 0.6, billow: 4, isImpact: true },
    { sink: 0.6, lean: 0.1, hand: [11, -11], angle: 0.7, billow: 3 },
    { sink: 0.2, lean: 0.03, hand: [10, -10], angle: 0.4, billow: 1 },
  ],
  shoot: [
    { sink: 0.4, lean: -0.1, hand: [11, -13], angle: -0.1, billow: 0 },
    { sink: 0, lean: -0.04, hand: [14.5, -14], angle: -0.2, billow: 3, isImpact: true },
    { sink: 0, lean: 0.04, hand: [12, -13], angle: -0.1, billow: 2 },
    { sink: 0, lean: 0, hand: [10.5, -11], angle: 0.1, billow: 1 },
  ],
} satisfies Record<string, Strike>;

const NECK = { x: 0.8, y: -20.5 };

/** Paints a fighter in a pose. Only heroes wear a cape. */
export function paintFigure(pen: Pen, figure: Figure, pose: Pose, livery: string, isCaped: boolean): void {
  const { stride, sink, lean, billow } = pose;
  const torso = (paint: () => void): void => placed(pen, { y: sink, angle: lean }, paint);
  if (isCaped) torso(() => cape(pen, livery, billow));
  const limb = { x: 2.2, y: -5, ground: 1, width: 2.8, colour: figure.limbs, footColour: DARK_WOOD };
  twoLegs(pen, stride ?? 0, { ...limb, stride: stride === undefined ? 0 : 3.4 });
  torso(() => {
    figure.pack?.(pen, livery);
    rod(pen, `M3-13L${pose.hand}`, figure.limbs, 2.6);
    figure.body(pen, livery);
    placed(pen, { x: pose.hand[0], y: pose.hand[1], angle: pose.angle }, () => {
      if (pose.isImpact) flourish(pen, figure);
      figure.weapon(pen, livery);
      fist(pen, 0, 0, figure.skin);
    });
    const [x, y] = [-5.5 - Math.sin(stride ?? 0) * 1.5, -7.5];
    rod(pen, `M-4.5-13Q-7-11 ${x} ${y}`, figure.limbs, 2.6);
    fist(pen, x, y, figure.skin);
    placed(pen, NECK, () => figure.head(pen, livery));
    placed(pen, { x: x + 1, y: y - 1 }, () => figure.shield?.(pen, livery));
  });
}

function cape(pen: Pen, livery: string, billow: number): void {
  const [x, y] = [-12.5 - billow, -2 - billow * 0.9];
  const markings = (): void => line(pen, `M-5-13Q-7-7 ${x + 4.5} ${y + 2}`, shaded(livery), 0.9);
  solid(pen, `M2-16H-5Q-10-14 ${x} ${y}Q${x + 4} ${y + 3} -5-1.5L3-3Z`, livery, { markings });
}

function fist(pen: Pen, x: number, y: number, skin: string): void {
  solid(pen, oval(x, y, 1.8), skin, { depth: 0.6, outline: 0.7 });
}

/** The streak behind a swing, or the flash of a shot. */
function flourish(pen: Pen, { attack, reach }: Figure): void {
  if (attack === "cast") flat(pen, star(0, -reach, 8, 11, 5), faded(WHITE, 0.85));
  if (attack !== "swing") return;
  flat(
    pen,
    `M0 ${-reach - 1}Q${-reach * 0.8} ${-reach} ${-reach} -4Q${-reach * 0.6} ${-reach * 0.7} 0 ${-reach * 0.55}Z`,
    faded(WHITE, 0.8),
  );
}
