import { computed, signal } from "@preact/signals";
import type { Point } from "#shared/math/geometry.ts";
import type { Editing } from "./editing.ts";
import { cleared, type Clip, clipOf, moved, pasted } from "./sketch/clips.ts";
import { type Block, holds, isSame, minus, nearestIn, plus, sizeOf } from "./sketch/grid.ts";
import { type Axis, mirrored } from "./sketch/reshaping.ts";
import type { Sketch } from "./sketch/sketch.ts";

/** What was copied last, in any draft, and from where. */
export const clipboard = signal<{ clip: Clip; from: Point }>();

interface Lifted {
  block: Block;
  /** The sketch with the block put down at a cell. What it passes over on the way there comes to no harm. */
  placedAt(at: Point): Sketch;
  /** It is let go as soon as anything else changes the sketch. */
  of: Sketch;
}

/** A block of cells that is picked out, to be moved, mirrored, copied or cleared. */
export class Selection {
  readonly #editing: Editing;
  readonly #picked = signal<Lifted>();
  readonly #lifted = computed(() =>
    this.#picked.value?.of === this.#editing.sketch.value ? this.#picked.value : undefined,
  );

  constructor(editing: Editing) {
    this.#editing = editing;
  }

  get block(): Block | undefined {
    return this.#lifted.value?.block;
  }

  pick(block: Block): void {
    const of = this.#editing.sketch.peek();
    this.#picked.value = { block, of, placedAt: (at) => moved(of, block, minus(at, block)) };
  }

  drop(): void {
    this.#picked.value = undefined;
  }

  /** Where the block would be, and the sketch with it there. It stays on the map. */
  foreseeMove(by: Point): { block: Block; sketch: Sketch } | undefined {
    const lifted = this.#lifted.value;
    if (!lifted) return undefined;
    const block = this.#onMap({ ...lifted.block, ...plus(lifted.block, by) });
    return { block, sketch: isSame(block, lifted.block) ? lifted.of : lifted.placedAt(block) };
  }

  move(by: Point): void {
    const { block, sketch } = this.foreseeMove(by) ?? {};
    if (block && sketch) this.#putDown(block, this.#lifted.peek()!.placedAt, sketch);
  }

  mirror(axis: Axis): void {
    const lifted = this.#lifted.peek();
    if (!lifted) return;
    this.#putDown(lifted.block, ({ x, y }) => mirrored(lifted.placedAt({ x, y }), axis, { ...lifted.block, x, y }));
  }

  copy(): void {
    const { block } = this;
    if (block) clipboard.value = { clip: clipOf(this.#editing.sketch.peek(), block), from: block };
  }

  cut(): void {
    this.copy();
    this.clear();
  }

  clear(): void {
    const { block } = this;
    if (block) this.#editing.apply((sketch) => cleared(sketch, block));
  }

  /** With no cell given, a step aside from where it was copied. What the map is too small for is cut off. */
  paste(at?: Point): void {
    if (!clipboard.peek()) return;
    const [{ clip, from }, under] = [clipboard.peek()!, this.#editing.sketch.peek()];
    const { width, height } = sizeOf(under.map.rows);
    const fits = (end: Point): boolean => holds({ x: 0, y: 0, width, height }, end);
    const rows = clip.rows.slice(0, height).map((row) => row.slice(0, width));
    const cropped = { rows, lairs: clip.lairs.filter(fits), keeps: clip.keeps.filter(fits) };
    const block = this.#onMap({ ...(at ?? plus(from, { x: 1, y: 1 })), ...sizeOf(rows) });
    this.#putDown(block, (cell) => pasted(under, cropped, cell));
  }

  #putDown(block: Block, placedAt: Lifted["placedAt"], sketch = placedAt(block)): void {
    this.#editing.apply(() => sketch);
    this.#picked.value = { block, placedAt, of: sketch };
  }

  #onMap(block: Block): Block {
    const { width, height } = sizeOf(this.#editing.sketch.peek().map.rows);
    const corners = { x: 0, y: 0, width: width - block.width + 1, height: height - block.height + 1 };
    return { ...block, ...nearestIn(corners, block) };
  }
}
