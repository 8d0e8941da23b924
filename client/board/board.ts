// Lets Pixi run under a content security policy that forbids `eval`.
import "pixi.js/unsafe-eval";
import { Ticker, WebGLRenderer } from "pixi.js";
import type { Layout } from "#shared/content/map/layout.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { CELL, cellOf } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { groundColour } from "../art/terrain/index.ts";
import { settings } from "../settings.ts";
import type { CreepView } from "../view/creep-view.ts";
import type { Cue } from "../view/cues.ts";
import type { Feed } from "../view/feed.ts";
import type { FighterView } from "../view/fighter-view.ts";
import { layoutFor } from "../view/layouts.ts";
import { type Foreseen, MatchView } from "../view/match-view.ts";
import { shouldTurn } from "../view/turning.ts";
import { type Box, Camera } from "./camera.ts";
import { bodyOf } from "./creeps.ts";
import { isCloseLook } from "./detail.ts";
import { chestOf } from "./fighters.ts";
import { FrameLoop } from "./frame-loop.ts";
import { judgeFrame, resolution } from "./graphics.ts";
import { FONT } from "./marks.ts";
import type { Focus } from "./overlay.ts";
import { Painter } from "./painter.ts";
import { SHOWS } from "./power-shows.ts";

/** Milliseconds that the camera must rest before the art is painted for its scale. */
const REPAINT_DELAY = 200;
/** A leak or a heavy blow shakes the board for so many seconds, by so many pixels. */
const SHAKE = { seconds: 0.35, pixels: 6 };

const seconds = (): number => performance.now() / 1000;

// Pixi would run frames of its own for ever, only to collect textures. The board destroys its own.
Ticker.system.autoStart = false;

function shakes(cue: Cue): boolean {
  return cue.type === "landed" ? !!SHOWS[cue.zone.power.look].shakes : cue.type === "leak" || cue.type === "phase";
}

interface Showing {
  view: MatchView;
  camera: Camera;
  painter: Painter;
  stop(): void;
}

/** `cues` fell due in this frame, which comes `elapsed` seconds after the last. */
export type FrameListener = (cues: Cue[], view: MatchView, elapsed: number) => void;

/**
 * Draws a feed on a canvas that fills the window. It is the same for playing, watching and replays. Each frame is
 * composed whole, and drawn only if it differs from the last, so nothing has to say what it has changed.
 */
