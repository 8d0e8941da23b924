import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { LEGEND } from "#shared/content/map/layout.ts";
import { device } from "../../input/device.ts";
import { Icon } from "../../ui/parts/art.tsx";
import { IconButton } from "../../ui/parts/icon-button.tsx";
import { type BoardView, DrawingBoard } from "../board/drawing-board.ts";
import { followKeys } from "../board/keys.ts";
import { followPointers } from "../board/pointing.ts";
import type { Problem } from "../checks/problem.ts";
import type { Hand } from "../hand.ts";
import { clipboard } from "../selection.ts";
import { isAmong, markAt } from "../sketch/grid.ts";
import { ProblemLine } from "./checks-panel.tsx";
import { MirrorButtons } from "./map-panel.tsx";
import { PAINT_WORDS } from "./words.ts";

interface StageProps {
  hand: Hand;
  view: BoardView;
  show(problem: Problem): void;
}

/** The board, and along its foot the next thing to do. */
export function Stage({ hand, view, show }: StageProps): JSX.Element {
  const [canvas, art] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const field = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const stop = new AbortController();
    const parts = { canvas: canvas.current!, art: art.current!, field: field.current! };
    view.board = new DrawingBoard(parts, hand, view, stop.signal);
    followPointers(view.board, stop.signal);
    followKeys(view.board, stop.signal);
    return () => stop.abort();
  }, []);
  return (
    <div class="editor-stage">
      <canvas ref={art} class="editor-art" aria-hidden />
      <div ref={field} class="editor-field" />
      <canvas
        ref={canvas}
        class="editor-board"
        role="application"
        aria-label="The map. The arrow keys move the cursor. Hold Space to draw, or press Enter to start and to stop."
        tabIndex={0}
        data-stop
      />
      <WholeMapButton view={view} />
      <Foot hand={hand} view={view} show={show} />
      <CursorNews hand={hand} />
    </div>
  );
}

function WholeMapButton({ view }: { view: BoardView }): JSX.Element | null {
  if (view.isWhole.value) return null;
  return <IconButton class="editor-whole" icon="whole" label="Whole map" onClick={() => view.board!.zoom(0)} />;
}

function Foot({ hand, view, show }: StageProps): JSX.Element {
  if (hand.tool.value === "select") return <SelectionBar hand={hand} view={view} />;
  const [problem] = hand.editing.problems.value;
  return (
    <div class="editor-foot" role="status">
      {problem ? (
        <ProblemLine problem={problem} editing={hand.editing} show={show} />
      ) : (
        <p>
          <Icon name="book" /> {PAINT_WORDS[hand.paint.value].hint}
        </p>
      )}
    </div>
  );
}

function SelectionBar({ hand: { selection }, view }: Omit<StageProps, "show">): JSX.Element {
  const paste = clipboard.value && <button onClick={() => selection.paste()}>Paste</button>;
  if (!selection.block) {
    return (
      <div class="editor-foot">
        <p>Drag over cells to select them, and then drag them to move them.</p>
        {paste}
      </div>
    );
  }
  return (
    <div class="editor-foot editor-selection" role="group" aria-label="Selection">
      <button onClick={() => selection.copy()}>Copy</button>
      <button onClick={() => selection.cut()}>Cut</button>
      {paste}
      <MirrorButtons view={view} mirror={(axis) => selection.mirror(axis)} />
      <button onClick={() => selection.clear()}>Clear</button>
    </div>
  );
}

/** Tells a screen reader what the keys have moved the cursor to. */
function CursorNews({ hand }: { hand: Hand }): JSX.Element {
  const [cell, { rows, lairs, keeps }] = [device.value === "keyboard" && hand.cursor.value, hand.foreseen.value];
  const what = cell && (isAmong(lairs, cell) ? "lair" : isAmong(keeps, cell) ? "keep" : LEGEND[markAt(rows, cell)!]);
  return (
    <p class="unseen" aria-live="polite">
      {cell && `${cell.x}, ${cell.y}: ${what}`}
    </p>
  );
}
