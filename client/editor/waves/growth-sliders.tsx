import type { JSX } from "preact";
import { curveOf, type Growth } from "#shared/authoring/growth.ts";
import { percent } from "#shared/content/describe-numbers.ts";
import { short } from "../../ui/story/wording.ts";

interface GrowthSlidersProps {
  growth: Growth;
  waves: number;
  /** Hears of a slider that is being moved, and of nothing once it is let go. */
  onTry(growth: Growth | undefined): void;
  onChange(growth: Growth): void;
}

const SLIDERS = [
  { field: "linear", name: "Steady", hint: "The share of wave 1's health that each wave adds", most: 0.5, step: 0.01 },
  { field: "compound", name: "Compound", hint: "The share by which each wave multiplies it", most: 0.3, step: 0.001 },
] as const;
/** The wave that is named when the map lists none. */
const EXAMPLE_WAVE = 20;

export function GrowthSliders({ growth, waves, onTry, onChange }: GrowthSlidersProps): JSX.Element {
  const last = waves > 1 ? waves : EXAMPLE_WAVE;
  const times = short(Number(curveOf(growth, last).at(-1)!.toPrecision(2)));
  return (
    <div class="waves-growth" role="group" aria-label="Growth">
      <p>
        <b>Growth</b> By wave {last}, creeps have {times} × their health
      </p>
      {SLIDERS.map(({ field, name, hint, most, step }) => (
        <label key={field} title={hint}>
          <span>
            {name} +{percent(growth[field])} a wave
          </span>
          <input
            type="range"
            aria-label={`${name} growth`}
            aria-valuetext={percent(growth[field])}
            min={0}
            max={Math.max(most, growth[field])}
            step={step}
            value={growth[field]}
            onInput={({ currentTarget }) => onTry({ ...growth, [field]: currentTarget.valueAsNumber })}
            onChange={({ currentTarget }) => {
              onTry(undefined);
              onChange({ ...growth, [field]: currentTarget.valueAsNumber });
            }}
            // One that is let go where it began sends no change.
            onBlur={() => onTry(undefined)}
          />
        </label>
      ))}
    </div>
  );
}
