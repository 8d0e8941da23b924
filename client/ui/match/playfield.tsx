import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { hear, hum } from "../../audio/index.ts";
import { Board } from "../../board/board.ts";
import { type Subject, Viewfinder } from "../../board/viewfinder.ts";
import { followGestures, type Pointing } from "../../input/gestures.ts";
import type { Feed } from "../../view/feed.ts";
import type { MatchView } from "../../view/match-view.ts";
import { isLeaving } from "../fading.ts";
import { Lookout } from "./lookout.tsx";

/** Pixels of a cell that a finger can hit, and the screens where that counts for more than the whole map. */
const THUMB_CELL = 28.5;
const HANDHELD = "(pointer: coarse), (max-width: 600px), (max-height: 500px)";

interface PlayfieldProps {
  feed: Feed;
  pack: Pack;
  /** Mere scenery makes no sound, takes no input, and says nothing if it cannot be drawn. */
  scenery?: boolean;
  /** Returns what taps and hovering should do. `signal` aborts when the board goes. */
  onReady?(board: Board, signal: AbortSignal): Pointing | undefined;
  /** What the camera keeps clear of an open panel. */
  subjectIn?(view: MatchView): Subject | undefined;
  /** Float over the field. */
  children?: ComponentChildren;
}

/** A board that fills the window, with its map fitted to `.frame`. The `.playfield` is what panels leave of that. */
export function Playfield({ feed, pack, scenery, onReady, subjectIn, children }: PlayfieldProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const field = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const [viewfinder, setViewfinder] = useState<Viewfinder>();
  const [failed, setFailed] = useState(false);

  function run(board: Board, signal: AbortSignal): void {
    if (signal.aborted) return board.destroy();
    const finder = new Viewfinder(board);
    if (!scenery && matchMedia(HANDHELD).matches) board.leastCell = THUMB_CELL;
    const sizes = new ResizeObserver((changes) => {
      if (!frame.current || !field.current) return;
      if (changes.some(({ target }) => target === frame.current)) board.resize(frame.current.getBoundingClientRect());
      if (scenery) return;
      finder.move((camera) => camera.clear(field.current!.getBoundingClientRect()));
      const wallet = document.querySelector("[data-figure=gold] .icon")?.getBoundingClientRect();
      board.wallet = wallet && { x: wallet.x + wallet.width / 2, y: wallet.y + wallet.height / 2 };
    });
    for (const box of [frame, field]) sizes.observe(box.current!);
    signal.addEventListener("abort", () => {
      sizes.disconnect();
      if (isLeaving(board.canvas)) board.canvas.replaceWith(board.picture());
      board.destroy();
      hum(0);
    });
    if (scenery) return;
    followGestures(board, signal, onReady?.(board, signal));
    if (subjectIn) finder.subjectIn = subjectIn;
    setViewfinder(finder);
    board.onFrame.add((cues, view, elapsed) => {
      finder.frame(cues, elapsed);
      let beams = 0;
      for (const tower of view.towers.values()) if (tower.beam > 0) beams++;
      hum(feed.state.paused || feed.state.phase !== "playing" ? 0 : beams);
      hear(cues);
    });
  }

  useEffect(() => {
    const gone = new AbortController();
    Board.create(canvas.current!, feed, pack).then(
      (board) => run(board, gone.signal),
      () => setFailed(true),
    );
    return () => gone.abort();
  }, []);

  return (
    <>
      <canvas ref={canvas} class="board" role="img" aria-label="The board" />
      <div ref={frame} class="frame" />
      <div ref={field} class="playfield">
        {viewfinder && <Lookout viewfinder={viewfinder} />}
        {failed && !scenery && (
          <p class="panel narrow no-board" role="alert">
            The board needs WebGL, which this browser has turned off or lacks. Turn on hardware acceleration in its
            settings, or open this link in another browser.
          </p>
        )}
        {children}
      </div>
    </>
  );
}
