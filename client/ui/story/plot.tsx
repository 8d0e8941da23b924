import "../style/wave-chart.css";
import type { JSX, TargetedPointerEvent } from "preact";
import type { WaveStory } from "#shared/protocol/story.ts";
import { Choices } from "../parts/choices.tsx";
import { type Measure, totalOf } from "./measures.ts";
import { short } from "./wording.ts";

/** With fewer waves, a chart leaves room for so many, or its bars would be slabs. */
const LEAST_BARS = 8;
/** As many numbers as fit along the axis, and of lives lost above the bars, on a phone. */
const MOST_LABELS = { waves: 8, losses: 14 };

type Charted = Pick<WaveStory, "to" | "leaks" | "livesLost">;

interface BarsProps<Wave> {
  waves: Wave[];
  measure: Measure<Wave>;
  index: number;
  onPoint(index: number): void;
}

interface PlotProps<Wave> extends BarsProps<Wave> {
  /** The bar that is pointed at, in words. */
  reading: string;
  onKeyDown?(event: KeyboardEvent): void;
  onBlur?(): void;
}

/** What fills the `.plot` of a `.wave-chart`: the bars, and a slider by which keys and screen readers go through them. */
export function Plot<Wave extends Charted>({ reading, onKeyDown, onBlur, ...bars }: PlotProps<Wave>): JSX.Element {
  return (
    <>
      <Bars {...bars} />
      <input
        type="range"
        aria-label={`${bars.measure.name} by wave`}
        aria-valuetext={reading}
        max={bars.waves.length - 1}
        value={bars.index}
        onInput={(event) => bars.onPoint(event.currentTarget.valueAsNumber)}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
      />
    </>
  );
}

/** The row of buttons under a plot. `chosen` is an index. */
export function MeasureChoices(props: {
  measures: { name: string }[];
  chosen: number;
  choose(index: number): void;
}): JSX.Element {
  const options = props.measures.map(({ name }, id) => ({ id, name }));
  return <Choices label="Figure" options={options} chosen={props.chosen} choose={props.choose} />;
}

function Bars<Wave extends Charted>({ waves, measure, index, onPoint }: BarsProps<Wave>): JSX.Element {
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
