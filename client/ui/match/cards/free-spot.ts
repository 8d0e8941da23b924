import type { Point } from "#shared/math/geometry.ts";
import type { Box } from "../../../board/camera.ts";

/** Pixels between the places that are tried. */
const STEP = 12;

export function overlaps(a: Box, b: Box): boolean {
  return a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;
}

export function fitsIn(box: Box, field: Box, obstacles: Box[]): boolean {
  const [x, y] = [box.left - field.left, box.top - field.top];
  const isInside = x >= 0 && y >= 0 && x + box.width <= field.width && y + box.height <= field.height;
  return isInside && !obstacles.some((obstacle) => overlaps(box, obstacle));
}

/** The top left corner of a place for something of this size that covers no obstacle: by an edge, and high up, if it can be. */
export function freeSpot(size: Pick<Box, "width" | "height">, field: Box, obstacles: Box[]): Point | undefined {
  const [across, down] = [field.width - size.width, field.height - size.height];
  const stops = (span: number): number[] =>
    span < 0 ? [] : [...Array.from({ length: Math.ceil(span / STEP) }, (_, i) => i * STEP), span];
  const cost = ({ x, y }: Point): number =>
    4 * (Math.min(x, across - x) + Math.min(y, down - y)) + y + (across - x) / 2;
  const near = obstacles.filter((obstacle) => overlaps(obstacle, field));
  const boxAt = ({ x, y }: Point): Box => ({ ...size, left: field.left + x, top: field.top + y });
  const best = stops(across)
    .flatMap((x) => stops(down).map((y) => ({ x, y })))
    .sort((a, b) => cost(a) - cost(b))
    .find((spot) => !near.some((obstacle) => overlaps(boxAt(spot), obstacle)));
  return best && { x: field.left + best.x, y: field.top + best.y };
}
