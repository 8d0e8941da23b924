import type { JSX } from "preact";
import { fetchDefaultPack } from "../../../net/api.ts";
import { campaignOf } from "../../../progress.ts";
import { useLoaded } from "../../hooks.ts";
import { Working } from "../../parts/notice.tsx";
import { MapCard } from "./map-card.tsx";
import type { TabProps } from "./props.ts";

/** The campaign of the room's pack or, if that has none, of the server's first. */
export function CampaignTab({ link, pack: ours, onPick }: TabProps): JSX.Element {
  const { value: pack, error } = useLoaded(ours.id, async () =>
    Object.keys(ours.stages).length > 0 ? ours : fetchDefaultPack(),
  );
  if (error) return <p class="problem">{error.message}</p>;
  if (!pack) return <Working text="Loading the campaign…" />;
  const stages = campaignOf(pack).stages.filter(({ isOpen }) => isOpen);
  if (stages.length === 0) return <p>This server has no campaign.</p>;
  return (
    <div class="maps">
      {stages.map(({ id, row: stage }) => (
        <MapCard
          key={id}
          map={pack.maps[stage.map]!}
          seed={link.feed.state.seed}
          name={stage.name}
          note={stage.brings}
          isChosen={id === link.feed.state.stage}
          onClick={() => onPick({ pack: pack.id, stage: id })}
        />
      ))}
    </div>
  );
}
