import type { JSX } from "preact";
import type { TowerSpec } from "#shared/content/tables.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { FULL_HEALTH } from "#shared/protocol/state.ts";
import type { Feed } from "../../view/feed.ts";
import { useSynced } from "../hooks.ts";
import { Figures } from "../parts/details.tsx";

interface TowerProgressProps {
  feed: Feed;
  id: string;
  spec: TowerSpec;
  counts?: string;
}

/** What changes as a tower fights: how far its abilities have counted, and how its soldiers fare. */
export function TowerProgress({ feed, id, spec, counts = "" }: TowerProgressProps): JSX.Element | null {
  const soldiers = useSynced(feed, ({ fighters, tick }) =>
    [...fighters.values()]
      .filter(({ barracks }) => barracks === id)
      .map(({ out, backAt, health }) =>
        out
          ? `in ${Math.max(1, Math.ceil((backAt - tick) / TICKS_PER_SECOND))} s`
          : `${Math.ceil((100 * health) / FULL_HEALTH)}%`,
      ),
  );
  const counted = counts.split(" ");
  const figures = [
    ...spec.abilities.flatMap(({ name, count }, i) => (count ? [[name, `${counted[i] || 0} of ${count}`]] : [])),
    ...soldiers.map((condition, i) => [`Soldier ${i + 1}`, condition]),
  ];
  return figures.length > 0 ? <Figures now={Object.fromEntries(figures)} /> : null;
}
