import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { countersOf } from "#shared/content/matchups.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { callWave, mayCallWave } from "../../input/pace.ts";
import { useSynced } from "../hooks.ts";
import { CreepPicture, Icon, TowerPicture } from "../parts/art.tsx";
import { CreepDetails } from "../parts/details.tsx";
import { Hotkey } from "../parts/hotkey.tsx";
import type { MatchProps } from "./props.ts";

/** The next wave: its creeps, each with the tower that counters it best, and the button that calls it. */
export function WaveCall({ link, pack, controls }: MatchProps): JSX.Element {
  const { wave, seconds, spawning, bonus, upcoming, mayCall, hostCalls, autoWaves } = useSynced(link.feed, (state) => ({
    wave: state.wave,
    seconds: state.nextWaveAt && Math.ceil((state.nextWaveAt - state.tick) / TICKS_PER_SECOND),
    spawning: state.spawning,
    bonus: state.bonus,
    upcoming: [...state.upcoming],
    mayCall: mayCallWave(link),
    hostCalls: state.hostCalls,
    autoWaves: state.autoWaves,
  }));
  const [asked, setAsked] = useState<string>();
  // A tap on the board takes no focus, so no blur would put the explanation away.
  useEffect(() => {
    const dismiss = ({ target }: Event): void => {
      if (target instanceof HTMLCanvasElement) setAsked(undefined);
    };
    document.addEventListener("pointerdown", dismiss);
    return () => document.removeEventListener("pointerdown", dismiss);
  }, []);
  if (upcoming.length === 0) return <b class="wave-call last">The last wave!</b>;

  const untimed =
    wave > 0 ? (autoWaves ? "by itself" : "after this one") : mayCall || !hostCalls ? "when ready" : "host calls it";
  const timing = seconds ? `in ${seconds} s` : untimed;
  const explained = upcoming.some(([kind]) => kind === asked) && controls.tables.creeps.get(asked!);
  return (
    <div class="wave-call">
      <div class="upcoming" role="group" aria-label="Next wave">
        {upcoming.map(([kind, count]) => {
          const spec = controls.tables.creeps.get(kind)!;
          const counter = controls.tables.towers.size > 3 && countersOf(pack, spec)[0];
          return (
            <button
              key={kind}
              class="bare"
              aria-label={`${count} × ${spec.name}`}
              onPointerEnter={() => setAsked(kind)}
              onPointerLeave={(event) => event.pointerType === "mouse" && setAsked(undefined)}
              onFocus={() => setAsked(kind)}
              onBlur={() => setAsked(undefined)}
            >
              <CreepPicture spec={spec} />
              {counter && <TowerPicture spec={counter} />}
              <b>{count}</b>
            </button>
          );
        })}
      </div>
      <button
        class="square ahead"
        aria-label="Waves ahead"
        title="Waves ahead"
        onClick={() => (controls.open.value = "forecast")}
      >
        <Hotkey action="forecast" />
        <CreepPicture spec={controls.tables.creeps.get(upcoming[0]![0])!} />
        <Icon name="eye" />
      </button>
      <button
        class={`primary call ${wave === 0 && mayCall ? "beckons" : ""}`}
        disabled={spawning || !mayCall}
        onClick={() => callWave(link)}
      >
        {mayCall ? "Call wave" : "Wave"} {wave + 1}
        {mayCall && <Hotkey action="wave" />}
        <small>
          {bonus > 0 && !spawning && mayCall ? `${seconds || autoWaves ? timing : "early"} · +${bonus}` : timing}
        </small>
      </button>
      {explained && (
        <div class="panel tooltip details" role="tooltip">
          <CreepDetails pack={pack} spec={explained} />
        </div>
      )}
    </div>
  );
}
