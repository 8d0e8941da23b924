import type { JSX } from "preact";
import { towerFigures } from "#shared/content/describe.ts";
import { findSpec, type TowerSpec } from "#shared/content/tables.ts";
import type { Point } from "#shared/math/geometry.ts";
import { heightBonus } from "#shared/sim/terrain/high-ground.ts";
import type { Controls, Errand } from "../../input/controls.ts";
import { asBuilt } from "../../view/kits.ts";
import { useSynced } from "../hooks.ts";
import { Price } from "../parts/details.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import type { MatchProps } from "./props.ts";

interface Card {
  name: string;
  text: string;
  /** Takes the place of the text. */
  warning?: string;
  figures?: string;
  /** What its button does or, while it waits, what for. */
  action?: { label: string; coins?: number; waits?: boolean };
}

const NO_PLACE = { label: "Tap a place", waits: true };
const NOT_HERE = { label: "Not here", waits: true };
const NO_BREAK = "\u00a0";
const KEY_FIGURES = ["Damage", "Range", "Hits", "Soldiers"];

/** For a finger, which cannot hover: what is in hand and what it is for, and the button that gives the order. */
export function ToolCard({ link, pack, controls }: MatchProps): JSX.Element | null {
  const card = useSynced(link.feed, () => cardOf(controls));
  if (!card) return null;
  const { name, text, warning, figures, action } = card;
  return (
    <section class="panel tool-card" aria-label="In hand">
      <p>
        <b>{name}</b> {warning ? <span class="problem">{warning}</span> : text}
        {figures && <small>{figures}</small>}
      </p>
      {action && (
        <button class="primary confirm" disabled={action.waits} onClick={() => controls.act()}>
          {action.label} {action.coins !== undefined && <Price pack={pack} coins={action.coins} />}
        </button>
      )}
      <IconButton class="bare" icon="close" label="Cancel" onClick={() => controls.cancel()} />
    </section>
  );
}

function cardOf(controls: Controls): Card | undefined {
  const { link, tables, planner } = controls;
  const [tool, errand, cell] = [controls.tool.value, controls.errand.value, controls.cursor.value];
  if (errand) return errandCard(controls, errand, cell);
  if (tool) return towerCard(controls, tool, cell);
  if (controls.hasSite.value) return { name: "Build here", text: "Pick a tower to see what it does." };
  const plan = link.feed.state.plans.get(controls.ghostToPay ?? "");
  if (!plan) return undefined;
  const spec = findSpec(tables, plan);
  const name = `${link.feed.state.players.get(plan.owner)?.name}'s plan: ${spec.name}`;
  return { name, text: spec.description, action: { label: "Pay", coins: planner.coinsFor(spec) } };
}

function towerCard(controls: Controls, tool: TowerSpec, cell: Point | undefined): Card {
  const spec = controls.hero.kit.towers.get(tool.kind)!;
  const height = cell ? heightBonus(controls.pack, controls.layout, cell) : 0;
  const all = towerFigures(asBuilt(controls.tables, spec, height));
  const figures = KEY_FIGURES.flatMap((name) =>
    all[name] ? `${name} ${all[name]}`.replaceAll(" ", NO_BREAK) : [],
  ).join(" · ");
  const warning = cell && controls.planner.warningFor(spec, cell);
  return { name: tool.name, text: tool.description, warning, figures, action: buildAction(controls, tool, cell) };
}

function buildAction({ planner }: Controls, tool: TowerSpec, cell: Point | undefined): Card["action"] {
  if (!cell) return NO_PLACE;
  const [{ obstacle }, coins] = [planner.foresee(tool, cell), planner.coinsFor(tool)];
  if (!obstacle) return { label: "Build", coins };
  if (planner.wouldBePlan(obstacle)) return { label: "Ask for", coins };
  if (obstacle === "no-gold") return { label: "Needs", coins, waits: true };
  if (obstacle === "blocks-route") return { label: "Blocks the way", waits: true };
  return NOT_HERE;
}

function errandCard({ hero }: Controls, errand: Errand, cell: Point | undefined): Card {
  if (errand.to === "ping") return { name: "Ping", text: "Tap a place, a tower or a creep to show your team." };
  if (errand.to === "cast") {
    const power = hero.kit.powers.get(errand.power)!;
    const seconds = hero.secondsLeft(power);
    const action = seconds > 0 ? { label: `Ready in ${seconds} s`, waits: true } : cell ? { label: "Cast" } : NO_PLACE;
    return { name: power.name, text: power.description, action };
  }
  const action = !cell ? NO_PLACE : hero.canStandAt(errand, cell) ? { label: "Go there" } : NOT_HERE;
  if (errand.to === "rally")
    return { name: "Rally point", text: "Soldiers stand within their barracks' range.", action };
  const { name = "", description = "" } = hero.kit.heroes.get(hero.state?.kind ?? "") ?? {};
  return { name, text: description, action };
}
