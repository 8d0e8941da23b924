import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { Board } from "../../board/board.ts";
import type { Feed } from "../../view/feed.ts";

interface StageProps {
  feed: Feed;
  pack: Pack;
  /** `signal` aborts when the board goes. */
  onReady?(board: Board, canvas: HTMLCanvasElement, signal: AbortSignal): void;
  /** Float over the field. */
  children?: ComponentChildren;
}

/** A board that fills the window, with its map fitted to the `.playfield` that the layout leaves for it. */
export function Stage({ feed, pack, onReady, children }: StageProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const field = useRef<HTMLDivElement>(null);
  const [failed, setFailed] = useState(false);

  useEffect(() => {
    const gone = new AbortController();
    Board.create(canvas.current!, feed, pack).then(
      (board) => {
        if (gone.signal.aborted) return board.destroy();
        const sizes = new ResizeObserver(() => field.current && board.resize(field.current.getBoundingClientRect()));
        sizes.observe(field.current!);
        onReady?.(board, canvas.current!, gone.signal);
        gone.signal.addEventListener("abort", () => {
          sizes.disconnect();
          board.destroy();
        });
      },
      () => setFailed(true),
    );
    return () => gone.abort();
  }, []);

  return (
    <>
      <canvas ref={canvas} class="board" role="img" aria-label="The board" />
      <div ref={field} class="playfield">
        {failed && (
          <p class="panel narrow" role="alert">
            The board needs WebGL, which this browser has turned off or lacks. Turn on hardware acceleration in its
            settings, or open this link in another browser.
          </p>
        )}
        {children}
      </div>
    </>
  );
}
