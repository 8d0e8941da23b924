import type { JSX } from "preact";
import { towerFigures } from "#shared/content/describe.ts";
import { findSpec } from "#shared/content/tables.ts";
import { FULL_HEALTH } from "#shared/protocol/state.ts";
import type { Controls } from "../../input/controls.ts";
import { device } from "../../input/device.ts";
import type { Picked } from "../../input/picking.ts";
import { tablesFor } from "../../view/kits.ts";
import { useSynced } from "../hooks.ts";
import type { MatchProps } from "./props.ts";

/** A name, and a few words about it. */
type Label = [string, string];

/** Beside what the pointer is over. */
export function HoverLabel(props: MatchProps): JSX.Element | null {
  const {
    hovered: { value: hovered },
    selection,
  } = props.controls;
  const label = useSynced(props.link.feed, () => hovered && labelOf(props, hovered));
  if (!hovered || !label || (hovered.tower && hovered.tower === selection.value?.tower)) return null;
  return (
    <p class="hover-label" style={{ left: `${hovered.pixel.x}px`, top: `${hovered.pixel.y}px` }}>
      <b>{label[0]}</b> {label[1]}
    </p>
  );
}

function labelOf({ link, pack, controls }: MatchProps, picked: Picked): Label | undefined {
  const { state } = link.feed;
  const creep = state.creeps.get(picked.creep ?? "");
  if (creep)
    return [
      pack.creeps[creep.kind]!.name,
      `${Math.ceil((creep.maxHp * creep.health) / FULL_HEALTH)} / ${creep.maxHp} health`,
    ];
  const { owner = "" } = state.fighters.get(picked.fighter ?? "") ?? {};
  const hero = pack.heroes[state.heroes.get(owner)?.kind ?? ""];
  if (hero) return [hero.name, `${hero.job} · ${state.players.get(owner)?.name}`];
  const tower = state.towers.get(picked.tower ?? "");
  if (!tower) return planLabel(controls, picked.plan);
  const spec = findSpec(tablesFor(pack, state, tower.owner), tower);
  // What ranks and auras add is known only to an open panel.
  const figures = Object.entries(towerFigures(spec))
    .slice(0, 2)
    .map(([name, value]) => `Base ${name.toLowerCase()} ${value}`);
  return [
    `${spec.name}, level ${tower.level}`,
    [...figures, state.players.get(tower.owner)?.name].filter(Boolean).join(" · "),
  ];
}

function planLabel({ link, tables, planner }: Controls, id = ""): Label | undefined {
  const plan = link.feed.state.plans.get(id);
  if (!plan) return undefined;
  const spec = findSpec(tables, plan);
  const press = { mouse: "Click", touch: "Tap it again", keyboard: "Select it", gamepad: "Press A" }[device.value];
  return [
    `${link.feed.state.players.get(plan.owner)?.name}'s plan: ${spec.name}`,
    `${press} to pay ${planner.coinsFor(spec)}.`,
  ];
}

/** What is in hand, and what the next press will do with it. A finger has the `ToolCard` instead. */
export function ToolLabel({ link, controls }: MatchProps): JSX.Element | null {
  const label = useSynced(link.feed, () => inHand(controls));
  if (!label) return null;
  return (
    <p class="hint passive">
      <span>
        <b>{label[0]}</b> {label[1]}
      </span>
    </p>
  );
}

function inHand(controls: Controls): Label | undefined {
  const { hero, planner } = controls;
  const [tool, errand, cell] = [controls.tool.value, controls.errand.value, controls.cursor.value];
  switch (errand?.to) {
    case "ping":
      return ["", "Pick a place, a tower or a creep to show your team."];
    case "move":
      return ["Your hero", "Pick a place to stand."];
    case "rally":
      return ["Rally point", "Pick a place in the barracks' range."];
    case "cast": {
      const { name, description } = hero.kit.powers.get(errand.power)!;
      return [name, description];
    }
  }
  if (!tool) return undefined;
  const warning = cell && planner.warningFor(hero.kit.towers.get(tool.kind)!, cell);
  if (warning) return [tool.name, warning];
  if (cell && planner.wouldBePlan(planner.foresee(tool, cell).obstacle))
    return [tool.name, "You cannot afford it. Place it to ask a team-mate to pay."];
  // A mouse has read the description already, on the way to the card.
  return device.value === "mouse" ? undefined : [tool.name, tool.description];
}
