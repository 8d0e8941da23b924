import type { JSX } from "preact";
import { towerFigures } from "#shared/content/describe.ts";
import { findSpec } from "#shared/content/tables.ts";
import { FULL_HEALTH } from "#shared/protocol/state.ts";
import { device } from "../../input/device.ts";
import { useSynced } from "../hooks.ts";
import type { MatchProps } from "./props.ts";

/** A few words beside the tower or creep that the pointer is over. */
export function HoverLabel({ link, controls }: MatchProps): JSX.Element | null {
  const hovered = controls.hovered.value;
  const label = useSynced(link.feed, ({ towers, creeps, players }) => {
    const [tower, creep] = [towers.get(hovered?.tower ?? ""), creeps.get(hovered?.creep ?? "")];
    if (creep)
      return [
        controls.tables.creeps.get(creep.kind)!.name,
        `${Math.ceil((creep.maxHp * creep.health) / FULL_HEALTH)} / ${creep.maxHp} health`,
      ];
    if (!tower) return undefined;
    const spec = findSpec(controls.tables, tower);
    const figures = Object.entries(towerFigures(spec))
      .slice(0, 2)
      .map((figure) => figure.join(" "));
    return [
      `${spec.name}, level ${tower.level}`,
      [...figures, players.get(tower.owner)?.name].filter(Boolean).join(" · "),
    ];
  });
  if (!hovered || !label || (hovered.tower && hovered.tower === controls.selection.value?.tower)) return null;
  return (
    <p class="hover-label" style={{ left: `${hovered.pixel.x}px`, top: `${hovered.pixel.y}px` }}>
      <b>{label[0]}</b> {label[1]}
    </p>
  );
}

/** What the tower in hand is for. A mouse has read that already, on the way to it. */
export function ToolLabel({ controls }: MatchProps): JSX.Element | null {
  const tool = controls.tool.value;
  if (controls.pinging.value) return <p class="hint passive">Pick a place to show your team.</p>;
  if (!tool || device.value === "mouse") return null;
  return (
    <p class="hint passive">
      <span>
        <b>{tool.name}</b>{" "}
        {device.value === "touch" && controls.cursor.value ? "Tap it again to build." : tool.description}
      </span>
    </p>
  );
}
