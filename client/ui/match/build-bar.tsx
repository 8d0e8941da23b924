import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { TowerSpec } from "#shared/content/tables.ts";
import { wholeCoins } from "#shared/content/units.ts";
import { useSynced } from "../hooks.ts";
import { TowerPicture } from "../parts/art.tsx";
import { TowerDetails } from "../parts/details.tsx";
import { Hotkey } from "../parts/hotkey.tsx";
import type { MatchProps } from "./props.ts";

export function BuildBar({ link, pack, controls }: MatchProps): JSX.Element {
  const { towers } = controls;
  const affordable = useSynced(link.feed, () => towers.map(({ cost }) => wholeCoins(cost) <= (link.me?.[1].gold ?? 0)));
  const [hovered, setHovered] = useState<TowerSpec>();
  const tool = controls.tool.value;
  return (
    <div class="build-bar" role="group" aria-label="Build">
      {towers.map((spec, i) => (
        <button
          key={spec.kind}
          class={affordable[i] ? "card" : "card dear"}
          aria-label={`${spec.name}, ${wholeCoins(spec.cost)}`}
          aria-pressed={tool === spec}
          onPointerEnter={(event) => event.pointerType === "mouse" && setHovered(spec)}
          onPointerLeave={() => setHovered(undefined)}
          onClick={() => controls.choose(spec)}
        >
          <Hotkey action={`tower${i + 1}`} />
          <TowerPicture spec={spec} />
          {wholeCoins(spec.cost)}
        </button>
      ))}
      {hovered && (
        <div class="panel tooltip details" role="tooltip">
          <TowerDetails pack={pack} spec={hovered} />
        </div>
      )}
    </div>
  );
}
