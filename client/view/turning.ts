import type { Layout } from "#shared/content/map/layout.ts";
import type { Point } from "#shared/math/geometry.ts";

/**
 * On an upright phone a wide map is shown with x and y swapped, which makes its cells half as large again.
 * The swap keeps all distances, and is its own inverse.
 */

export function turnPoint({ x, y }: Point): Point {
  return { x: y, y: x };
}

export function turnLayout(layout: Layout): Layout {
  const { width, height, cells, routes } = layout;
  return {
    ...layout,
    width: height,
    height: width,
    cells: cells.map((_, i) => cells[(i % height) * width + Math.floor(i / height)]!),
    routes: routes.map((route) => route.map(turnPoint)),
  };
}

export function shouldTurn(layout: Layout, field: { width: number; height: number }): boolean {
  const straight = Math.min(field.width / layout.width, field.height / layout.height);
  const turned = Math.min(field.width / layout.height, field.height / layout.width);
  // Units in lanes face sideways, so lanes stay as they are.
  return layout.kind !== "lanes" && turned > straight * 1.05;
}
