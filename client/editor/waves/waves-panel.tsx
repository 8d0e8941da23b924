import "./waves.css";
import "./timeline.css";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { generateWaves, type Length, LENGTHS, wavesIn } from "#shared/authoring/generate.ts";
import { type Growth, growthOn } from "#shared/authoring/growth.ts";
import { withNote } from "#shared/authoring/wave-edits.ts";
import type { Fault, Path } from "#shared/content/check/faults.ts";
import { Choices } from "../../ui/parts/choices.tsx";
import { newSeed } from "../random/random-map.ts";
import { GrowthSliders } from "./growth-sliders.tsx";
import { type Place, placeOf, type WaveEditing } from "./places.ts";
import { StrengthPlot } from "./strength-plot.tsx";
import { WaveList } from "./wave-list.tsx";
import { WaveTools } from "./wave-tools.tsx";

interface WavesPanelProps extends WaveEditing {
  /** With paths from the top of the map. */
  faults: readonly Fault[];
  /** Each new one opens the wave that it leads into. */
  reveal?: Path;
}

export function WavesPanel({ faults, reveal, ...editing }: WavesPanelProps): JSX.Element {
  const { pack, map, onChange } = editing;
  /** Each new one is scrolled to. */
  const [sought, setSought] = useState<Place>();
  /** While a slider is held. */
  const [growth, setGrowth] = useState<Growth>();
  const open = Math.min(sought?.wave ?? 0, map.waves.length - 1);
  const plotted = useMemo(() => (growth ? { ...map, growth } : map), [map, growth]);
  const openWave = (wave: number): void => setSought({ wave });
  useEffect(() => setSought((now) => (reveal && placeOf(map, reveal)) ?? now), [reveal]);

  const placed = faults.map((fault) => ({ ...placeOf(map, fault.path), cause: fault.cause, field: fault.path[0] }));
  const general = placed.filter(({ wave, field }) => wave === undefined && (field === "waves" || field === "growth"));
  return (
    <div class="waves-panel" onPointerDownCapture={leaveField}>
      <Generator {...editing} />
      {general.map(({ cause }) => (
        <p key={cause} class="problem">
          {cause}
        </p>
      ))}
      {map.waves.length > 0 ? (
        <StrengthPlot pack={pack} map={plotted} open={open} onOpen={openWave} />
      ) : (
        <p class="blurb">This map lists no waves, so they are drawn at random, without end.</p>
      )}
      <GrowthSliders
        growth={growthOn(pack, plotted)}
        waves={map.waves.length}
        onTry={setGrowth}
        onChange={(changed) => onChange({ ...map, growth: changed })}
      />
      <WaveList {...editing} faults={placed} open={open} sought={sought} onOpen={openWave} />
      <StrandedNotes {...editing} />
      <WaveTools {...editing} open={open} onOpen={openWave} />
    </div>
  );
}

/** A touch on a button leaves the focus where it is in Safari, and what was typed would be lost with its wave's row. */
function leaveField({ target }: PointerEvent): void {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement && field !== target) field.blur();
}

function Generator({ pack, map, onChange }: WaveEditing): JSX.Element {
  const lengths = useMemo(
    () => (Object.keys(LENGTHS) as Length[]).map((id) => ({ id, waves: wavesIn(pack, id) })),
    [pack],
  );
  const [length, setLength] = useState(lengths.find(({ waves }) => waves === map.waves.length)?.id ?? "usual");
  const generate = (): void => onChange(generateWaves(pack, map, newSeed(), length));
  return (
    <div class="waves-generator">
      <button class="primary" title="Replaces the waves with a new set that suits the map" onClick={generate}>
        Generate
      </button>
      <Choices
        label="Length of the next set, in waves"
        options={lengths.map(({ id, waves }) => ({ id, name: `${id} ${waves}` }))}
        chosen={length}
        choose={(id) => setLength(id)}
      />
    </div>
  );
}

/** A file can bring notes for waves that it does not list, and those have no row to be changed in. */
function StrandedNotes({ map, onChange }: WaveEditing): JSX.Element {
  return (
    <>
      {map.notes
        .filter(({ wave }) => wave > map.waves.length)
        .map(({ wave, message }) => (
          <p key={wave} class="row waves-stranded">
            <span>
              <b>Note for wave {wave}</b> {message}
            </span>
            <button onClick={() => onChange(withNote(map, wave - 1, { message: "", reward: 0 }))}>Remove</button>
          </p>
        ))}
    </>
  );
}
