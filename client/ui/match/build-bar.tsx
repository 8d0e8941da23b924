import type { JSX } from "preact";
import { wholeCoins } from "#shared/sim/units.ts";
import { useSynced } from "../hooks.ts";
import { TowerPicture } from "../parts/art.tsx";
import type { MatchProps } from "./props.ts";

export function BuildBar({ link, controls }: MatchProps): JSX.Element {
  const towers = [...controls.tables.towers.values()];
  const affordable = useSynced(link.feed, () => towers.map(({ cost }) => wholeCoins(cost) <= (link.me?.[1].gold ?? 0)));
  return (
    <div class="build-bar" role="group" aria-label="Build">
      {towers.map((spec, i) => (
        <button
          key={spec.kind}
          class={affordable[i] ? "card" : "card dear"}
          aria-label={`${spec.name}, ${wholeCoins(spec.cost)}`}
          aria-pressed={controls.tool.value === spec}
          onClick={() => controls.choose(spec)}
        >
          <TowerPicture spec={spec} />
          <span class="price">{wholeCoins(spec.cost)}</span>
        </button>
      ))}
    </div>
  );
}
