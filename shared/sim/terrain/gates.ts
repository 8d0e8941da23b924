import type { MapRow } from "../../content/schema/map.ts";

/** A gate keeps a route shut until a wave. When it opens no more creeps come: they divide among more routes. */

/** The first wave whose creeps can take the route with this index. */
export function opensAt({ gates }: Pick<MapRow, "gates">, entry: number): number {
  return gates.find(({ route }) => route === entry + 1)?.wave ?? 0;
}

/** In one wave, a group that names a shut route takes the open ones in turn. */
export function roundGates<T extends { route: number | "each" | "random" }>(
  map: Pick<MapRow, "gates">,
  groups: T[],
  wave: number,
): T[] {
  const isShut = ({ route }: T): boolean => typeof route === "number" && wave < opensAt(map, route - 1);
  return groups.map((group) => (isShut(group) ? { ...group, route: "each" } : group));
}
