/** The outline of all that acts: a warm near-black. */
export const INK = "#2b1b17";
export const SHADOW = "#1c142e4d";

export const WOOD = "#b97a3e";
export const DARK_WOOD = "#7d4c2a";
export const STONE = "#b9b5a8";
export const MARBLE = "#efe6d0";
export const IRON = "#667286";
export const DARK_IRON = "#434a5c";
export const STEEL = "#b4c3d1";
export const BRONZE = "#d08a3c";
export const GOLD = "#ffc933";
export const CANVAS = "#dcc188";
export const BONE = "#fff6dc";
export const RED = "#dc4437";
export const ORANGE = "#f2862b";
export const GREEN = "#5fae45";
export const TEAL = "#2fb3a8";
export const BLUE = "#3f86dc";
export const VIOLET = "#9a5fe0";
export const WHITE = "#ffffff";

/** Blends two `#rrggbb` colours; `share` is how much of the second. */
export function mix(from: string, to: string, share: number): string {
  const [start, end] = [parseInt(from.slice(1, 7), 16), parseInt(to.slice(1, 7), 16)];
  const channel = (shift: number): string => {
    const first = (start >> shift) & 0xff;
    return hex(Math.round(first + (((end >> shift) & 0xff) - first) * share));
  };
  return `#${channel(16)}${channel(8)}${channel(0)}`;
}

/** A colour in warm sunlight. */
export function lit(colour: string, share = 0.38): string {
  return mix(colour, "#fffbd8", share);
}

/** A colour in cool shade. */
export function shaded(colour: string, share = 0.3): string {
  return mix(colour, "#24183f", share);
}

/** A `#rrggbb` colour with an opacity from 0 to 1. */
export function faded(colour: string, opacity: number): string {
  return colour + hex(Math.round(opacity * 255));
}

function hex(byte: number): string {
  return byte.toString(16).padStart(2, "0");
}
