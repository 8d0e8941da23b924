import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { TowerSpec } from "#shared/content/tables.ts";
import { useSynced } from "../hooks.ts";
import { TowerPicture } from "../parts/art.tsx";
import { TowerDetails } from "../parts/details.tsx";
import { Hotkey } from "../parts/hotkey.tsx";
import type { MatchProps } from "./props.ts";

/** Any more, and the cards are made smaller. */
const FEW_TOWERS = 10;

export function BuildBar({ link, pack, controls }: MatchProps): JSX.Element {
  const { towers } = controls;
  const prices = useSynced(link.feed, () =>
    towers
      .map((spec) => controls.planner.coinsFor(spec))
      .map((coins) => ({ coins, isDear: coins > (link.me?.[1].gold ?? 0) })),
  );
  const [hovered, setHovered] = useState<TowerSpec>();
  const tool = controls.tool.value;
  const isSpread = controls.hasSite.value;
  const bar = useRef<HTMLDivElement>(null);
  // On a phone the bar scrolls.
  useLayoutEffect(() => {
    bar.current!.querySelector("[aria-pressed=true]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [tool, isSpread]);
  return (
    <div
      ref={bar}
      class={`build-bar ${towers.length > FEW_TOWERS ? "many" : ""} ${isSpread ? "spread-out" : ""}`}
      role="group"
      aria-label="Build"
    >
      {towers.map((spec, i) => (
        <button
          key={spec.kind}
          class={prices[i]!.isDear ? "card dear" : "card"}
          aria-label={`${spec.name}, ${prices[i]!.coins}`}
          aria-pressed={tool === spec}
          onPointerEnter={(event) => event.pointerType === "mouse" && setHovered(spec)}
          onPointerLeave={() => setHovered(undefined)}
          onClick={() => controls.choose(spec)}
        >
          <Hotkey action={`tower${i + 1}`} />
          <TowerPicture spec={spec} />
          <span>{prices[i]!.coins}</span>
        </button>
      ))}
      {hovered && (
        <div class="panel tooltip details" role="tooltip">
          <TowerDetails
            pack={pack}
            spec={controls.hero.kit.towers.get(hovered.kind)!}
            coins={controls.planner.coinsFor(hovered)}
          />
        </div>
      )}
    </div>
  );
}
