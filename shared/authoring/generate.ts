import type { MapRow } from "../content/schema/map.ts";
import type { Pack } from "../content/schema/pack.ts";
import { tablesOf } from "../content/tables.ts";
import { mix, randomItem } from "../math/random.ts";

/** The map with a new set of waves. */
export function generateWaves(pack: Pack, map: MapRow, seed: number): MapRow {
  const random = { random: mix(seed) };
  const kinds = tablesOf(pack).creepSpecs.toSorted((a, b) => a.hp - b.hp);
  const waves = Array.from({ length: 20 }, (_, i): MapRow["waves"][0] => [
    {
      creep: randomItem(random, kinds.slice(0, i + 1))!.kind,
      count: 10 + i,
      interval: 1,
      delay: 0,
      route: "each",
      hp: 1,
    },
  ]);
  return { ...map, waves };
}
