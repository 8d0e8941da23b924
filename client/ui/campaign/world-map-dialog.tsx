import type { JSX } from "preact";
import { Dialog } from "../parts/dialog.tsx";
import { WorldMap, type WorldMapProps } from "./world-map.tsx";

export function WorldMapDialog({ onClose, ...map }: WorldMapProps & { onClose(): void }): JSX.Element {
  return (
    <Dialog title="World map" kind="wide" onClose={onClose}>
      <WorldMap {...map} />
    </Dialog>
  );
}
