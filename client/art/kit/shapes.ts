import type { Drawing, Pen } from "../drawing.ts";

export const TURN = Math.PI * 2;

/** A path, or the SVG path string for one. */
export type Shape = Path2D | string;

/** The path of any shape. */
export function toPath(shape: Shape): Path2D {
  return typeof shape === "string" ? new Path2D(shape) : shape;
}

/** An ellipse by its centre, or a circle with one radius. */
export function oval(x: number, y: number, radiusX: number, radiusY = radiusX): Path2D {
  const path = new Path2D();
  path.ellipse(x, y, radiusX, radiusY, 0, 0, TURN);
  return path;
}

/** A rectangle with rounded corners, by its top left. */
export function box(left: number, top: number, width: number, height: number, corner = 0.8): Path2D {
  const path = new Path2D();
  path.roundRect(left, top, width, height, corner);
  return path;
}

/** A star with one point straight up. */
export function star(x: number, y: number, points: number, outer: number, inner: number): Path2D {
  const path = new Path2D();
  for (let corner = 0; corner < points * 2; corner++) {
    const angle = (corner * Math.PI) / points;
    const radius = corner % 2 === 0 ? outer : inner;
    path.lineTo(x + Math.sin(angle) * radius, y - Math.cos(angle) * radius);
  }
  path.closePath();
  return path;
}

/** An ellipse with a scalloped edge: foliage, smoke, wool. */
export function cloud(x: number, y: number, radiusX: number, radiusY: number, lobes: number, twist = 0): Path2D {
  const path = new Path2D();
  const at = (lobe: number, reach: number): [number, number] => {
    const angle = twist + ((lobe + Math.sin((lobe * 3 * TURN) / lobes + twist) * 0.13) * TURN) / lobes;
    return [x + Math.cos(angle) * radiusX * reach, y + Math.sin(angle) * radiusY * reach];
  };
  const bulge = 0.86 + 1.7 / lobes;
  path.moveTo(...at(0, 0.86));
  for (let lobe = 0; lobe < lobes; lobe++) {
    path.bezierCurveTo(...at(lobe + 0.1, bulge), ...at(lobe + 0.9, bulge), ...at(lobe + 1, 0.86));
  }
  path.closePath();
  return path;
}

/** A drawing by how far it reaches left, up, right and down from its origin. */
export function drawing(left: number, up: number, right: number, down: number, paint: (pen: Pen) => void): Drawing {
  return { left: -left, top: -up, width: left + right, height: up + down, paint };
}
