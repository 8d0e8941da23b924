import type { Focus } from "../board/overlay.ts";
import { isMuted } from "../net/mutes.ts";
import type { Controls } from "./controls.ts";
import { device } from "./device.ts";
import { planAt } from "./plans.ts";

/** What the board is to show of what the player is doing. */
export function focusOf(controls: Controls): Focus {
  const { link, planner, hero } = controls;
  const [tool, cell, hovered, selection] = [
    controls.tool.value,
    controls.cursor.value,
    controls.hovered.value,
    controls.selection.value,
  ];
  const spec = tool && hero.kit.towers.get(tool.kind);
  const build = spec && cell && planner.foresee(spec, cell);
  return {
    ghost: build && { spec, cell, valid: !build.obstacle || planner.wouldBePlan(build.obstacle), ways: build.ways },
    pending: planner.pending,
    cursor: device.value === "keyboard" || device.value === "gamepad" || controls.hasSite.value ? cell : undefined,
    hovered: Number(hovered?.tower),
    hoveredCreep: Number(hovered?.creep),
    tower: Number(selection?.tower),
    creep: Number(selection?.creep),
    fighter: hovered?.fighter ?? selection?.fighter,
    plan: planAt(link, cell)?.[0],
    player: link.me?.[0],
    eyes: controls.following.key,
    hero: hero.state?.fighter,
    muted: (person) => isMuted(link.code, person),
    ...errandOf(controls),
  };
}

function errandOf({
  errand: { value: order },
  cursor: { value: cell },
  hero,
}: Controls): Pick<Focus, "aim" | "ordering"> {
  if (!order || order.to === "ping") return {};
  if (order.to === "cast") return { aim: cell && { power: hero.kit.powers.get(order.power)!, cell } };
  const place = { cell, valid: cell && hero.canStandAt(order, cell) };
  return {
    ordering:
      order.to === "move" ? { what: "hero", ...place } : { what: "rally", tower: Number(order.tower), ...place },
  };
}
