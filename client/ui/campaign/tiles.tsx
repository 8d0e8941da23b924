import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Pen } from "../../art/drawing.ts";
import { keepPainted } from "../../art/wiping.ts";
import { type Chart, pointAt } from "../../art/world/chart.ts";
import { paintWorld } from "../../art/world/index.ts";

/** Pixels along the island. */
const TILE = 512;
/** The most of a canvas's pixels to one of the page's: a phone's memory is small, and more is not seen. */
const SHARPEST = 2;

interface TilesProps {
  chart: Chart;
  /** Pixels to a unit. */
  scale: number;
}

/** The island's picture, in parts that are each painted when they come near the window. */
export function Tiles({ chart, scale }: TilesProps): JSX.Element {
  return (
    <div class="world-tiles">
      {Array.from({ length: Math.ceil((chart.length * scale) / TILE) }, (_, index) => (
        <Tile key={index} chart={chart} scale={scale} index={index} />
      ))}
    </div>
  );
}

function Tile({ chart, scale, index }: TilesProps & { index: number }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const corner = pointAt(chart, index * TILE, 0);
  // A pixel longer, so that no seam shows at any zoom.
  const size = pointAt(chart, TILE + 1, Math.ceil(chart.breadth * scale));

  function paint(pen: Pen): void {
    const sharpness = Math.min(SHARPEST, devicePixelRatio);
    Object.assign(pen.canvas, { width: Math.round(size.x * sharpness), height: Math.round(size.y * sharpness) });
    pen.scale((scale * pen.canvas.width) / size.x, (scale * pen.canvas.height) / size.y);
    const area = { left: corner.x / scale, top: corner.y / scale, width: size.x / scale, height: size.y / scale };
    pen.translate(-area.left, -area.top);
    paintWorld(pen, chart, area);
  }

  useEffect(() => {
    let stopPainting: (() => void) | undefined;
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) stopPainting ??= keepPainted(canvas.current!, paint);
      },
      { root: canvas.current!.closest(".world-scroller"), rootMargin: `${TILE / 2}px` },
    );
    observer.observe(canvas.current!);
    return () => {
      observer.disconnect();
      stopPainting?.();
    };
  }, [chart]);
  const style = { left: `${corner.x}px`, top: `${corner.y}px`, width: `${size.x}px`, height: `${size.y}px` };
  return <canvas ref={canvas} style={style} aria-hidden />;
}
