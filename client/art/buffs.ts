import type { BuffLook } from "#shared/content/looks.ts";
import type { Drawing } from "./drawing.ts";
import { ICONS } from "./icons.ts";
import type { PARTICLES } from "./particles.ts";

export interface BuffArt {
  icon: Drawing;
  colour: string;
  mark?: keyof typeof PARTICLES;
}

const PLAIN: BuffArt = { icon: ICONS.star, colour: "#ffc933" };

export function buffArt(_look: BuffLook): BuffArt {
  return PLAIN;
}
