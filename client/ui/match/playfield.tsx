import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { hear, hum } from "../../audio/index.ts";
import { Board } from "../../board/board.ts";
import { followGestures, type Pointing } from "../../input/gestures.ts";
import type { Feed } from "../../view/feed.ts";
import { isLeaving } from "../fading.ts";

interface PlayfieldProps {
  feed: Feed;
  pack: Pack;
  /** Mere scenery makes no sound, takes no input, and says nothing if it cannot be drawn. */
  scenery?: boolean;
  /** Returns what taps and hovering should do. `signal` aborts when the board goes. */
  onReady?(board: Board, signal: AbortSignal): Pointing;
  /** Float over the field. */
  children?: ComponentChildren;
}

/** A board that fills the window, with its map fitted to the `.playfield` that the layout leaves for it. */
export function Playfield({ feed, pack, scenery, onReady, children }: PlayfieldProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const field = useRef<HTMLDivElement>(null);
  const [failed, setFailed] = useState(false);

  function run(board: Board, signal: AbortSignal): void {
    if (signal.aborted) return board.destroy();
    const sizes = new ResizeObserver(() => {
      if (field.current) board.resize(field.current.getBoundingClientRect());
      const wallet = document.querySelector("[data-figure=gold] .icon")?.getBoundingClientRect();
      board.wallet = wallet && { x: wallet.x + wallet.width / 2, y: wallet.y + wallet.height / 2 };
    });
    sizes.observe(field.current!);
    signal.addEventListener("abort", () => {
      sizes.disconnect();
      if (isLeaving(board.canvas)) board.canvas.replaceWith(board.picture());
      board.destroy();
      hum(0);
    });
    if (scenery) return;
    followGestures(board, signal, onReady?.(board, signal));
    board.onFrame = (cues, view) => {
      let beams = 0;
      for (const tower of view.towers.values()) if (tower.beam > 0) beams++;
      hum(feed.state.paused || feed.state.phase !== "playing" ? 0 : beams);
      hear(cues);
    };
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
      <div ref={field} class="playfield">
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
