import type { Layout } from "#shared/content/map/layout.ts";
import { CELL, centreOf } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Pixels to a unit, and the pixel of the map's top left corner. */
export interface Pose extends Point {
  scale: number;
}

/** Units shown beyond the map where a route leaves it, for the entry and the keep, and elsewhere. */
const GATE_MARGIN = 1.5 * CELL;
const MARGIN = 0.2 * CELL;
/** Units kept in view around what is revealed. */
const SURROUNDINGS = 2.5 * CELL;
/** Pixels to a unit. */
const MAX_SCALE = 3.2;
/** Seconds in which a glide covers two thirds of what is left of its way. */
const GLIDE = 0.07;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

export function middleOf({ left, top, width, height }: Box): Point {
  return { x: left + width / 2, y: top + height / 2 };
}

/** Maps the board's units to the window's pixels: the whole map fitted to the field, or a closer look. */
export class Camera implements Pose {
  scale = 1;
  x = 0;
  y = 0;
  /** The part of the board that the window shows when zoomed out. */
  whole: Box = { left: 0, top: 0, width: 1, height: 1 };
  /** The part of the window that the bars leave, and the part of that which an open panel leaves. */
  field = this.whole;
  free = this.whole;
  /** It is kept in view as it moves, until the player moves the camera. */
  subject?: Point;
  #leastScale = 0;
  /** The look that the map opened with, or the last one before the whole of it was shown. */
  #closeUp: { scale: number; middle: Point };
  #wantsWhole = false;
  #goal?: Pose;
  readonly #stage: Box;
  readonly #start: Point;

  /** If the whole map would have cells of fewer than `leastCell` pixels, it opens on a part of it. */
  constructor(layout: Layout, leastCell = 0) {
    const { x, y } = firstSight(layout);
    this.#stage = stageOf(layout);
    this.#start = { x: centreOf(x), y: centreOf(y) };
    this.#closeUp = { scale: leastCell / CELL, middle: middleOf(this.#stage) };
  }

