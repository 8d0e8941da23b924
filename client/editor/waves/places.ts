import type { Path } from "#shared/content/check/faults.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";

export interface WaveEditing {
  pack: Pack;
  map: MapRow;
  /** One edit that can be undone. */
  onChange(map: MapRow): void;
}

/** A wave, and perhaps one of its groups. Both count from 0. */
export interface Place {
  wave: number;
  group?: number;
}

export interface PlacedFault extends Partial<Place> {
  cause: string;
}

/** Where on the timeline a path from the top of the map leads, if it does. */
export function placeOf({ waves, notes, floods, gates }: MapRow, [field, index, inner]: Path): Place | undefined {
  if (typeof index !== "number") return undefined;
  const numbers: Record<string, number | undefined> = {
    waves: index + 1,
    notes: notes[index]?.wave,
    floods: floods[index],
    gates: gates[index]?.wave,
  };
  const wave = (numbers[field!] ?? 0) - 1;
  if (!waves[wave]) return undefined;
  return field === "waves" && typeof inner === "number" ? { wave, group: inner } : { wave };
}
