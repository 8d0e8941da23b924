import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { figuresOf, type WaveFigures } from "#shared/authoring/figures.ts";
import { percent } from "#shared/content/describe-numbers.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { sum } from "#shared/math/averages.ts";
import { heat, type Measure } from "../../ui/story/measures.ts";
import { MeasureChoices, Plot, topFor } from "../../ui/story/plot.tsx";
import { round, short, some } from "../../ui/story/wording.ts";

interface StrengthPlotProps {
  pack: Pack;
  map: MapRow;
  open: number;
  onOpen(wave: number): void;
}

function healthOf({ hp }: WaveFigures): number {
  return sum(Object.values(hp));
}

function measuresFor({ currency }: Pack, waves: WaveFigures[]): Measure<WaveFigures>[] {
  const most = topFor(Math.max(...waves.map(healthOf))).value;
  return [
    {
      name: "Strength",
      // By the square root, or the first half of a match would lie flat on the axis.
      parts: (wave) =>
        Object.entries(wave.hp).map(([sort, hp]) => ({
          value: hp / (Math.sqrt(healthOf(wave)) || 1),
          colour: `var(--waves-${sort})`,
        })),
      describe: (wave) => `has ${short(Math.round(healthOf(wave)))} health, in ${some(wave.creeps, "creep")}`,
      top: { value: Math.sqrt(most), half: short(most / 4), label: short(most) },
    },
    {
      name: "Load",
      parts: ({ load }) => [{ value: Math.min(1, load), colour: heat(Math.min(1, load)) }],
      describe: ({ load }) => `asks about ${percent(round(load))} of a lone defence`,
      top: { value: 1, half: "50%", label: "100%" },
    },
    {
      name: "Bounty",
      parts: ({ bounty }) => [{ value: bounty, colour: "var(--gold)" }],
      describe: ({ bounty }) => `pays ${short(Math.round(bounty))} ${currency}`,
    },
  ];
}

/** A bar for each wave. Pointing at one puts it into words, and a press or Enter opens it. */
export function StrengthPlot({ pack, map, open, onOpen }: StrengthPlotProps): JSX.Element {
  const [shown, setShown] = useState(0);
  const [pointed, setPointed] = useState<number>();
  const waves = useMemo(
    () => figuresOf(pack, map).map((figures, i) => ({ ...figures, to: i + 1, leaks: 0, livesLost: 0 })),
    [pack, map],
  );
  const measures = measuresFor(pack, waves);
  const measure = measures[shown]!;
  const index = Math.min(waves.length - 1, pointed ?? open);
  const words = measure.describe(waves[index]!);

  return (
    <div class="wave-chart waves-plot">
      <p class="readout" aria-hidden>
        <b>Wave {index + 1}</b> {words}
      </p>
      <div class="plot" onClick={() => onOpen(index)} onMouseLeave={() => setPointed(undefined)}>
        <Plot<(typeof waves)[0]>
          waves={waves}
          measure={measure}
          index={index}
          reading={`Wave ${index + 1} ${words}`}
          onPoint={setPointed}
          onKeyDown={({ key }) => key === "Enter" && onOpen(index)}
          onBlur={() => setPointed(undefined)}
        />
      </div>
      <MeasureChoices measures={measures} chosen={shown} choose={setShown} />
    </div>
  );
}
