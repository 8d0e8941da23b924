import type { Point } from "#shared/math/geometry.ts";

export type Pen = CanvasRenderingContext2D;

/** A piece of vector art. Lengths are in board units (a cell is 30), and `paint` draws around the origin. */
export interface Drawing {
  /** The box that holds all of it, outline and shadow included. */
  left: number;
  top: number;
  width: number;
  height: number;
  paint(pen: Pen): void;
}

/** One level or branch of a tower. The origin of `base` is the middle of its cell. */
export interface TowerArt {
  base: Drawing;
  /** The part that aims: drawn pointing east with its pivot at the origin, and turned by the board. */
  turret?: Drawing;
  /** Where the turret pivots or, without one, where shots start. */
  mount: Point;
  /** From the mount to the muzzle. */
  barrel: number;
  /** For a wall that has neighbours, in place of `base`: its post, and the run from there to each side and corner. */
  fence?: Record<"post" | "east" | "west" | `${"north" | "south"}${"" | "East" | "West"}`, Drawing>;
}

/** A creep heading east, with its place on the route at the origin. The board adds its shadow. */
export interface CreepArt {
  /** One cycle of its walk, bob or flap. */
  frames: Drawing[];
  /** Seen from the side it is mirrored to head west; seen from above it is turned. */
  view: "side" | "top";
  /** From the origin up to the top of its head, where the health bar goes. */
  height: number;
  shadowRadius: number;
  /** The colour of the puff it leaves when it dies. */
  colour: string;
}

export interface ShotArt {
  /** In flight, pointing east. Lasers and beams need none. */
  body?: Drawing;
  /** The colour of its ray, trail, muzzle flash and burst. */
  colour: string;
  /** A ray that forks like lightning. */
  jagged?: boolean;
  /** Leaves a trail even as a bullet. Shells and missiles always do. */
  trails?: boolean;
}

/** A hero or soldier seen from the side, facing east, with its feet at the origin. The board adds its shadow. */
export interface FighterArt {
  /** One cycle of breathing. */
  stand: Drawing[];
  /** One cycle of two steps. */
  walk: Drawing[];
  /** One blow, played once: wind-up, impact, follow-through and recovery. */
  strike: Drawing[];
  /** From the origin up to the top of its head, where the health bar goes. */
  height: number;
  shadowRadius: number;
  /** Where its shots start, or its blow lands. */
  muzzle: Point;
}

export interface PowerArt {
  /** A round badge in a box from -12 to 12. */
  icon: Drawing;
  /** The colour of its aiming ring, flash and burst. */
  colour: string;
  /** A disc of `GROUND_RADIUS`, which the board scales to the power's area and lays under the creeps. */
  ground: Drawing;
  /** What falls, rises or whirls in it, drawn upright about its middle. What falls points down. */
  piece?: Drawing;
}
