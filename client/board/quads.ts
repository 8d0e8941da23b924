import {
  Buffer,
  BufferUsage,
  Geometry,
  GlProgram,
  Shader,
  State,
  Texture,
  type TextureSource,
  type WebGLRenderer,
} from "pixi.js";
import type { Point } from "#shared/math/geometry.ts";
import type { Pose } from "./camera.ts";

/** A picture in a texture: its edges in units from its origin, and in shares of the texture. */
export type Patch = Record<"left" | "top" | "right" | "bottom" | "u0" | "v0" | "u1" | "v1", number>;

export interface Placement extends Point {
  scaleX: number;
  scaleY: number;
  rotation: number;
}

/** Two views of one memory, of which `length` words are in use. */
interface List {
  numbers: Float32Array;
  bits: Uint32Array;
  length: number;
}

/** Each of a quad's four corners has x, y, u, v and a colour. */
const CORNER_WORDS = 5;
const QUAD_WORDS = 4 * CORNER_WORDS;
const QUAD_INDICES = [0, 1, 2, 0, 2, 3];

const vertex = `
  attribute vec2 aPosition;
  attribute vec2 aUV;
  attribute vec4 aColour;
  uniform vec4 uToScreen;
  varying vec2 vUV;
  varying vec4 vColour;
  void main() {
    gl_Position = vec4(aPosition * uToScreen.xy + uToScreen.zw, 0.0, 1.0);
    vUV = aUV;
    vColour = aColour;
  }`;
const fragment = `
  uniform sampler2D uTexture;
  varying vec2 vUV;
  varying vec4 vColour;
  void main() {
    gl_FragColor = texture2D(uTexture, vUV) * vColour;
  }`;

/**
 * Patches of one texture, listed anew for each frame and drawn in one call. Pixi's sprites and particles do the same
 * with several passes over a list of objects, and its batches have a shader that is slow to compile and to run.
 */
export class Quads {
  /** One list is being written while the other is on show. */
  #next = newList(0);
  #shown = newList(0);
  readonly #corners = new Buffer({ data: new Float32Array(1), usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
  readonly #geometry: Geometry;
  readonly #toScreen = new Float32Array(4);
  readonly #state = State.for2d();
  readonly #shader = new Shader({
    glProgram: GlProgram.from({ name: "quads", vertex, fragment, preferredFragmentPrecision: "highp" }),
    resources: { uTexture: Texture.EMPTY.source, camera: { uToScreen: { value: this.#toScreen, type: "vec4<f32>" } } },
  });

  constructor() {
    const from = { buffer: this.#corners, stride: 4 * CORNER_WORDS };
    this.#geometry = new Geometry({
      attributes: {
        aPosition: { ...from, offset: 0, format: "float32x2" },
        aUV: { ...from, offset: 8, format: "float32x2" },
        aColour: { ...from, offset: 16, format: "unorm8x4" },
      },
      indexBuffer: new Uint32Array(1),
    });
  }

  set source(source: TextureSource) {
    this.#shader.resources.uTexture = source;
  }

  begin(): void {
    this.#next.length = 0;
  }

  /** `colour` is premultiplied, in the GPU's byte order. With no alpha in it, the quad is added to what lies below. */
  add(patch: Patch, { x, y, scaleX, scaleY, rotation }: Placement, colour: number): void {
    if (this.#next.length === this.#next.numbers.length) this.#grow();
    const { numbers, bits, length } = this.#next;
    const cos = rotation === 0 ? 1 : Math.cos(rotation);
    const sin = rotation === 0 ? 0 : Math.sin(rotation);
    for (let corner = 0; corner < 4; corner++) {
      const isRight = corner === 1 || corner === 2;
      const across = (isRight ? patch.right : patch.left) * scaleX;
      const down = (corner < 2 ? patch.top : patch.bottom) * scaleY;
      const at = length + corner * CORNER_WORDS;
      numbers[at] = x + across * cos - down * sin;
      numbers[at + 1] = y + across * sin + down * cos;
      numbers[at + 2] = isRight ? patch.u1 : patch.u0;
      numbers[at + 3] = corner < 2 ? patch.v0 : patch.v1;
      bits[at + 4] = colour;
    }
    this.#next.length += QUAD_WORDS;
  }

  /** What was added since `begin` is what is drawn. Returns whether that is any different. */
  commit(): boolean {
    if (areAlike(this.#next, this.#shown)) return false;
    [this.#shown, this.#next] = [this.#next, this.#shown];
    this.#corners.setDataWithSize(this.#shown.numbers, this.#shown.length, true);
    return true;
  }

  draw({ encoder, screen }: WebGLRenderer, { x, y, scale }: Pose): void {
    if (this.#shown.length === 0) return;
    const [across, down] = [2 / screen.width, -2 / screen.height];
    this.#toScreen.set([scale * across, scale * down, x * across - 1, y * down + 1]);
    const size = (this.#shown.length / QUAD_WORDS) * QUAD_INDICES.length;
    encoder.draw({ geometry: this.#geometry, shader: this.#shader, state: this.#state, size });
  }

  destroy(): void {
    this.#geometry.destroy(true);
    this.#shader.destroy();
  }

  #grow(): void {
    const count = Math.max(1, (4 * this.#next.length) / QUAD_WORDS);
    [this.#next, this.#shown] = [newList(count, this.#next), newList(count, this.#shown)];
    const indices = new Uint32Array(count * QUAD_INDICES.length);
    this.#geometry.indexBuffer.data = indices.map((_, i) => 4 * Math.floor(i / 6) + QUAD_INDICES[i % 6]!);
  }
}

function newList(quads: number, copyOf?: List): List {
  const bits = new Uint32Array(quads * QUAD_WORDS);
  if (copyOf) bits.set(copyOf.bits);
  return { numbers: new Float32Array(bits.buffer), bits, length: copyOf?.length ?? 0 };
}

function areAlike(a: List, b: List): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a.bits[i] !== b.bits[i]) return false;
  return true;
}
