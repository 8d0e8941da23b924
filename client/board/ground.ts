import { ImageSource } from "pixi.js";
import type { Layout } from "#shared/content/map/layout.ts";
import { MAX_TEXTURE } from "./atlas.ts";
import type { Box } from "./camera.ts";
import { paintAside } from "./ground-painting.ts";
import { Quads } from "./quads.ts";

const UNMOVED = { x: 0, y: 0, scaleX: 1, scaleY: 1, rotation: 0 };
const OPAQUE_WHITE = 0xffffffff;

/** The terrain, painted once to a texture for each size of the window. The old picture stays until the new is ready. */
export class Ground {
  readonly quads = new Quads();
  readonly #layout: Layout;
  readonly #onPainted: () => void;
  #source?: ImageSource;
  #wanted?: { area: Box; scale: number };
  #isPainting = false;

  constructor(layout: Layout, onPainted: () => void) {
    this.#layout = layout;
    this.#onPainted = onPainted;
  }

  paint(area: Box, pixelsPerUnit: number): void {
    const wanted = { area, scale: Math.min(pixelsPerUnit, MAX_TEXTURE / Math.max(area.width, area.height)) };
    if (JSON.stringify(wanted) === JSON.stringify(this.#wanted)) return;
    this.#wanted = wanted;
    if (!this.#isPainting) void this.#catchUp();
  }

  destroy(): void {
    this.#wanted = undefined;
    this.quads.destroy();
    release(this.#source);
  }

  /** Of the sizes that are asked for while one is being painted, only the last is painted next. */
  async #catchUp(): Promise<void> {
    const wanted = this.#wanted!;
    this.#isPainting = true;
    const picture = await paintAside({ layout: this.#layout, ...wanted }).finally(() => (this.#isPainting = false));
    if (!this.#wanted) return;
    const { left, top } = wanted.area;
    const [right, bottom] = [left + picture.width / wanted.scale, top + picture.height / wanted.scale];
    const old = this.#source;
    this.quads.source = this.#source = new ImageSource({ resource: picture });
    release(old);
    this.quads.begin();
    this.quads.add({ left, top, right, bottom, u0: 0, v0: 0, u1: 1, v1: 1 }, UNMOVED, OPAQUE_WHITE);
    this.quads.commit();
    this.#onPainted();
    if (this.#wanted !== wanted) await this.#catchUp();
  }
}

function release(source: ImageSource | undefined): void {
  if (source?.resource instanceof ImageBitmap) source.resource.close();
  source?.destroy();
}
