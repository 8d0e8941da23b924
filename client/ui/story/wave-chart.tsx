import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { WaveStory } from "#shared/protocol/story.ts";
import { Emblem } from "../parts/art.tsx";
import type { Character } from "./cast.ts";
import { measuresFor } from "./measures.ts";
import { MeasureChoices, Plot } from "./plot.tsx";
import { nameOfWaves, short } from "./wording.ts";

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
        <Plot waves={waves} measure={measure} index={index} reading={`${name}: ${words}`} onPoint={setPointed} />
      </div>
      <MeasureChoices measures={measures} chosen={shown} choose={setShown} />
    </div>
  );
}

/** The one that cost most lives or, if none did, pressed hardest. Of equals, the latest. */
function hardestOf(waves: WaveStory[]): number {
  const harm = waves.map(({ livesLost, pressure }) => livesLost + (pressure ?? 0));
  return harm.lastIndexOf(Math.max(...harm));
}
