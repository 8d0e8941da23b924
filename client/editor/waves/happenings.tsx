import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { withFlood, withGateAt, withNote } from "#shared/authoring/wave-edits.ts";
import { markOf } from "#shared/content/check/routes.ts";
import { Switch } from "../../ui/parts/switch.tsx";
import { NumberField } from "./number-field.tsx";
import type { WaveEditing } from "./places.ts";

/** As the schema has them. */
const NOTE = { letters: 240, reward: { least: 0, most: 100_000 } };

interface HappeningsProps extends WaveEditing {
  wave: number;
  /** What leads the row of switches. */
  children: ComponentChildren;
}

/** What comes with a wave besides its creeps: a flood, a gate that opens, a message and a reward. */
export function Happenings({ map, onChange, wave, children }: HappeningsProps): JSX.Element {
  const { message = "", reward = 0 } = map.notes.find((note) => note.wave === wave + 1) ?? {};
  const [typed, setTyped] = useState<string>();
  const floods = map.floods.includes(wave + 1);
  const canFlood = floods || map.rows.some((row) => row.includes(markOf("ford")));

  function commit(): void {
    if (typed !== undefined && typed.trim() !== message)
      onChange(withNote(map, wave, { message: typed.trim(), reward }));
    setTyped(undefined);
  }

  return (
    <>
      <div class="waves-happenings">
        {children}
        {canFlood && <Switch label="Fords flood" on={floods} set={(on) => onChange(withFlood(map, wave, on))} />}
        {wave > 0 &&
          map.gates.map(({ route, wave: opening }) => (
            <button
              key={route}
              aria-pressed={opening === wave + 1}
              onClick={() => opening === wave + 1 || onChange(withGateAt(map, wave, route))}
            >
              {opening === wave + 1 ? `Route ${route} opens now` : `Open route ${route} now`}
            </button>
          ))}
      </div>
      <div class="waves-note">
        <label class="waves-field">
          <span>Message, shown as it begins</span>
          <input
            maxLength={NOTE.letters}
            value={typed ?? message}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
            onBlur={commit}
            onKeyDown={({ key, isComposing }) => key === "Enter" && !isComposing && commit()}
          />
        </label>
        <NumberField
          label="Reward"
          value={reward}
          limits={NOTE.reward}
          step={1}
          onChange={(gold) => onChange(withNote(map, wave, { message, reward: gold }))}
        />
      </div>
    </>
  );
}
