// Lets Pixi run under a content security policy that forbids `eval`.
import "pixi.js/unsafe-eval";
import { WebGLRenderer } from "pixi.js";
import type { Pack } from "#shared/content/schema/pack.ts";
import { distance, type Point } from "#shared/sim/geometry.ts";
import { type Layout, layoutOf } from "#shared/sim/layout.ts";
import { CELL, cellOf } from "#shared/sim/units.ts";
import { groundColour } from "../art/terrain/index.ts";
import type { CreepView } from "../view/creep-view.ts";
import type { Feed } from "../view/feed.ts";
import { MatchView } from "../view/match-view.ts";
import { shouldTurn } from "../view/turning.ts";
import { type Box, Camera } from "./camera.ts";
import { bodyOf } from "./creeps.ts";
import { FONT } from "./marks.ts";
import type { Focus } from "./overlay.ts";
import { Picture } from "./picture.ts";

const MAX_RESOLUTION = 2.5;
/** Milliseconds that the window must keep its size before the art is painted for it. */
const REPAINT_DELAY = 150;

const seconds = (): number => performance.now() / 1000;

interface Showing {
  view: MatchView;
  camera: Camera;
  picture: Picture;
  stop(): void;
}

/** Draws a feed on a canvas that fills the window. It is the same for playing, watching and replays. */
export class Board {
  focus: () => Focus = () => ({});
  readonly #renderer: WebGLRenderer;
  readonly #feed: Feed;
  readonly #pack: Pack;
  readonly #layout: Layout;
  #showing?: Showing;
  #frame = 0;
  #repaint = 0;

  /** Rejects where there is no WebGL. */
  static async create(canvas: HTMLCanvasElement, feed: Feed, pack: Pack): Promise<Board> {
    const layout = layoutOf(pack.maps[feed.state.map]!, feed.state.seed);
    const renderer = new WebGLRenderer();
    await Promise.all([
      renderer.init({ canvas, background: groundColour(layout.biome), skipExtensionImports: true }),
      document.fonts.load(`10px ${FONT}`).catch(() => {}),
    ]);
    return new Board(renderer, feed, pack, layout);
  }

  private constructor(renderer: WebGLRenderer, feed: Feed, pack: Pack, layout: Layout) {
    this.#renderer = renderer;
    this.#feed = feed;
    this.#pack = pack;
    this.#layout = layout;
    this.#frame = requestAnimationFrame(this.#draw);
  }

  /** Fits the map to `field`, the part of the window that the HUD leaves free. */
  resize(field: Box): void {
    const { clientWidth, clientHeight } = this.#canvas;
    const resolution = Math.min(devicePixelRatio, MAX_RESOLUTION);
    this.#renderer.resize(clientWidth, clientHeight, resolution);

    const turned = shouldTurn(this.#layout, field);
    const fresh = this.#showing?.view.turned !== turned;
    const { camera, picture } = fresh ? this.#show(turned) : this.#showing!;
    camera.fit(field);
    picture.root.position.set(camera.x, camera.y);
    picture.root.scale.set(camera.scale);
    // Says where the cells are, for whatever drives the page from outside.
    this.#canvas.dataset.grid = JSON.stringify({ x: camera.x, y: camera.y, cell: camera.scale * CELL, turned });

    const paint = (): void => picture.paint(camera.visible(clientWidth, clientHeight), camera.scale * resolution);
    clearTimeout(this.#repaint);
    if (fresh) paint();
    else this.#repaint = window.setTimeout(paint, REPAINT_DELAY);
  }

  /** The map's cell under a pixel of the window. It may lie outside the map. */
  cellAt(pixel: Point): Point | undefined {
    if (!this.#showing) return undefined;
    const { x, y } = this.#showing.view.orient(this.#showing.camera.toBoard(pixel));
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
    return [...this.#showing.view.creeps.values()]
      .filter((creep) => away(creep) < CELL * 0.6)
      .sort((a, b) => away(a) - away(b))[0]?.id;
  }

  destroy(): void {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#repaint);
    this.#hide();
    this.#renderer.destroy();
  }

  get #canvas(): HTMLCanvasElement {
    return this.#renderer.canvas;
  }

  #show(turned: boolean): Showing {
    this.#hide();
    const view = new MatchView(this.#pack, this.#layout, turned, seconds);
    const stop = this.#feed.listen(view);
    return (this.#showing = { view, camera: new Camera(view.layout), picture: new Picture(view), stop });
  }

  #hide(): void {
    this.#showing?.stop();
    this.#showing?.picture.destroy();
    this.#showing = undefined;
  }

  readonly #draw = (): void => {
    this.#frame = requestAnimationFrame(this.#draw);
    if (!this.#showing) return;
    const { view, picture } = this.#showing;
    picture.draw(seconds(), view.advance(), this.focus());
    this.#renderer.render(picture.root);
  };
}
