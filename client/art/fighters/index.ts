import type { HeroLook, SoldierLook } from "#shared/content/looks.ts";
import type { Drawing, FighterArt } from "../drawing.ts";
import { emblem, seatColour } from "../icons.ts";
import { bob } from "../kit/creature.ts";
import { ball, castShadow, clipped, glow, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BLUE, GOLD, GREEN, lit, RED, STONE, TEAL, VIOLET, WOOD } from "../kit/palette.ts";
import { cloud, drawing, oval, TURN } from "../kit/shapes.ts";
import { engineer, falconer, knight } from "./champions.ts";
import { AT_EASE, type Figure, paintFigure, type Pose, STRIKES } from "./figure.ts";
import { sword } from "./gear.ts";
import { frostwitch, healer, pyromancer, stormcaller, tidecaller } from "./mages.ts";
import { berserker, footman, militia, paladin } from "./soldiers.ts";

const HEROES: Record<HeroLook, Figure> = {
  knight,
  falconer,
  healer,
  engineer,
  pyromancer,
  frostwitch,
  tidecaller,
  stormcaller,
};
const SOLDIERS: Record<SoldierLook, Figure> = { militia, footman, paladin, berserker };

/** The colour behind each hero's portrait, and what it wears there until a player picks it. */
const PORTRAIT_COLOURS: Record<HeroLook, [backdrop: string, livery: string]> = {
  knight: ["#e8a03a", BLUE],
  falconer: ["#8fd0f0", GREEN],
  healer: ["#f0c850", TEAL],
  engineer: ["#7f9ab0", BLUE],
  pyromancer: ["#7a3050", RED],
  frostwitch: ["#7fc8f0", "#4a5fd0"],
  tidecaller: ["#3060b0", "#ff8a7a"],
  stormcaller: ["#4a4088", VIOLET],
};

/** A hero stands a head above an ordinary creep, and a soldier a little below one. */
const HERO_SCALE = 0.92;
const SOLDIER_SCALE = 0.68;

/** `colour` is the index of a seat's colour, here and below. */
export const heroArt = remembered((look: HeroLook, colour: number) => animate(HEROES[look], colour, true));

export const soldierArt = remembered((look: SoldierLook, colour: number) => animate(SOLDIERS[look], colour, false));

/** A bust on a medallion, in a box from -24 to 24. Without a seat's colour it wears its own. */
export const heroPortrait = remembered((look: HeroLook, colour?: number) => {
  const [backdrop, own] = PORTRAIT_COLOURS[look];
  const livery = colour === undefined ? own : seatColour(colour);
  return drawing(24, 24, 24, 24, (pen) => {
    inked(pen, oval(0, 1.5, 21), backdrop, 1.4);
    glow(pen, 0, -2, 19, lit(backdrop, 0.7));
    line(pen, oval(0, 1.5, 20.2), GOLD, 1.6);
    // Hats and weapons stand out over the rim, and the rest is cut off by it.
    clipped(pen, "M-15-24H24V1.5H21A21 21 0 1 1-15-13.2Z", () => {
      const pose: Pose = { ...AT_EASE, hand: [11, -13], angle: 0 };
      placed(pen, { y: 30.5, scale: 1.32 }, () => paintFigure(pen, HEROES[look], pose, livery, true));
    });
  });
});

/** Marks where a hero fell: its sword in a mound, behind its player's shield. */
export const fallenMarker = remembered((colour: number) =>
  drawing(12, 26, 13, 6, (pen) => {
    castShadow(pen, 0, 0, 9);
    placed(pen, { x: 3, y: -20, angle: Math.PI + 0.12 }, () => sword(pen, 21));
    solid(pen, cloud(0, -0.5, 9, 3.6, 7), STONE);
    placed(pen, { x: -3, y: -5.5, angle: -0.2, scale: 0.6 }, () => emblem(colour).paint(pen));
  }),
);

/** Marks where soldiers gather or a hero is bound. Its pole stands on the origin. */
export const rallyFlag = remembered((colour: number) =>
  drawing(6, 27, 19, 4, (pen) => {
    castShadow(pen, 0, 0, 4);
    solid(pen, "M0-22Q5-24 9-22T17.5-22L14-16.5L17.5-11Q13-9 9-11T0-11Z", seatColour(colour));
    placed(pen, { x: 6.5, y: -16.7, scale: 0.38 }, () => emblem(colour).paint(pen));
    rod(pen, "M0 0V-23", WOOD, 1.4);
    ball(pen, 0, -24, 1.7, GOLD);
  }),
);

function animate(figure: Figure, colour: number, isHero: boolean): FighterArt {
  const scale = isHero ? HERO_SCALE : SOLDIER_SCALE;
  const frame = (pose: Pose): Drawing => {
    const ahead = pose.angle > 0.35 || pose.isImpact ? 38 : 24;
    return drawing(25 * scale, 43 * scale, ahead * scale, 6 * scale, (pen) =>
      placed(pen, { scale }, () => paintFigure(pen, figure, pose, seatColour(colour), isHero)),
    );
  };
  const phases = (count: number): number[] => Array.from({ length: count }, (_, index) => (index * TURN) / count);
  const strike = STRIKES[figure.attack];
  const { hand, angle, lean } = strike[1];
  const [x, y] = [hand[0] + Math.sin(angle) * figure.reach, hand[1] - Math.cos(angle) * figure.reach];
  return {
    stand: phases(4).map((phase) => frame({ ...AT_EASE, sink: Math.sin(phase) * 0.4, billow: Math.cos(phase) * 0.6 })),
    walk: phases(6).map((stride) =>
      frame({ ...AT_EASE, stride, sink: bob(stride), lean: 0.05, billow: 2.5 + Math.sin(stride) }),
    ),
    strike: strike.map(frame),
    height: figure.height * scale,
    shadowRadius: 9 * scale,
    muzzle: { x: (x - y * lean) * scale, y: (y + x * lean) * scale },
  };
}

/** The board keeps one texture for each drawing, so the same arguments must give the same object. */
export function remembered<Args extends unknown[], Art>(make: (...args: Args) => Art): (...args: Args) => Art {
  const made = new Map<string, Art>();
  return (...args) => {
    const key = args.join();
    if (!made.has(key)) made.set(key, make(...args));
    return made.get(key)!;
  };
}
