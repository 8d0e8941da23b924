import { readDocument } from "./check/document.ts";
import { type Fault, Findings, MAX_FAULTS } from "./check/faults.ts";
import { inspect } from "./check/pack.ts";
import { MAX_PACK_BYTES } from "./read.ts";
import type { MapRow } from "./schema/map.ts";
import type { Pack } from "./schema/pack.ts";

/** The map's id while it is checked. A name that has nothing to show is replaced by it. */
export const LONE_MAP = "unnamed";

/**
 * Reads one map's file, and checks it for every mode of a sound pack. `further` is asked only of a map that has passed.
 * It gets the pack with that one map, and its paths are from the top of the map, as are those of the result.
 */
export function readMap(
  pack: Pack,
  file: Uint8Array,
  further: (map: MapRow, alone: Pack) => Fault[],
): { map: MapRow } | { faults: Fault[] } {
  const place = ["maps", LONE_MAP];
  const document = readDocument(file, place, { left: MAX_PACK_BYTES }, false);
  if (!document.value) return { faults: document.faults };

  const found = new Findings();
  for (const path of document.doubted) found.doubt([...place, ...path]);
  // The modes that end ask more of a map than those that do not.
  const ending = Object.entries(pack.modes).filter(([, { endless }]) => !endless);
  const modes = ending.length > 0 ? Object.fromEntries(ending) : pack.modes;
  const alone = inspect({ ...pack, modes, maps: { [LONE_MAP]: document.value }, stages: {}, twists: {} }, found);
  const map = alone.maps[LONE_MAP]!;
  const isSound = document.faults.length + found.faults.length === 0;
  const faults = isSound
    ? further(map, alone)
    : found.faults.map(({ path, cause }) => ({ path: path.slice(place.length), cause }));
  if (isSound && faults.length === 0) return { map };

  const located = faults.map((fault) => ({ ...fault, line: document.lineOf(fault.path) }));
  return { faults: [...document.faults, ...located].sort((a, b) => a.line! - b.line!).slice(0, MAX_FAULTS) };
}
