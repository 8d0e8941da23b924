import type { JSX } from "preact";
import { generateWaves } from "#shared/authoring/generate.ts";
import type { Fault } from "#shared/content/check/faults.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";

interface WavesPanelProps {
  pack: Pack;
  map: MapRow;
  /** One edit that can be undone. */
  onChange(map: MapRow): void;
  /** With paths from the top of the map. */
  faults: readonly Fault[];
}

export function WavesPanel({ pack, map, onChange }: WavesPanelProps): JSX.Element {
  return (
    <div class="waves-panel">
      <button onClick={() => onChange(generateWaves(pack, map, Date.now()))}>Generate</button>
      <p>{map.waves.length} waves</p>
    </div>
  );
}
