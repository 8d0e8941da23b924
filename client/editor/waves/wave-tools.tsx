import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { newGroup } from "#shared/authoring/group-edits.ts";
import { copyWave, insertWave, MOST_WAVES, moveWave, removeWave } from "#shared/authoring/wave-edits.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import { NewCreepDialog } from "./group-dialogs.tsx";
import type { WaveEditing } from "./places.ts";

interface WaveToolsProps extends WaveEditing {
  /** -1 if there are no waves. */
  open: number;
  onOpen(wave: number): void;
}

/** What can be done with the open wave. It stays at the foot of the panel, and so keeps the focus as waves move. */
export function WaveTools({ pack, map, onChange, open, onOpen }: WaveToolsProps): JSX.Element {
  const [isAdding, setAdding] = useState(false);
  const { length } = map.waves;
  function change(changed: MapRow, opened: number): void {
    onChange(changed);
    onOpen(opened);
  }
  const tools: [name: string, hint: string, can: boolean, act: () => void][] = [
    ["Add", "Add a wave after it", length < MOST_WAVES, () => setAdding(true)],
    ["Copy", "Copy it", length > 0 && length < MOST_WAVES, () => change(copyWave(map, open), open + 1)],
    ["Earlier", "Move it earlier", open > 0, () => change(moveWave(map, open, open - 1), open - 1)],
    ["Later", "Move it later", open < length - 1, () => change(moveWave(map, open, open + 1), open + 1)],
    ["Remove", "Remove it", length > 0, () => change(removeWave(map, open), open)],
  ];
  return (
    <div class="waves-tools" role="group" aria-label={length > 0 ? `Wave ${open + 1}` : "Waves"}>
      {length > 0 && <b aria-hidden>Wave {open + 1}</b>}
      {tools.map(([name, hint, can, act]) => (
        <button key={name} title={length > 0 ? hint : undefined} disabled={!can} onClick={act}>
          {name}
        </button>
      ))}
      {isAdding && (
        <NewCreepDialog
          pack={pack}
          title={`A new wave ${open + 2}`}
          onPick={(kind) => change(insertWave(map, open + 1, [newGroup(pack, kind, [])]), open + 1)}
          onClose={() => setAdding(false)}
        />
      )}
    </div>
  );
}