export class Board {
  /** A board at rest is woken by the signals that this reads. */
  focus: () => Focus = () => ({});
  /** Called before each frame is composed, in time to move the camera. */
  readonly onFrame = new Set<FrameListener>();
  framesDrawn = 0;
  /** Pixels. A map whose cells would be smaller opens on a part of itself. */
  leastCell = 0;
  /** The pixel that coins fly to. */
  wallet?: Point;
  readonly #renderer: WebGLRenderer;
  readonly #feed: Feed;
  readonly #pack: Pack;
  readonly #layout: Layout;
  readonly #loop = new FrameLoop({
    frame: (elapsed) => this.#frame(elapsed),
    watch: () => void this.focus(),
    timed: judgeFrame,
  });
  readonly #stopListening: () => void;
  #showing?: Showing;
  /** Whether the canvas or the art has changed under a frame that may look the same. */
  #isStale = false;
  #hasGround = false;
  #repaint = 0;
  #shakeUntil = 0;

  /** Rejects where there is no WebGL. */
  static async create(canvas: HTMLCanvasElement, feed: Feed, pack: Pack): Promise<Board> {
    const layout = layoutFor(pack, feed.state);
    const renderer = new WebGLRenderer();
    const { clientWidth: width, clientHeight: height } = canvas;
    const options = { canvas, width, height, resolution: resolution(), background: groundColour(layout.biome) };
    await Promise.all([
      renderer.init({ ...options, skipExtensionImports: true }),
      document.fonts.load(`10px ${FONT}`).catch(() => {}),
    ]);
    return new Board(renderer, feed, pack, layout);
  }

  private constructor(renderer: WebGLRenderer, feed: Feed, pack: Pack, layout: Layout) {
    this.#renderer = renderer;
    this.#feed = feed;
    this.#pack = pack;
    this.#layout = layout;
    const { wake } = this.#loop;
    this.#stopListening = feed.listen({ patched: wake, happened: wake, pinged: wake });
    this.canvas.addEventListener("webglcontextrestored", () => {
      this.#showing?.painter.forgetArt();
      this.#redraw();
    });
  }

  get canvas(): HTMLCanvasElement {
    return this.#renderer.canvas;
  }

  get showing(): Pick<Showing, "view" | "camera"> | undefined {
    return this.#showing;
  }

  /** Fits the map to `field`, the part of the window that the HUD leaves free. */
  resize(field: Box): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width * height === 0) return;
    this.#fitCanvas();
    const turned = shouldTurn(this.#layout, field);
    const fresh = this.#showing?.view.turned !== turned;
    if (fresh) this.#show(turned);
    this.moveCamera((camera) => camera.fit(field, { width, height }), true);
    if (fresh) this.#paint();
  }

  moveCamera(move: (camera: Camera, view: MatchView) => void, repaint = false): void {
    if (!this.#showing) return;
    const { camera, view } = this.#showing;
    const { scale } = camera;
    move(camera, view);
    this.#loop.wake();
    if (this.#hasGround) this.#tellGrid();
    if (!repaint && camera.scale === scale) return;
    clearTimeout(this.#repaint);
    this.#repaint = window.setTimeout(() => this.#paint(), REPAINT_DELAY);
  }

  /** From a direction on the screen to one on the map. */
  orient(direction: Point): Point {
    return this.#showing?.view.orient(direction) ?? direction;
  }

  /** The map's cell under a pixel of the window. It may lie outside the map. */
  cellAt(pixel: Point): Point | undefined {
    if (!this.#showing) return undefined;
    const { x, y } = this.orient(this.#showing.camera.toBoard(pixel));
    return { x: cellOf(x), y: cellOf(y) };
  }

  pixelOf(cell: Point): Point | undefined {
    return this.#showing?.camera.toWindow(this.#showing.view.centreOf(cell));
  }

  /** The id of the creep that is drawn at a pixel. */
  creepAt(pixel: Point): number | undefined {
    if (!this.#showing) return undefined;
    const at = this.#showing.camera.toBoard(pixel);
    const away = (creep: CreepView): number => distance(at, bodyOf(creep));
    const near = [...this.#showing.view.creeps.values()].filter((creep) => away(creep) < CELL * 0.6);
    return near.sort((a, b) => away(a) - away(b))[0]?.id;
  }

  /** The key of the hero or soldier that is drawn at a pixel. A hero comes before a soldier. */
  fighterAt(pixel: Point): string | undefined {
    if (!this.#showing) return undefined;
    const at = this.#showing.camera.toBoard(pixel);
    const away = (fighter: FighterView): number => distance(at, chestOf(fighter));
    const near = [...this.#showing.view.fighters.values()].filter((fighter) =>
      fighter.hero ? away(fighter) < CELL * 0.55 : !fighter.hasFallen && away(fighter) < CELL * 0.35,
    );
    return near.sort((a, b) => Number(!a.hero) - Number(!b.hero) || away(a) - away(b))[0]?.id.toString();
  }

  /** Shows an order before the server answers. Call the result if it is refused. */
  foresee(order: Foreseen): () => void {
    const takeBack = this.#showing?.view.foresee(order);
    this.#loop.wake();
    return () => {
      takeBack?.();
      this.#loop.wake();
    };
  }

  /** A copy of what it shows, which outlives it. */
  picture(): HTMLCanvasElement {
    const { width, height, className } = this.canvas;
    const copy = Object.assign(document.createElement("canvas"), { width, height, className });
    // WebGL keeps a frame only until the browser has shown it.
    this.#showing?.painter.draw();
    copy.getContext("2d")!.drawImage(this.canvas, 0, 0);
    return copy;
  }

  destroy(): void {
    this.#loop.stop();
    this.#stopListening();
    clearTimeout(this.#repaint);
    this.#hide();
    this.#renderer.destroy();
  }

  readonly #redraw = (): void => {
    this.#isStale = true;
    this.#loop.wake();
  };

  /** Says that the board is ready, and where its cells are, for whatever drives the page from outside. */
  #tellGrid(): void {
    const { camera, view } = this.#showing!;
    const grid = JSON.stringify({ x: camera.x, y: camera.y, cell: camera.scale * CELL, turned: view.turned });
    if (this.canvas.dataset.grid !== grid) this.canvas.dataset.grid = grid;
  }

  #fitCanvas(): void {
    this.#renderer.resize(this.canvas.clientWidth, this.canvas.clientHeight, resolution());
    this.#redraw();
  }

  /** The graphics may have changed, or the window moved to a screen of another density, which not every browser tells. */
  #followResolution(): void {
    if (this.#renderer.resolution === resolution()) return;
    this.#fitCanvas();
    this.#paint();
  }

  #paint(): void {
    clearTimeout(this.#repaint);
    const { camera, painter } = this.#showing!;
    painter.paint(camera.whole, camera.scale * this.#renderer.resolution);
    this.#redraw();
  }

  #show(turned: boolean): void {
    this.#hide();
    const view = new MatchView(this.#pack, this.#layout, turned, seconds);
    const stop = this.#feed.listen(view);
    const painter = new Painter(this.#renderer, view, () => {
      this.#hasGround = true;
      this.#tellGrid();
      this.#redraw();
    });
    this.#showing = { view, camera: new Camera(view.layout, this.leastCell), painter, stop };
  }

  #hide(): void {
    this.#showing?.stop();
    this.#showing?.painter.destroy();
    this.#showing = undefined;
  }

  /** Returns whether it drew. */
  #frame(elapsed: number): boolean {
    // One frame gets the GPU ready while the terrain is painted. More would only hold that up.
    if (!this.#showing || !(this.#hasGround || this.#isStale)) return false;
    this.#followResolution();
    const { view, camera, painter } = this.#showing;
    const time = seconds();
    const focus = this.focus();
    view.team.self = focus.player ?? this.#feed.state.fighters.get(focus.hero ?? "")?.owner;
    view.team.eyes = focus.eyes ?? view.team.self;
    const cues = view.advance();
    for (const listener of this.onFrame) listener(cues, view, elapsed);
    if (cues.some(shakes) && !settings.reducedMotion.peek()) this.#shakeUntil = time + SHAKE.seconds;
    const shake = (Math.max(0, this.#shakeUntil - time) / SHAKE.seconds) * SHAKE.pixels;

    const [x, y] = [camera.x + Math.sin(time * 70) * shake, camera.y + Math.cos(time * 55) * shake];
    const wallet = this.wallet && camera.toBoard(this.wallet);
    const outlook = { focus, isClose: isCloseLook(camera), pose: { x, y, scale: camera.scale }, wallet };
    if (!painter.compose(time, cues, outlook) && !this.#isStale) return false;
    this.#isStale = false;
    painter.draw();
    this.framesDrawn++;
    return true;
  }
}
