import type { ToJSON } from "@colyseus/schema";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { towerTraits } from "#shared/content/describe.ts";
import { findSpec, type TowerSpec } from "#shared/content/tables.ts";
import { wholeCoins } from "#shared/content/units.ts";
import type { TowerState } from "#shared/protocol/state.ts";
import { device } from "../../input/device.ts";
import { canAskForGold, planAt } from "../../input/plans.ts";
import { canAim, manages, openAim, saleOf, sell, startRally, upgrade } from "../../input/tower-orders.ts";
import { undoableOf } from "../../input/undoing.ts";
import { boonsFor, tablesFor } from "../../view/kits.ts";
import { isStranded, STRANDED } from "../../view/soldiers.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, Icon, TowerPicture } from "../parts/art.tsx";
import { Price, Traits } from "../parts/details.tsx";
import { Hotkey } from "../parts/hotkey.tsx";
import { nameOfPreference, TARGETING_NAMES } from "./aim-sheet.tsx";
import type { MatchProps } from "./props.ts";
import { TowerNumbers } from "./tower-numbers.tsx";
import { TowerProgress } from "./tower-progress.tsx";
import { UndoButton } from "./undo.tsx";

interface TowerPanelProps extends MatchProps {
  /** Its key in `state.towers`. */
  id: string;
  tower: ToJSON<TowerState>;
}

/** A short heading, details that scroll, and one row of actions: last, where it stays put as the details change. */
export function TowerPanel(props: TowerPanelProps): JSX.Element {
  const { link, pack, controls, id, tower } = props;
  const { owner, seated, purchase, isUseless } = useSynced(link.feed, (state) => {
    const { name = "", colour = 0 } = state.players.get(tower.owner) ?? {};
    return {
      owner: { name, colour },
      seated: !!link.me,
      purchase: undoableOf(link, id),
      isUseless: !!tower.rally && isStranded(controls.layout, state.towers.values(), tower, tower.range),
      boons: boonsFor(pack, state, tower.owner),
    };
  });
  const [weighed, setWeighed] = useState<number>();
  const spec = findSpec(tablesFor(pack, link.feed.state, tower.owner), tower);
  const isChoice = spec.next.some((next) => next.branch);
  const next = isChoice ? spec.next[weighed ?? -1] : spec.next[0];
  const shown = isChoice && next ? next : spec;
  // What its boons add is listed with them.
  const { modifiers, abilities } = controls.tables.specs[shown.index]!;

  return (
    <>
      <header class="heading">
        {purchase ? <UndoButton {...props} purchase={purchase} /> : <TowerPicture spec={spec} />}
        <h2>
          {spec.name}
          <small>
            Level {spec.level}
            {pack.ranks && spec.weapon && ` · Rank ${tower.rank}`} · <Emblem colour={owner.colour} />{" "}
            <bdi>{owner.name}</bdi>
          </small>
        </h2>
      </header>
      <div class="details" tabIndex={0} role="group" aria-label="Details">
        {isUseless && <p class="problem">{STRANDED}</p>}
        <Upgrades {...props} spec={spec} />
        <TowerNumbers link={link} pack={pack} id={id} tower={tower} spec={spec} next={next} />
        <TowerProgress feed={link.feed} id={id} spec={spec} counts={tower.counts} />
        {tower.prefers && (
          <Traits traits={[{ name: "Aim", text: `${nameOfPreference(pack, tower.prefers)} before all others.` }]} />
        )}
        <Traits traits={towerTraits(pack, { ...shown, modifiers, abilities }, tower.rank)} />
      </div>
      {seated && <TowerActions {...props} spec={spec} weigh={setWeighed} />}
    </>
  );
}

interface TowerActionsProps extends TowerPanelProps {
  spec: TowerSpec;
  /** Told which of the upgrades is pointed at. */
  weigh(option?: number): void;
}

function TowerActions({ link, pack, controls, id, tower, spec, weigh }: TowerActionsProps): JSX.Element {
  const { gold, mine, planned, canAsk, refund, isUndo } = useSynced(link.feed, () => ({
    gold: link.me?.[1].gold ?? 0,
    mine: manages(link, tower),
    planned: planAt(link, tower)?.[1].branch,
    canAsk: canAskForGold(link),
    ...saleOf(link, id),
  }));
  return (
    <div class="actions">
      {spec.next.map((option, i) => {
        const [coins, isPlanned] = [wholeCoins(option.cost), planned === (option.branch ?? "")];
        const mayChoose = mine || !option.branch;
        return (
          <button
            key={option.index}
            class={`primary ${gold < coins ? "dear" : ""}`}
            disabled={!mayChoose && !isPlanned}
            onPointerEnter={() => weigh(i)}
            onPointerLeave={() => weigh()}
            onFocus={() => weigh(i)}
            onClick={() => upgrade(controls, i)}
          >
            {i < 2 && <Hotkey action={i === 0 ? "upgrade" : "branch"} />}
            <span>{option.branch ? option.name : "Upgrade"}</span>
            <span>
              {(isPlanned || (canAsk && gold < coins && mayChoose)) && (
                <Icon name="plan" label={isPlanned ? "Planned" : "Ask a team-mate to pay"} />
              )}{" "}
              <Price pack={pack} coins={coins} />
            </span>
          </button>
        );
      })}
      {spec.next.length === 0 && (
        <button class="primary" disabled>
          Max level
        </button>
      )}
      {tower.rally && (
        <button disabled={!mine} onClick={() => startRally(controls)}>
          <Hotkey action="rally" />
          <span>Rally</span> <Icon name="rally" />
        </button>
      )}
      {canAim(spec) && (
        <button disabled={!mine} onClick={() => openAim(controls)}>
          <Hotkey action={device.value === "gamepad" ? "retarget" : "aim"} />
          <span>Aim</span>{" "}
          <small>
            {TARGETING_NAMES[tower.targeting]}
            {tower.prefers && " +"}
          </small>
        </button>
      )}
      {(pack.selling || isUndo) && (
        <button class="sell" disabled={!mine} onClick={() => sell(controls)}>
          <Hotkey action="sell" />
          <span>Sell</span> <Price pack={pack} coins={refund} />
        </button>
      )}
    </div>
  );
}

/** What the buttons have no room to say: what each upgrade is for, and whether it has been asked for. */
function Upgrades({ link, pack, tower, spec }: TowerPanelProps & { spec: TowerSpec }): JSX.Element {
  const planned = useSynced(link.feed, () => planAt(link, tower)?.[1].branch);
  const family = pack.towers[spec.kind]!;
  return (
    <ul class="traits upgrades">
      {spec.next.map((option) => {
        const isNew = option.branch || option.description !== family.description;
        const isPlanned = planned === (option.branch ?? "");
        if (!isNew && !isPlanned) return null;
        return (
          <li key={option.index}>
            <TowerPicture spec={option} />
            <span>
              <b>{option.branch ? option.name : "Upgrade"}</b> {isNew && option.description}{" "}
              {isPlanned && <mark>Planned: anyone can pay.</mark>}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
