import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { MapRow } from "#shared/content/schema/map.ts";
import { CELL } from "#shared/content/units.ts";
import type { Pen } from "../../art/drawing.ts";
import { paintShutGates, paintTerrain } from "../../art/terrain/index.ts";
import { keepPainted } from "../../art/wiping.ts";
import { boundedLayout } from "../../view/layouts.ts";

const ASPECT = 16 / 10;

interface MapPictureProps {
  map: MapRow;
  seed: number;
  /** Its width. */
  pixels: number;
}

/** For a list of maps. It is painted once it scrolls into view: twenty at once would stall a phone. */
export function MapThumbnail(props: MapPictureProps): JSX.Element {
  const blank = useRef<HTMLSpanElement>(null);
  const [wasSeen, setWasSeen] = useState(false);
  useEffect(() => {
    const watcher = new IntersectionObserver((seen) => seen.some((each) => each.isIntersecting) && setWasSeen(true));
    watcher.observe(blank.current!);
    return () => watcher.disconnect();
  }, []);
  return wasSeen ? <MapPicture {...props} /> : <span ref={blank} class="map-picture" style={{ aspectRatio: ASPECT }} />;
}

export function MapPicture({ map, seed, pixels }: MapPictureProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  function paint(pen: Pen): void {
    const layout = boundedLayout(map, seed);
    const width = Math.max(layout.width + 3, (layout.height + 1) * ASPECT) * CELL;
    const height = width / ASPECT;
    const area = { left: (layout.width * CELL - width) / 2, top: (layout.height * CELL - height) / 2, width, height };
    pen.setTransform(pixels / width, 0, 0, pixels / width, 0, 0);
    pen.translate(-area.left, -area.top);
    paintTerrain(pen, layout, area);
    paintShutGates(pen, layout, map);
  }
  useEffect(() => keepPainted(canvas.current!, paint), [map, pixels, map.kind === "random" && seed]);
  return <canvas ref={canvas} class="map-picture" width={pixels} height={pixels / ASPECT} aria-hidden />;
}
