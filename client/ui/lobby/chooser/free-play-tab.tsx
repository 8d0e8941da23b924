import type { JSX } from "preact";
import { mapIds } from "#shared/content/choices.ts";
import { summaryOf } from "#shared/content/describe-map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { fetchPackList } from "../../../net/api.ts";
import { type Best, bestOn } from "../../../progress.ts";
import { useLoaded, useSynced } from "../../hooks.ts";
import { Choices } from "../../parts/choices.tsx";
import { Stars } from "../../parts/stars.tsx";
import { configure } from "../../room/configure.ts";
import { MapCard } from "./map-card.tsx";
import type { TabProps } from "./props.ts";

/** Every pack, mode and map, all open from the start. */
export function FreePlayTab({ link, pack, onPick }: TabProps): JSX.Element {
  const { map, mode, seed, isFree } = useSynced(link.feed, (state) => ({
    map: state.map,
    mode: state.mode,
    seed: state.seed,
    isFree: !state.stage && !state.daily && !state.sharedMap,
  }));
  const packs = useLoaded("packs", fetchPackList).value ?? [pack];
  return (
    <>
      <div class="chooser-rows">
        {packs.length > 1 && (
          <Choices label="Pack" options={packs} chosen={pack.id} choose={(id) => configure(link, { pack: id })} />
        )}
        <ModeChoices link={link} pack={pack} />
      </div>
      <p class="blurb">
        {pack.modes[mode]?.description} {pack.modes[mode]?.gold} {pack.currency} each, {pack.modes[mode]?.lives} lives.
      </p>
      {groupsOf(pack).map(([name, ids]) => (
        <section key={name} class="chooser-group" aria-label={name}>
          <h3>{name}</h3>
          <div class="maps">
            {ids.map((id) => (
              <MapCard
                key={id}
                map={pack.maps[id]!}
                seed={seed}
                name={pack.maps[id]!.name}
                note={summaryOf(pack.maps[id]!)}
                isChosen={isFree && id === map}
                onClick={() => onPick({ map: id })}
              >
                <BestMark best={bestOn(pack.id, id, mode)} />
              </MapCard>
            ))}
          </div>
        </section>
      ))}
    </>
  );
}

/** A stage or a day has its own mode, so another mode is free play on the same map. */
export function ModeChoices({ link, pack }: Omit<TabProps, "onPick">): JSX.Element {
  const { mode, map } = useSynced(link.feed, (state) => ({
    mode: state.mode,
    map: state.stage || state.daily ? state.map : undefined,
  }));
  return (
    <Choices
      label="Mode"
      options={Object.entries(pack.modes).map(([id, { name }]) => ({ id, name }))}
      chosen={mode}
      choose={(id) => configure(link, { mode: id, ...(map && { map }) })}
    />
  );
}

/** The maps by the region where the campaign first comes to them, and then those that it never does. */
function groupsOf(pack: Pack): [name: string, maps: string[]][] {
  const regionOf = (id: string): string | undefined => Object.values(pack.stages).find(({ map }) => map === id)?.region;
  const mapsIn = (region?: string): string[] => mapIds(pack).filter((id) => regionOf(id) === region);
  const regions = Object.entries(pack.regions).map(([id, { name }]): [string, string[]] => [name, mapsIn(id)]);
  const others: [string, string[]] = [Object.keys(pack.stages).length > 0 ? "Off the road" : "Maps", mapsIn()];
  return [...regions, others].filter(([, maps]) => maps.length > 0);
}

/** This browser's best on a map in the chosen mode: stars for a win, or else how far it got. */
function BestMark({ best }: { best?: Best }): JSX.Element | null {
  if (!best) return null;
  return (
    <span class="best">
      {best.stars > 0 ? <Stars count={best.stars} /> : `Wave ${best.wave}`} <small>{best.score}</small>
    </span>
  );
}
