import { type BLEND_MODES, type IParticle, ParticleContainer, ParticleShader, Texture } from "pixi.js";
import type { Drawing } from "../art/drawing.ts";
import type { Atlas } from "./atlas.ts";

const colours = new Map<string, number>();

/** `#rrggbb` in the byte order that the GPU reads. */
function bgr(colour: string): number {
  let packed = colours.get(colour);
  if (packed === undefined) {
    const rgb = parseInt(colour.slice(1, 7), 16);
    colours.set(colour, (packed = (rgb >> 16) | (rgb & 0xff00) | ((rgb & 0xff) << 16)));
  }
  return packed;
}

/** One drawing, placed for one frame. */
export class Stamp implements IParticle {
  texture = Texture.EMPTY;
  x = 0;
  y = 0;
  scaleX = 1;
  scaleY = 1;
  anchorX = 0;
  anchorY = 0;
  rotation = 0;
  color = -1;

  scaled(x: number, y = x): this {
    this.scaleX = x;
    this.scaleY = y;
    return this;
  }

  turned(radians: number): this {
    this.rotation = radians;
    return this;
  }

  tinted(colour: string): this {
    this.color = (this.color & 0xff000000) | bgr(colour);
    return this;
  }

  faded(opacity: number): this {
    this.color = (this.color & 0xffffff) | ((Math.max(0, Math.min(1, opacity)) * 255) << 24);
    return this;
  }

  /** What eases towards a place never quite stops, so a difference too small to see is none. */
  looksLike(other: IParticle): boolean {
    const moved = Math.abs(this.x - other.x) + Math.abs(this.y - other.y);
    const scaled = Math.abs(this.scaleX - other.scaleX) + Math.abs(this.scaleY - other.scaleY);
    const turned = Math.abs(this.rotation - other.rotation);
    return this.texture === other.texture && this.color === other.color && moved < 0.02 && scaled + turned < 0.001;
  }
}

/**
 * A layer that is filled anew each frame from pooled stamps, and drawn in one call. As nothing on it outlives a
 * frame, nothing on it can fall out of step with the view.
 */
export class Batch {
  readonly container: ParticleContainer;
  readonly #atlas: Atlas;
  /** One is being filled while the other is on show. */
  #pool: Stamp[] = [];
  #shownPool: Stamp[] = [];
  #count = 0;

  constructor(atlas: Atlas, blendMode: BLEND_MODES = "normal") {
    this.#atlas = atlas;
    const dynamicProperties = { vertex: true, position: true, rotation: true, uvs: true, color: true };
    // A shader of its own goes with it. The renderer's would hold on to the atlas.
    const shader = new ParticleShader();
    this.container = new ParticleContainer({ dynamicProperties, blendMode, shader, texture: atlas.whole });
  }

  put(drawing: Drawing, x: number, y: number): Stamp {
    const stamp = (this.#pool[this.#count] ??= new Stamp());
    const texture = this.#atlas.textureOf(drawing);
    stamp.texture = texture;
    stamp.anchorX = texture.defaultAnchor!.x;
    stamp.anchorY = texture.defaultAnchor!.y;
    stamp.x = x;
    stamp.y = y;
    stamp.scaleX = stamp.scaleY = 1;
    stamp.rotation = 0;
    stamp.color = -1;
    this.#count++;
    return stamp;
  }

  /** Ends a frame: what was put since the last call is what is drawn. Returns whether that looks any different. */
  commit(): boolean {
    const [pool, count, shown] = [this.#pool, this.#count, this.container.particleChildren];
    this.#count = 0;
    if (count === shown.length && shown.every((stamp, i) => pool[i]!.looksLike(stamp))) return false;
    this.container.particleChildren = pool.slice(0, count);
    [this.#pool, this.#shownPool] = [this.#shownPool, pool];
    return true;
  }
}
