import type { MapRow } from "#shared/content/schema/map.ts";
import type { MapKind } from "#shared/content/words.ts";

const KINDS: Record<MapKind, string> = {
  road: "Road",
  random: "Random road",
  pads: "Pads",
  maze: "Maze",
  lanes: "Lanes",
};

export const WALLETS = [
  { id: "separate", name: "A wallet each" },
  { id: "shared", name: "One shared wallet" },
] as const;

export function summaryOf({ kind, waves, routes }: MapRow): string {
  const ways = routes.length > 1 && kind !== "lanes" ? ` · ${routes.length} routes` : "";
  return `${KINDS[kind]}${ways} · ${waves.length || "endless"} waves`;
}
