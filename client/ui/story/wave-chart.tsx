import "../style/wave-chart.css";
import type { JSX, TargetedPointerEvent } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { WaveStory } from "#shared/protocol/story.ts";
import { Emblem } from "../parts/art.tsx";
import { Choices } from "../parts/choices.tsx";
import type { Character } from "./cast.ts";
import { type Measure, measuresFor, totalOf } from "./measures.ts";
import { nameOfWaves, short } from "./wording.ts";

/** With fewer waves, a chart leaves room for so many, or its bars would be slabs. */
const LEAST_BARS = 8;
/** As many numbers as fit along the axis, and of lives lost above the bars, on a phone. */
const MOST_LABELS = { waves: 8, losses: 14 };

interface WaveChartProps {
  pack: Pack;
  waves: WaveStory[];
  cast: Character[];
  /** Whose damage lies at the foot of the bars. */
  chosen?: Character;
  /** It opens on the latest wave of a match that goes on, and on the hardest of one that is over. */
  isOver: boolean;
}

/** The team's figures by wave, one measure at a time. Pointing at a bar, or the arrow keys, put it into words. */
export function WaveChart({ pack, waves, cast, chosen, isOver }: WaveChartProps): JSX.Element {
  const measures = measuresFor(pack, cast, chosen);
  const [shown, setShown] = useState(0);
  const [pointed, setPointed] = useState<number>();
  const measure = measures[shown]!;
  const last = waves.length - 1;
  const index = Math.min(last, pointed ?? (isOver && shown === 0 ? hardestOf(waves) : last));
  const [name, words] = [nameOfWaves(waves[index]!), measure.describe(waves[index]!)];

  return (
    <div class="wave-chart">
      <p class="readout" aria-hidden>
        <b>{name}</b> {words}
      </p>
      <div class="plot">
        {measure.name === "Damage" && cast.length > 1 && (
          <ul class="legend" aria-label={`Damage in ${name.toLowerCase()}`}>
            {cast.map(({ key, seat, name, colour }) => (
              <li key={key}>
                <Emblem colour={colour} label={name} /> {short(waves[index]!.damage[seat] ?? 0)}
              </li>
            ))}
          </ul>
        )}
        <Bars waves={waves} measure={measure} index={index} onPoint={setPointed} />
        <input
          type="range"
          aria-label={`${measure.name} by wave`}
          aria-valuetext={`${name}: ${words}`}
          max={last}
          value={index}
          onInput={(event) => setPointed(event.currentTarget.valueAsNumber)}
        />
      </div>
      <Choices
        label="Figure"
        options={measures.map(({ name }, id) => ({ id, name }))}
        chosen={shown}
        choose={(id) => setShown(id)}
      />
    </div>
  );
}

/** The one that cost most lives or, if none did, pressed hardest. Of equals, the latest. */
function hardestOf(waves: WaveStory[]): number {
  const harm = waves.map(({ livesLost, pressure }) => livesLost + (pressure ?? 0));
  return harm.lastIndexOf(Math.max(...harm));
}

type Charted = Pick<WaveStory, "to" | "leaks" | "livesLost">;

interface BarsProps<Wave> {
  waves: Wave[];
  measure: Measure<Wave>;
  index: number;
  onPoint(index: number): void;
}

/** For the `.plot` of a `.wave-chart`. */
export function Bars<Wave extends Charted>({ waves, measure, index, onPoint }: BarsProps<Wave>): JSX.Element {
  const bars = waves.map((wave) => measure.parts(wave).filter(({ value }, i) => value > 0 || i === 0));
  const totals = bars.map((parts) => totalOf(parts.map(({ value }) => value)));
  const top = measure.top ?? topFor(Math.max(...totals));
  const slots = Math.max(LEAST_BARS, waves.length);
  const labelStep = [1, 2, 5, 10].find((step) => slots / step <= MOST_LABELS.waves) ?? 20;
  const losses = measure.top ? labelledLosses(waves, Math.ceil(slots / MOST_LABELS.losses)) : [];

  function point(event: TargetedPointerEvent<HTMLElement>): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    onPoint(Math.max(0, Math.floor(((event.clientX - left) / width) * slots)));
  }

  return (
    <>
      <div class="scale" aria-hidden>
        <span>{top.label}</span>
        <span>{top.half}</span>
        <span>0</span>
      </div>
      <div
        class={slots > 45 ? "bars dense" : "bars"}
        style={{ "--slots": slots }}
        aria-hidden
        onPointerDown={point}
        onPointerMove={point}
      >
        {waves.map(({ to, leaks, livesLost }, i) => (
          <div key={i} class={i === index ? "pointed" : ""}>
            {bars[i]!.length > 0 && (
              <div
                class={measure.top && leaks > 0 ? "bar leaked" : "bar"}
                style={{ "--share": totals[i]! / top.value }}
              >
                {bars[i]!.map(({ value, colour }, part) => (
                  <i key={part} style={{ flexGrow: totals[i] ? value / totals[i] : 1, backgroundColor: colour }} />
                ))}
              </div>
            )}
            {losses.includes(i) && <b>−{short(livesLost)}</b>}
            {((i + 1) % labelStep === 0 || (i === 0 && labelStep > 2)) && <small>{to}</small>}
          </div>
        ))}
      </div>
    </>
  );
}

/** A round number that holds the highest bar, and whose half is whole. */
export function topFor(highest: number): NonNullable<Measure["top"]> {
  const unit = 10 ** Math.floor(Math.log10(Math.max(10, highest)));
  const value = unit * [1, 1.2, 1.6, 2, 3, 4, 5, 6, 8, 10].find((times) => times * unit >= highest)!;
  return { value, half: short(value / 2), label: short(value) };
}

/** The waves whose lost lives are written above them: the worst first, and none within `gap` bars of another. */
function labelledLosses(waves: Charted[], gap: number): number[] {
  const labelled: number[] = [];
  for (const [i, { livesLost }] of [...waves.entries()].sort(([, a], [, b]) => b.livesLost - a.livesLost))
    if (livesLost > 0 && labelled.every((other) => Math.abs(other - i) >= gap)) labelled.push(i);
  return labelled;
}
