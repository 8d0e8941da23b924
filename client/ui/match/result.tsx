import type { JSX } from "preact";
import { mapIds } from "#shared/content/choices.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, Icon } from "../parts/art.tsx";
import { LeaveButton } from "../room/party.tsx";
import { send } from "../toasts.tsx";
import type { MatchProps } from "./props.ts";

const HEADLINES: Record<string, string> = { won: "Victory!", lost: "Defeat", ended: "Match ended" };
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

export function Result({ link, pack }: MatchProps): JSX.Element {
  const { phase, map, totals, players, isHost } = useSynced(link.feed, (state) => ({
    phase: state.phase,
    map: state.map,
    totals: [
      ["trophy", "Score", state.score],
      ["skull", "Wave", state.wave],
      ["tower", "Towers built", state.towersBuilt],
    ] as const,
    players: [...state.players].map(([id, { name, colour, kills, damage, spent }]) => ({
      id,
      name,
      colour,
      kills,
      damage,
      spent,
    })),
    isHost: link.me?.[1].host,
  }));
  const maps = mapIds(pack);
  const next = maps[maps.indexOf(map) + 1];
  return (
    <div class="veil">
      <section class={`panel result ${phase}`} aria-label="Result">
        <h1>{HEADLINES[phase]}</h1>
        <dl class="totals">
          {totals.map(([icon, name, value]) => (
            <div key={name}>
              <dt>
                <Icon name={icon} /> {name}
              </dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <table class="tally">
          <thead>
            <tr>
              {["Player", "Kills", "Damage", "Spent"].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {players.map(({ id, name, colour, kills, damage, spent }) => (
              <tr key={id}>
                <td>
                  <Emblem colour={colour} /> <bdi>{name}</bdi>
                </td>
                <td>{kills}</td>
                <td>{compact.format(damage)}</td>
                <td>{spent}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {!isHost && <p class="blurb">The host chooses what comes next.</p>}
        <div class="choices">
          {isHost && (
            <button class={phase === "won" && next ? "" : "primary"} onClick={() => send(link, "rematch")}>
              Rematch
            </button>
          )}
          {isHost && next && (
            <button class={phase === "won" ? "primary" : ""} onClick={() => send(link, "rematch", { map: next })}>
              Next map
            </button>
          )}
          <LeaveButton link={link} />
        </div>
      </section>
    </div>
  );
}
