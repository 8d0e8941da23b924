import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { MapRow } from "#shared/content/schema/map.ts";
import { MapPicture } from "../../parts/map-picture.tsx";

interface MapCardProps {
  map: MapRow;
  seed: number;
  name: string;
  note: string;
  isChosen?: boolean;
  onClick(): void;
  /** A badge over the picture. */
  children?: ComponentChildren;
}

/** Its picture is painted once it scrolls into view: twenty at once would stall a phone. */
export function MapCard({ map, seed, name, note, isChosen, onClick, children }: MapCardProps): JSX.Element {
  const card = useRef<HTMLButtonElement>(null);
  const [wasSeen, setWasSeen] = useState(false);
  useEffect(() => {
    const watcher = new IntersectionObserver((seen) => seen.some((each) => each.isIntersecting) && setWasSeen(true));
    watcher.observe(card.current!);
    return () => watcher.disconnect();
  }, []);
  return (
    <button ref={card} class="map-card" aria-pressed={isChosen} onClick={onClick}>
      {wasSeen ? <MapPicture map={map} seed={seed} pixels={320} /> : <span class="map-picture" />}
      {name}
      {children}
      <small>{note}</small>
    </button>
  );
}
