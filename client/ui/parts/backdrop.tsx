import type { JSX } from "preact";
import type { MapRow } from "#shared/content/schema/map.ts";
import { MapPicture } from "./map-picture.tsx";

const DEFAULT_MAP: MapRow = {
  name: "",
  description: "",
  order: 0,
  kind: "random",
  biome: "meadow",
  rows: ["TT................~~", ...Array<string>(10).fill(".".repeat(20)), "~~T..............TTT"],
  routes: [],
  mowers: false,
  waves: [],
  fronts: [],
  gates: [],
  floods: [],
  notes: [],
  towers: [],
};

/** A painted landscape behind a screen: the given map, or a clearing. */
export function Backdrop({ map = DEFAULT_MAP, seed = 3 }: { map?: MapRow; seed?: number }): JSX.Element {
  return (
    <div class="backdrop">
      <MapPicture map={map} seed={seed} pixels={1120} />
    </div>
  );
}
