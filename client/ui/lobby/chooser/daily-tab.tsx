import type { JSX } from "preact";
import { summaryOf } from "#shared/content/describe-map.ts";
import type { Daily } from "#shared/protocol/daily.ts";
import { fetchApi, fetchPack } from "../../../net/api.ts";
import { useLoaded } from "../../hooks.ts";
import { Traits } from "../../parts/details.tsx";
import { MapPicture } from "../../parts/map-picture.tsx";
import { Working } from "../../parts/notice.tsx";
import type { TabProps } from "./props.ts";

export function DailyTab({ pack: ours, onPick }: TabProps): JSX.Element {
  const { value, error } = useLoaded("today", async () => {
    const daily = await fetchApi<Daily>("daily");
    return { daily, pack: daily.pack === ours.id ? ours : await fetchPack(daily.pack) };
  });
  if (error) return <p class="problem">{error.message}</p>;
  if (!value) return <Working text="Loading today's challenge…" />;
  const { daily, pack } = value;
  const map = pack.maps[daily.map]!;
  return (
    <div class="chooser-daily">
      <MapPicture map={map} seed={daily.seed} pixels={800} />
      <div class="stack">
        <h3>{map.name}</h3>
        <p class="blurb">{summaryOf(map)}. Every team plays the same map, waves and twists until midnight UTC.</p>
        <Traits traits={daily.twists.map((id) => pack.twists[id]!).map((row) => ({ ...row, text: row.description }))} />
        <button class="primary large" onClick={() => onPick({ daily: true })}>
          Play today's
        </button>
      </div>
    </div>
  );
}
