import type { JSX } from "preact";
import { useSynced } from "../hooks.ts";
import { ModeChoices } from "../lobby/chooser/free-play-tab.tsx";
import type { TabProps } from "../lobby/chooser/props.ts";
import { MapShelves } from "./map-shelves.tsx";

/** The lobby's way to the maps that players have made. */
export function SharedTab({ link, pack, onPick }: TabProps): JSX.Element {
  const chosen = useSynced(link.feed, (state) => state.sharedMap);
  return (
    <>
      <div class="chooser-rows">
        <ModeChoices link={link} pack={pack} />
      </div>
      <MapShelves action="Choose" chosen={chosen} onPick={(sharedMap) => onPick({ sharedMap })} />
    </>
  );
}
