import { computed, signal } from "@preact/signals";
import type { MapKind } from "#shared/content/words.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Editing } from "./editing.ts";
import { Selection } from "./selection.ts";
import { withEndMoved, withEndToggled } from "./sketch/ends.ts";
import {
  type Block,
  blockAround,
  holds,
  isAmong,
  isSame,
  minus,
  nearestIn,
  type Rows,
  wholeOf,
} from "./sketch/grid.ts";
import { type Ground, groundsOf, isPaving, painted, rowsAfter, type Stroke } from "./sketch/painting.ts";
import { elbowBetween, lineBetween, patchAt, rectangleBetween, trailTo } from "./sketch/shapes.ts";

export const TOOLS = ["brush", "line", "rectangle", "fill", "select"] as const;
export type Tool = (typeof TOOLS)[number];
export type Paint = Ground | "lair" | "keep";

const ENDS = { lair: "lairs", keep: "keeps" } as const;

function paintsOf(kind: MapKind): Paint[] {
  const grounds = groundsOf(kind);
  if (kind === "random") return grounds;
  return kind === "maze" ? ["lair", "keep", ...grounds] : [grounds[0]!, "lair", "keep", ...grounds.slice(1)];
}

interface Drag {
  paint: Paint;
  from: Point;
  to: Point;
  trail: Point[];
}

/** The board as it would be if the hand let go now. */
export interface Foreseen {
  rows: Rows;
  lairs: Point[];
  keeps: Point[];
  selected?: Block;
}

/** What the author draws with. A mouse, a finger, the keys and a gamepad all press, move and let go through it. */
export class Hand {
  readonly editing: Editing;
  readonly selection: Selection;
  readonly tool = signal<Tool>("brush");
  /** The cell that a mouse is over, or that keys have moved to. */
  readonly cursor = signal<Point>();
  readonly #chosen = signal<Paint>();
  readonly #drag = signal<Drag>();

  readonly paints = computed((): Paint[] => paintsOf(this.editing.sketch.value.map.kind));
  readonly paint = computed(
    () => this.paints.value.find((each) => each === this.#chosen.value) ?? this.paints.value[0]!,
  );
  readonly isDown = computed(() => !!this.#drag.value);
  readonly foreseen = computed(() => this.#foresee());

  constructor(editing: Editing) {
    this.editing = editing;
    this.selection = new Selection(editing);
  }

  choosePaint(paint: Paint): void {
    this.#chosen.value = paint;
    if (this.tool.peek() === "select") this.chooseTool("brush");
  }

  chooseTool(tool: Tool): void {
    this.cancel();
    this.tool.value = tool;
    if (tool !== "select") this.selection.drop();
  }

  /** `paint` is in place of the chosen one, for this press alone. */
  press(at: Point, paint = this.paint.peek()): void {
    const cell = this.#onMap(at);
    this.#drag.value = { paint, from: cell, to: cell, trail: [cell] };
  }

  moveTo(at: Point): void {
    const [drag, to] = [this.#drag.peek(), this.#onMap(at)];
    if (!drag || isSame(to, drag.to)) return;
    const isThin = drag.paint !== "lair" && drag.paint !== "keep" && isPaving(drag.paint);
    this.#drag.value = { ...drag, to, trail: trailTo(drag.trail, to, isThin) };
  }

  cancel(): void {
    this.#drag.value = undefined;
  }

  release(): void {
    const drag = this.#drag.peek();
    if (!drag) return;
    this.cancel();
    const { paint, from, to } = drag;
    if (this.tool.peek() === "select") this.#select(drag);
    else if (paint !== "lair" && paint !== "keep")
      this.editing.apply((now) => painted(now, this.#strokeOf(drag, paint)));
    else if (this.#carriesEnd(drag, paint)) this.editing.apply((now) => withEndMoved(now, ENDS[paint], from, to));
    else this.editing.apply((now) => withEndToggled(now, ENDS[paint], to));
  }

  #select({ from, to }: Drag): void {
    const { block } = this.selection;
    if (block && holds(block, from)) this.selection.move(minus(to, from));
    else if (block && isSame(from, to)) this.selection.drop();
    else this.selection.pick(blockAround([from, to]));
  }

  #carriesEnd({ from, to }: Drag, paint: keyof typeof ENDS): boolean {
    return !isSame(from, to) && isAmong(this.editing.sketch.peek()[ENDS[paint]], from);
  }

  #strokeOf({ from, to, trail }: Drag, ground: Ground): Stroke {
    switch (this.tool.value) {
      case "line":
        return { ground, isPath: true, cells: (isPaving(ground) ? elbowBetween : lineBetween)(from, to) };
      case "rectangle":
        return { ground, isPath: false, cells: rectangleBetween(from, to, ground === "road") };
      case "fill":
        return { ground, isPath: false, cells: patchAt(this.editing.sketch.peek().map.rows, to) };
      default:
        return { ground, isPath: true, cells: trail };
    }
  }

  #foresee(): Foreseen {
    const [drag, { map, lairs, keeps }, { block }] = [this.#drag.value, this.editing.sketch.value, this.selection];
    const now = { rows: map.rows, lairs, keeps, selected: block };
    if (!drag) return now;
    const { paint, from, to } = drag;
    if (this.tool.value === "select") {
      const move = block && holds(block, from) && this.selection.foreseeMove(minus(to, from));
      if (!move) return { ...now, selected: blockAround([from, to]) };
      return { rows: move.sketch.map.rows, lairs: move.sketch.lairs, keeps: move.sketch.keeps, selected: move.block };
    }
    if (paint !== "lair" && paint !== "keep") return { ...now, rows: rowsAfter(map.rows, this.#strokeOf(drag, paint)) };
    return { ...now, [ENDS[paint]]: [...now[ENDS[paint]].filter((end) => !isSame(end, from)), to] };
  }

  #onMap(cell: Point): Point {
    return nearestIn(wholeOf(this.editing.sketch.peek().map.rows), cell);
  }
}