  /** Whether it shows the whole map, or is on its way there. */
  get isWhole(): boolean {
    return (this.#goal ?? this).scale <= this.#leastScale;
  }

  get hasCloseUp(): boolean {
    return this.#closeUp.scale > this.#leastScale;
  }

  get isBusy(): boolean {
    return !!(this.#goal ?? this.subject);
  }

  /** `window` is the canvas. A closer look keeps its scale and its place. */
  fit(field: Box, window: { width: number; height: number }): void {
    const [stage, isOpening] = [this.#stage, this.#leastScale === 0];
    if (!isOpening && !this.isWhole) this.#rememberCloseUp();
    const scale = Math.max(0.01, Math.min(field.width / stage.width, field.height / stage.height));
    const x = middleOf(field).x - middleOf(stage).x * scale;
    const y = middleOf(field).y - middleOf(stage).y * scale;
    this.whole = { left: -x / scale, top: -y / scale, width: window.width / scale, height: window.height / scale };
    this.field = this.free = field;
    this.#leastScale = scale;
    const pose = this.#wantsWhole ? this.#wholePose() : this.#poseOn(this.#closeUp.middle, this.#closeUp.scale);
    this.#take(isOpening ? this.#poseShowing(this.#start, pose) : pose);
  }

  /** A panel has opened or closed. */
  clear(free: Box): void {
    this.free = free;
    this.#goal = this.isWhole ? this.#wholePose() : this.#limited(this.#goal ?? this);
  }

  /** Keeps what is under `pixel` where it is. */
  zoom(factor: number, pixel: Point): void {
    const held = this.toBoard(pixel);
    this.scale = clamp(this.scale * factor, this.#leastScale, Math.max(MAX_SCALE, this.#leastScale * 1.5));
    this.#wantsWhole = this.scale === this.#leastScale;
    const now = this.toWindow(held);
    this.pan(pixel.x - now.x, pixel.y - now.y);
  }

  pan(dx: number, dy: number): void {
    this.subject = undefined;
    this.#take(this.#limited({ scale: this.scale, x: this.x + dx, y: this.y + dy }));
  }

  /** Pans as little as brings a point of the board into view. */
  reveal(point: Point): void {
    this.subject = undefined;
    this.#take(this.#poseShowing(point, this.#goal ?? this));
  }

  /** Glides until a point of the board is as near the middle as the map's edges allow. */
  goTo(point: Point): void {
    this.subject = undefined;
    const [stage, centre, { scale }] = [this.#stage, middleOf(this.#stage), this.#goal ?? this];
    const spareX = Math.max(0, stage.width - this.free.width / scale) / 2;
    const spareY = Math.max(0, stage.height - this.free.height / scale) / 2;
    const middle = {
      x: clamp(point.x, centre.x - spareX, centre.x + spareX),
      y: clamp(point.y, centre.y - spareY, centre.y + spareY),
    };
    this.#goal = this.#poseShowing(point, this.#poseOn(middle, scale));
  }

  /** Glides out to the whole map, or back to where it was. */
  toggleWhole(): void {
    this.#wantsWhole = !this.isWhole;
    if (this.#wantsWhole) this.#rememberCloseUp();
    this.#goal = this.#wantsWhole ? this.#wholePose() : this.#poseOn(this.#closeUp.middle, this.#closeUp.scale);
  }

  /** Moves on with a glide. After `Infinity` seconds it has arrived. */
  advance(seconds: number): void {
    const from = this.#goal ?? this;
    const goal = this.subject ? this.#poseShowing(this.subject, from) : this.#limited(from);
    const left = Math.exp(-seconds / GLIDE);
    const [dx, dy, grown] = [(this.x - goal.x) * left, (this.y - goal.y) * left, (this.scale - goal.scale) * left];
    if (Math.hypot(dx, dy, grown * this.#stage.width) < 0.5) return this.#take(goal);
    this.#take({ scale: goal.scale + grown, x: goal.x + dx, y: goal.y + dy });
    this.#goal = goal;
  }

  toBoard(pixel: Point): Point {
    return { x: (pixel.x - this.x) / this.scale, y: (pixel.y - this.y) / this.scale };
  }

  toWindow({ x, y }: Point): Point {
    return { x: this.x + x * this.scale, y: this.y + y * this.scale };
  }

  #take({ scale, x, y }: Pose): void {
    [this.scale, this.x, this.y, this.#goal] = [scale, x, y, undefined];
  }

  #rememberCloseUp(): void {
    const [{ scale, x, y }, middle] = [this.#goal ?? this, middleOf(this.free)];
    this.#closeUp = { scale, middle: { x: (middle.x - x) / scale, y: (middle.y - y) / scale } };
  }

  #wholePose(): Pose {
    return this.#poseOn(middleOf(this.#stage), this.#leastScale);
  }

  /** With `point` in the middle. */
  #poseOn(point: Point, wanted: number): Pose {
    const [middle, scale] = [middleOf(this.free), Math.max(wanted, this.#leastScale)];
    return this.#limited({ scale, x: middle.x - point.x * scale, y: middle.y - point.y * scale });
  }

  #poseShowing(point: Point, { scale, x, y }: Pose): Pose {
    const { left, top, width, height } = this.free;
    const edge = Math.min(SURROUNDINGS * scale, width / 3, height / 3);
    return this.#limited({
      scale,
      x: clamp(x + point.x * scale, left + edge, left + width - edge) - point.x * scale,
      y: clamp(y + point.y * scale, top + edge, top + height - edge) - point.y * scale,
    });
  }

  /** It shows no more than it does zoomed out, but for what a panel hides. */
  #limited({ scale, x, y }: Pose): Pose {
    const { whole, field, free } = this;
    const slack = scale - this.#leastScale;
    const hiddenX = Math.max(0, field.left + field.width - free.left - free.width);
    const hiddenY = Math.max(0, field.top + field.height - free.top - free.height);
    return {
      scale,
      x: clamp(x, -whole.left * scale - whole.width * slack - hiddenX, -whole.left * scale),
      y: clamp(y, -whole.top * scale - whole.height * slack - hiddenY, -whole.top * scale),
    };
  }
}

/** The cell where a defence begins: the lair, the plot nearest to it, or the home end of a lane. */
function firstSight({ kind, width, cells, routes: [route] }: Layout): Point {
  if (kind === "lanes") return route!.at(-1)!;
  const lair = route![0]!;
  const plots = cells.flatMap((terrain, i) => (terrain === "pad" ? { x: i % width, y: Math.floor(i / width) } : []));
  return plots.sort((a, b) => distance(a, lair) - distance(b, lair))[0] ?? lair;
}

/** The map, and the margin around it that is always worth showing. */
function stageOf({ width, height, routes }: Layout): Box {
  const ends = routes.flatMap((route) => [route[0]!, route.at(-1)!]);
  const margin = (reached: (end: Point) => boolean): number => (ends.some(reached) ? GATE_MARGIN : MARGIN);
  const left = margin(({ x }) => x === 0);
  // Creeps and heroes in the top row rise above their cells.
  const top = Math.max(
    CELL / 2,
    margin(({ y }) => y === 0),
  );
  return {
    left: -left,
    top: -top,
    width: left + width * CELL + margin(({ x }) => x === width - 1),
    height: top + height * CELL + margin(({ y }) => y === height - 1),
  };
}
