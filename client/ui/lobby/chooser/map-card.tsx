import type { ComponentChildren, JSX } from "preact";
import type { MapRow } from "#shared/content/schema/map.ts";
import { MapThumbnail } from "../../parts/map-picture.tsx";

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

export function MapCard({ map, seed, name, note, isChosen, onClick, children }: MapCardProps): JSX.Element {
  return (
    <button class="map-card" aria-pressed={isChosen} onClick={onClick}>
      <MapThumbnail map={map} seed={seed} pixels={320} />
      {name}
      {children}
      <small>{note}</small>
    </button>
  );
}
