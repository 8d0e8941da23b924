/** Fills smooth shapes into pixels, with no canvas. */

/** Its bounds, and how far outside it a point is: less than 0 inside. */
export interface Shape {
  left: number;
  top: number;
  right: number;
  bottom: number;
  distance(x: number, y: number): number;
}

/** Around its middle, with corners of this radius. */
export function box(x: number, y: number, width: number, height: number, radius = 0): Shape {
  return {
    left: x - width / 2,
    top: y - height / 2,
    right: x + width / 2,
    bottom: y + height / 2,
    distance(atX, atY) {
      const across = Math.abs(atX - x) - width / 2 + radius;
      const down = Math.abs(atY - y) - height / 2 + radius;
      return (across > 0 && down > 0 ? Math.sqrt(across * across + down * down) : Math.max(across, down)) - radius;
    },
  };
}

export function disc(x: number, y: number, radius: number): Shape {
  return box(x, y, 2 * radius, 2 * radius, radius);
}

/** A triangle that stands on the middle of its base. */
export function peak(x: number, base: number, width: number, height: number): Shape {
  const side = Math.hypot(height, width / 2);
  return {
    ...box(x, base - height / 2, width, height),
    distance: (atX, atY) =>
      Math.max(atY - base, (Math.abs(atX - x) * height - ((atY - base + height) * width) / 2) / side),
  };
}

export function grown({ left, top, right, bottom, distance }: Shape, by: number): Shape {
  // Twice as far, for the tips of triangles.
  const reach = 2 * Math.max(0, by);
  return {
    left: left - reach,
    top: top - reach,
    right: right + reach,
    bottom: bottom + reach,
    distance: (x, y) => distance(x, y) - by,
  };
}

export class Raster {
  /** Red, green and blue, row by row. */
  readonly pixels: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
  readonly #view: { left: number; top: number; scale: number };

  /** `view` has the point at the top left corner, in the units of shapes, and the pixels to a unit. */
  constructor(width: number, height: number, view: { left: number; top: number; scale: number }) {
    this.width = width;
    this.height = height;
    this.#view = view;
    this.pixels = new Uint8ClampedArray(3 * width * height);
  }

  /** `colour` is `#rrggbb`. */
  fill(shape: Shape, colour: string, opacity = 1): void {
    const { pixels, width, height } = this;
    const { left, top, scale } = this.#view;
    const channels = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
    const firstX = Math.max(0, Math.floor((shape.left - left) * scale));
    const endX = Math.min(width, (shape.right - left) * scale + 1);
    const endY = Math.min(height, (shape.bottom - top) * scale + 1);
    for (let y = Math.max(0, Math.floor((shape.top - top) * scale)); y < endY; y++) {
      for (let x = firstX; x < endX; x++) {
        const outside = shape.distance(left + (x + 0.5) / scale, top + (y + 0.5) / scale) * scale;
        if (outside >= 0.5) continue;
        const share = Math.min(1, 0.5 - outside) * opacity;
        const at = 3 * (y * width + x);
        for (let i = 0; i < 3; i++) pixels[at + i]! += (channels[i]! - pixels[at + i]!) * share;
      }
    }
  }
}
