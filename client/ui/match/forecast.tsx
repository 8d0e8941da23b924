import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { countersOf } from "#shared/content/matchups.ts";
import { forecast, type WaveAhead } from "../../forecast.ts";
import { useSynced } from "../hooks.ts";
import { CreepPicture, Icon, TowerPicture } from "../parts/art.tsx";
import { CreepDetails, Price } from "../parts/details.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { LAND_WORDS } from "./land-words.ts";
import type { MatchProps } from "./props.ts";

/** The next five waves, each creep with the tower that counters it best. Picking a creep explains it. */
export function Forecast({ link, pack, controls, onClose }: MatchProps & { onClose(): void }): JSX.Element {
  const { waves, isDrawn } = useSynced(link.feed, (state) => forecast(pack, controls.layout, state));
  const [asked, setAsked] = useState<string>();
  const { creeps, towers } = controls.tables;

  const row = ({ number, counts, lairs, changes, message, reward }: WaveAhead): JSX.Element => (
    <li key={number}>
      <b>
        Wave {number}
        {lairs > 1 && <small>{lairs} lairs</small>}
      </b>
      <div>
        {counts.map(({ kind, least, most }) => {
          const spec = creeps.get(kind)!;
          const counter = towers.size > 3 && countersOf(pack, spec)[0];
          return (
            <button key={kind} class="card" onClick={() => setAsked(kind)}>
              <CreepPicture spec={spec} />
              {counter && <TowerPicture spec={counter} />}
              {least === most ? least : `${least}–${most}`} × {spec.name}
              {spec.flies && <Icon name="wing" label="Flying" />}
              {spec.hidden && <Icon name="hidden" label="Hidden" />}
            </button>
          );
        })}
        {changes.map((change) => (
          <p key={change} class="blurb">
            <b>{LAND_WORDS[change].explain(pack)}</b>
          </p>
        ))}
        {(message || reward > 0) && (
          <p class="blurb">
            {message}{" "}
            {reward > 0 && (
              <>
                {link.feed.state.teamSize > 1 ? "Each gets up to" : "Reward:"} <Price pack={pack} coins={reward} />
              </>
            )}
          </p>
        )}
      </div>
    </li>
  );

  if (asked) {
    return (
      <Dialog key={asked} title="Waves ahead" kind="sheet" onClose={() => setAsked(undefined)}>
        <div class="details" tabIndex={0}>
          <CreepDetails pack={pack} spec={creeps.get(asked)!} />
        </div>
      </Dialog>
    );
  }
  return (
    <Dialog title="Waves ahead" kind="sheet" onClose={onClose}>
      <ol class="forecast">{waves.map(row)}</ol>
      {isDrawn && <p class="blurb">Each wave after that is drawn only when the one before it begins.</p>}
      {waves.length === 0 && <p>This is the last wave.</p>}
    </Dialog>
  );
}
