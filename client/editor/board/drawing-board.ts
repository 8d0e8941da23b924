import { effect, signal } from "@preact/signals";
import type { Layout } from "#shared/content/map/layout.ts";
import { CELL, centreOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import { groundColour } from "../../art/terrain/index.ts";
import { type Stamp, stamper } from "../../art/terrain/stamps.ts";
import { repaintWhenWiped } from "../../art/wiping.ts";
import { type Box, Camera, middleOf } from "../../board/camera.ts";
import { shouldTurn, turnLayout, turnPoint } from "../../view/turning.ts";
import type { Hand } from "../hand.ts";
import type { Rows } from "../sketch/grid.ts";
import { layoutOfSketch } from "../sketch/routing.ts";
import type { TestMark } from "../testing/tester.ts";
import { type Markings, paintMarkings } from "./markings.ts";
import { Scenery } from "./scenery.ts";

const MAX_RESOLUTION = 2;
/** Milliseconds of rest, after an edit or a move of the camera, before the terrain's art is painted. */
const REPAINT_DELAY = 150;

/** What the panels ask the board to show, and what it tells them. */
export class BoardView {
  readonly spotlight = signal<Markings["spotlight"]>();
  readonly testMarks = signal<TestMark[]>([]);
  /** Whether x and y are swapped, as a match has them in an upright window. */
  readonly turned = signal(false);
  readonly isWhole = signal(true);
  board?: DrawingBoard;

  /** From a cell or a direction on the map to one on the screen, and back. */
  readonly orient = (point: Point): Point => (this.turned.value ? turnPoint(point) : point);
}

/**
 * Shows a sketch through the game's camera: the terrain's art below, and above it a canvas of markings, which is drawn
 * only when something changes. A stroke shows there at once, and the art follows when the hand has let go.
 */
export class DrawingBoard {
  readonly canvas: HTMLCanvasElement;
  readonly hand: Hand;
  readonly view: BoardView;
  readonly #scenery: Scenery;
  readonly #field: HTMLElement;
  #camera!: Camera;
  /** What the camera and the turn were last chosen for. */
  #framed = "";
  #window = "";
  #markings!: Omit<Markings, "painted">;
  #painted: Rows = [];
  #stamp?: Stamp;
  #frame = 0;
  #repaint = 0;

  /** The map is fitted to `field`. It works until `stop` aborts. */
  constructor(
    parts: { canvas: HTMLCanvasElement; art: HTMLCanvasElement; field: HTMLElement },
    hand: Hand,
    view: BoardView,
    stop: AbortSignal,
  ) {
    [this.canvas, this.#field, this.#scenery] = [parts.canvas, parts.field, new Scenery(parts.art)];
    [this.hand, this.view] = [hand, view];
    const resizes = new ResizeObserver(() => this.#fit());
    resizes.observe(this.canvas);
    const disposers = [
      effect(() => this.#takeMarkings()),
      repaintWhenWiped(parts.art, () => {
        this.#scenery.forget();
        this.#stamp = undefined;
        this.#paintArt();
      }),
    ];
    stop.addEventListener("abort", () => {
      for (const dispose of disposers) dispose();
      resizes.disconnect();
      cancelAnimationFrame(this.#frame);
      clearTimeout(this.#repaint);
    });
  }

  /** Where a pixel of the window is on the map, in cells and parts of cells. */
  placeAt(pixel: Point): Point {
    const { x, y } = this.#camera.toBoard(this.#local(pixel));
    return this.view.orient({ x: x / CELL, y: y / CELL });
  }

  pan(dx: number, dy: number): void {
    this.#camera.pan(dx, dy);
    this.#cameraMoved();
  }

  /** About a pixel of the window, or else the middle. */
  zoom(factor: number, pixel?: Point): void {
    this.#camera.zoom(factor, pixel ? this.#local(pixel) : middleOf(this.#camera.field));
    this.#cameraMoved();
  }

  reveal(cell: Point): void {
    const { x, y } = this.view.orient(cell);
    this.#camera.reveal({ x: centreOf(x), y: centreOf(y) });
    this.#cameraMoved();
  }

  #local({ x, y }: Point): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { x: x - left, y: y - top };
  }

  #takeMarkings(): void {
    const { editing, foreseen, cursor } = this.hand;
    const before = this.#markings?.sketch;
    this.#markings = {
      sketch: editing.sketch.value,
      foreseen: foreseen.value,
      problems: editing.problems.value,
      spotlight: this.view.spotlight.value,
      testMarks: this.view.testMarks.value,
      cursor: cursor.value,
    };
    if (before !== this.#markings.sketch) this.#paintArtSoon();
    this.#drawSoon();
  }

  /** The turn holds while the window does, so that no panel and no added column flips the map over. */
  #fit(): void {
    const [canvas, field] = [this.canvas.getBoundingClientRect(), this.#field.getBoundingClientRect()];
    if (canvas.width * canvas.height === 0) return;
    if (this.#window !== String(innerWidth))
      this.view.turned.value = shouldTurn(layoutOfSketch(this.#markings.sketch), {
        width: innerWidth,
        height: innerHeight,
      });
    this.#window = String(innerWidth);

    const layout = this.#layout();
    if (this.#framed !== this.#framing()) this.#camera = new Camera(withRoomForGates(layout));
    this.#framed = this.#framing();
    const free: Box = {
      left: field.left - canvas.left,
      top: field.top - canvas.top,
      width: field.width,
      height: field.height,
    };
    this.#camera.fit(free, canvas);
    Object.assign(this.canvas, {
      width: Math.round(canvas.width * resolution()),
      height: Math.round(canvas.height * resolution()),
    });
    this.#cameraMoved();
    this.#draw();
    if (this.#painted.length === 0) this.#paintArt();
  }

  #framing(): string {
    const { rows } = this.#markings.sketch.map;
    return String([rows[0]!.length, rows.length, this.view.turned.peek()]);
  }

  #layout(): Layout {
    const layout = layoutOfSketch(this.#markings.sketch);
    return this.view.turned.peek() ? turnLayout(layout) : layout;
  }

  #cameraMoved(): void {
    const [{ x, y, scale, isWhole }, { left, top }] = [this.#camera, this.canvas.getBoundingClientRect()];
    // Says where the cells are, for whatever drives the page from outside.
    this.canvas.dataset.grid = JSON.stringify({
      x: x + left,
      y: y + top,
      cell: scale * CELL,
      turned: this.view.turned.peek(),
    });
    this.view.isWhole.value = isWhole;
    this.#paintArtSoon();
    this.#drawSoon();
  }

  #paintArtSoon(): void {
    clearTimeout(this.#repaint);
    this.#repaint = window.setTimeout(
      () => (this.hand.isDown.peek() ? this.#paintArtSoon() : this.#paintArt()),
      REPAINT_DELAY,
    );
  }

  #paintArt(): void {
    if (!this.#camera) return;
    if (this.#framed !== this.#framing()) return this.#fit();
    const [layout, { scale }] = [this.#layout(), this.#scenery];
    this.canvas.parentElement!.style.backgroundColor = groundColour(layout.biome);
    this.#scenery.paint(layout, this.#camera.whole, this.#camera.scale * resolution());
    this.#painted = this.#markings.sketch.map.rows;
    if (scale !== this.#scenery.scale) this.#stamp = undefined;
    this.#draw();
  }

  #drawSoon(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.#framed === this.#framing()) return this.#draw();
      // The art of a map of another size is of no use, even for a moment.
      this.#painted = [];
      this.#fit();
    });
  }

  #draw(): void {
    const [pen, { x, y, scale }, density] = [this.canvas.getContext("2d")!, this.#camera, resolution()];
    this.#scenery.follow(this.#camera);
    pen.resetTransform();
    pen.clearRect(0, 0, this.canvas.width, this.canvas.height);
    pen.setTransform(scale * density, 0, 0, scale * density, x * density, y * density);
    this.#stamp ??= stamper(pen, scale * density, "#000000");
    const painted = this.#painted.length > 0 ? this.#painted : this.#markings.foreseen.rows;
    paintMarkings({ pen, stamp: this.#stamp, orient: this.view.orient }, { ...this.#markings, painted });
  }
}

function resolution(): number {
  return Math.min(devicePixelRatio, MAX_RESOLUTION);
}

/** The camera leaves a margin where a route meets the edge. Here that may be anywhere, so it is told of one on every side. */
function withRoomForGates(layout: Layout): Layout {
  return {
    ...layout,
    routes: [
      [
        { x: 0, y: 0 },
        { x: layout.width - 1, y: layout.height - 1 },
      ],
    ],
  };
}
