import type { JSX } from "preact";
import { go } from "../../net/address.ts";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import type { MatchProps } from "./props.ts";

const HEADLINES: Record<string, string> = { won: "Victory!", lost: "Defeat", ended: "Match ended" };

export function Result({ link, controls }: MatchProps): JSX.Element {
  const { phase, score, wave, towersBuilt, isHost } = useSynced(link.feed, (state) => ({
    phase: state.phase,
    score: state.score,
    wave: state.wave,
    towersBuilt: state.towersBuilt,
    isHost: link.me?.[1].host,
  }));
  return (
    <div class="veil">
      <section class="panel narrow result" aria-label="Result">
        <h1>{HEADLINES[phase]}</h1>
        <dl class="totals">
          {(
            [
              ["trophy", "Score", score],
              ["skull", "Wave", wave],
              ["tower", "Towers built", towersBuilt],
            ] as const
          ).map(([icon, name, value]) => (
            <div key={name}>
              <dt>
                <Icon name={icon} />
                {name}
              </dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        {isHost && (
          <button class="primary large" onClick={() => controls.send("rematch")}>
            Rematch
          </button>
        )}
        <button onClick={() => go({ page: "home" })}>Leave</button>
      </section>
    </div>
  );
}
