import type { MapRow } from "./schema/map.ts";
import type { MapKind } from "./words.ts";

const KINDS: Record<MapKind, string> = {
  road: "Road",
  random: "Random road",
  pads: "Pads",
  maze: "Maze",
  lanes: "Lanes",
};

/** `count` is for a map that has come without its waves. */
export function summaryOf({ kind, waves, routes }: MapRow, count = waves.length): string {
  const ways = routes.length > 1 && kind !== "lanes" ? ` · ${routes.length} routes` : "";
  return `${KINDS[kind]}${ways} · ${count || "endless"} ${count === 1 ? "wave" : "waves"}`;
}
