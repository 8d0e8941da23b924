import type { JSX } from "preact";
import { TICKS_PER_SECOND } from "#shared/sim/units.ts";
import { useSynced } from "../hooks.ts";
import { CreepPicture } from "../parts/art.tsx";
import type { MatchProps } from "./props.ts";

export function WaveCall({ link, controls }: MatchProps): JSX.Element {
  const { wave, seconds, spawning, bonus, upcoming, seated } = useSynced(link.feed, (state) => ({
    wave: state.wave,
    seconds: state.nextWaveAt && Math.ceil((state.nextWaveAt - state.tick) / TICKS_PER_SECOND),
    spawning: state.spawning,
    bonus: state.bonus,
    upcoming: [...state.upcoming],
    seated: !!link.me,
  }));
  const timing = seconds ? `in ${seconds} s` : "when you are ready";
  return (
    <div class="wave-call">
      <ul class="upcoming" aria-label="Next wave">
        {upcoming.map(([kind, count]) => (
          <li key={kind}>
            <CreepPicture spec={controls.tables.creeps.get(kind)!} />
            <b>{count}</b>
          </li>
        ))}
      </ul>
      <button class="primary call" disabled={spawning || !seated} onClick={() => controls.callWave()}>
        {seated ? "Call wave" : "Wave"} {wave + 1}
        <small>{bonus > 0 && !spawning && seated ? `${timing} · +${bonus}` : timing}</small>
      </button>
    </div>
  );
}
