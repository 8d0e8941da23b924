import type { Point } from "#shared/math/geometry.ts";
import type { Area } from "./scene.ts";

/** The smooth outline of all in an area where `field` is above 0. It is sampled every `step` units. */
export function contour(area: Area, step: number, field: (x: number, y: number) => number): Path2D {
  const [left, top] = [Math.floor(area.left / step) - 4, Math.floor(area.top / step) - 4];
  const [width, height] = [Math.ceil(area.width / step) + 9, Math.ceil(area.height / step) + 9];
  // The border stays outside, so that every loop closes.
  const values = new Float32Array(width * height).fill(-1);
  for (let row = 1; row < height - 1; row++) {
    for (let column = 1; column < width - 1; column++) {
      values[row * width + column] = field((left + column) * step, (top + row) * step);
    }
  }
  const crossing = (edge: number): Point => {
    const [from, down] = [edge >> 1, edge & 1];
    const share = values[from]! / (values[from]! - values[from + (down ? width : 1)]!);
    return {
      x: (left + (from % width) + share * (1 - down)) * step,
      y: (top + Math.floor(from / width) + share * down) * step,
    };
  };
  const onward = links(values, width);
  const path = new Path2D();
  for (const start of onward.keys()) {
    const loop: Point[] = [];
    for (let edge = start, next; (next = onward.get(edge)) !== undefined; edge = next) {
      loop.push(crossing(edge));
      onward.delete(edge);
    }
    addRounded(path, loop);
  }
  return path;
}

/** Marching squares. An edge is twice the index of its first sample, plus 1 if it runs down. */
function links(values: Float32Array, width: number): Map<number, number> {
  const corners = [0, 1, width + 1, width];
  const edges = [0, 3, width * 2, 1];
  const onward = new Map<number, number>();
  const inside = (square: number, corner: number): boolean => values[square + corners[corner % 4]!]! > 0;
  for (let square = 0; square < values.length - width - 1; square++) {
    for (let side = 0; side < 4; side++) {
      if (!inside(square, side) || inside(square, side + 1)) continue;
      let next = side + 1;
      while (!inside(square, next + 1)) next++;
      onward.set(square * 2 + edges[side]!, square * 2 + edges[next % 4]!);
    }
  }
  return onward;
}

function addRounded(path: Path2D, loop: Point[]): void {
  loop.forEach((corner, index) => {
    const before = loop.at(index - 1) ?? corner;
    const after = loop[(index + 1) % loop.length] ?? corner;
    if (index === 0) path.moveTo((before.x + corner.x) / 2, (before.y + corner.y) / 2);
    path.quadraticCurveTo(corner.x, corner.y, (corner.x + after.x) / 2, (corner.y + after.y) / 2);
  });
  path.closePath();
}
