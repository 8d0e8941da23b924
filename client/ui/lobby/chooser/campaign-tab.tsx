import type { JSX } from "preact";
import { fetchCampaignPack } from "../../campaign/campaign-pack.ts";
import { useLoaded } from "../../hooks.ts";
import { lazyPart } from "../../parts/lazy.tsx";
import { Working } from "../../parts/notice.tsx";
import type { TabProps } from "./props.ts";

const WorldMap = lazyPart(async () => (await import("../../campaign/world-map.tsx")).WorldMap);

/** The campaign of the room's pack or, if that has none, of the server's first that has. */
export function CampaignTab({ link, pack: ours, onPick }: TabProps): JSX.Element {
  const { value: pack, error } = useLoaded(ours.id, async () =>
    Object.keys(ours.stages).length > 0 ? ours : fetchCampaignPack(),
  );
  if (error) return <p class="problem">{error.message}</p>;
  if (!pack) return <Working text="Loading the campaign…" />;
  return <WorldMap pack={pack} stage={link.feed.state.stage} onPick={onPick} />;
}
