import type { Drawing, Pen } from "../drawing.ts";
import { drawing } from "../kit/shapes.ts";

/** The finish of an icon's main shape. */
export const BOLD = { depth: 2, outline: 1.2 };

/** A drawing in the box that all icons share, from -12 to 12. */
export function icon(paint: (pen: Pen) => void): Drawing {
  return drawing(12, 12, 12, 12, paint);
}
