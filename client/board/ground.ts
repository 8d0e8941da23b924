import { CanvasSource, Sprite, Texture } from "pixi.js";
import type { Layout } from "#shared/content/map/layout.ts";
import { paintTerrain } from "../art/terrain/index.ts";
import { repaintWhenWiped } from "../art/wiping.ts";
import { MAX_TEXTURE } from "./atlas.ts";
import type { Box } from "./camera.ts";

/** The terrain, painted once to a texture for each size of the window. */
export class Ground {
  readonly sprite = new Sprite();
  readonly #layout: Layout;
  readonly #onPainted: () => void;

  constructor(layout: Layout, onPainted: () => void) {
    this.#onPainted = onPainted;
    this.#layout = layout;
  }

  paint(area: Box, pixelsPerUnit: number): void {
    const scale = Math.min(pixelsPerUnit, MAX_TEXTURE / Math.max(area.width, area.height));
    const source = new CanvasSource({ width: Math.ceil(area.width * scale), height: Math.ceil(area.height * scale) });
    const pen = source.context2D;
    pen.scale(scale, scale);
    pen.translate(-area.left, -area.top);
    paintTerrain(pen, this.#layout, area);
    repaintWhenWiped(pen.canvas, () => source.destroyed || this.paint(area, pixelsPerUnit));

    const old = this.sprite.texture;
    this.sprite.texture = new Texture({ source });
    this.sprite.position.set(area.left, area.top);
    this.sprite.scale.set(1 / scale);
    if (old !== Texture.EMPTY) old.destroy(true);
    this.#onPainted();
  }

  destroy(): void {
    if (this.sprite.texture !== Texture.EMPTY) this.sprite.texture.destroy(true);
  }
}
