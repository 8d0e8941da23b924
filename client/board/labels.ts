import type { Drawing, Pen } from "../art/drawing.ts";
import { INK, WHITE } from "../art/kit/palette.ts";
import { drawing } from "../art/kit/shapes.ts";
import { FONT } from "./marks.ts";

/** In units. A longer text is squeezed. */
const SIZE = 16;
const MAX_WIDTH = 150;
const OUTLINE = 2.2;
/** Names come and go with their players. */
const MAX_KEPT = 256;

const labels = new Map<string, Drawing>();
let ruler: Pen | undefined;

/** A word or a name, in white about its middle. It is only ever painted, so a player's text stays text. */
export function labelOf(text: string): Drawing {
  let label = labels.get(text);
  if (label) return label;
  const font = `${SIZE}px ${FONT}`;
  ruler ??= Object.assign(document.createElement("canvas").getContext("2d")!, { font });
  const half = Math.min(MAX_WIDTH, ruler.measureText(text).width) / 2 + OUTLINE + 1;
  label = drawing(half, SIZE * 0.75, half, SIZE * 0.75, (pen) => {
    Object.assign(pen, { font, textAlign: "center", textBaseline: "middle", lineJoin: "round" });
    Object.assign(pen, { lineWidth: 2 * OUTLINE, strokeStyle: INK, fillStyle: WHITE });
    pen.strokeText(text, 0, 0, MAX_WIDTH);
    pen.fillText(text, 0, 0, MAX_WIDTH);
  });
  if (labels.size === MAX_KEPT) labels.clear();
  labels.set(text, label);
  return label;
}
