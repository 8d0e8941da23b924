import type { ToJSON } from "@colyseus/schema";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { towerFigures, towerTraits } from "#shared/content/describe.ts";
import { findSpec } from "#shared/content/tables.ts";
import { toHundredths, wholeCoins } from "#shared/content/units.ts";
import { type Targeting, TARGETINGS } from "#shared/content/words.ts";
import type { TowerState } from "#shared/protocol/state.ts";
import { refundOf } from "#shared/sim/orders/building.ts";
import { canAskForGold, planAt } from "../../input/plans.ts";
import { manages, retarget, sell, startRally, upgrade } from "../../input/tower-orders.ts";
import { tablesFor } from "../../view/kits.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, Icon, TowerPicture } from "../parts/art.tsx";
import { Figures, Price, Traits } from "../parts/details.tsx";
import { Hotkey } from "../parts/hotkey.tsx";
import type { MatchProps } from "./props.ts";
import { TowerProgress } from "./tower-progress.tsx";

interface TowerPanelProps extends MatchProps {
  /** Its key in `state.towers`. */
  id: string;
  tower: ToJSON<TowerState>;
  children: ComponentChildren;
}

export function TowerPanel({ link, pack, controls, id, tower, children }: TowerPanelProps): JSX.Element {
  const { wave, gold, owner, mine, plan, canAsk } = useSynced(link.feed, (state) => {
    const { name = "", colour = 0 } = state.players.get(tower.owner) ?? {};
    return {
      wave: state.wave,
      gold: link.me?.[1].gold,
      owner: { name, colour },
      mine: manages(link, tower),
      plan: planAt(link, tower)?.[1].toJSON(),
      canAsk: canAskForGold(link),
    };
  });
  const [weighed, setWeighed] = useState<number>();
  const spec = findSpec(tablesFor(pack, link.feed.state, tower.owner), tower);
  const isChoice = spec.next.some((next) => next.branch);
  const next = isChoice ? spec.next[weighed ?? -1] : spec.next[0];
  const seated = gold !== undefined;

  return (
    <>
      <div class="details">
        <header class="heading">
          <TowerPicture spec={spec} />
          <h2>
            {spec.name}
            <small>
              Level {spec.level}
              {pack.ranks && spec.weapon && ` · Rank ${tower.rank}`}
              {spec.weapon && ` · ${tower.kills} ${tower.kills === 1 ? "kill" : "kills"}`}
            </small>
            <small>
              <Emblem colour={owner.colour} /> <bdi>{owner.name}</bdi>
            </small>
          </h2>
        </header>
        <Figures now={towerFigures(spec)} next={next && towerFigures(next)} />
        <TowerProgress feed={link.feed} id={id} spec={spec} counts={tower.counts} />
        <Traits traits={towerTraits(pack, isChoice && next ? next : spec, tower.rank)} />
        {children}
      </div>
      {seated && (
        <div class="actions">
          {spec.next.map((option, i) => (
            <button
              key={option.index}
              class={`primary ${isChoice ? "branch" : ""} ${gold < wholeCoins(option.cost) ? "dear" : ""}`}
              disabled={isChoice && !mine && plan?.branch !== option.branch}
              onPointerEnter={() => setWeighed(i)}
              onPointerLeave={() => setWeighed(undefined)}
              onFocus={() => setWeighed(i)}
              onClick={() => upgrade(controls, i)}
            >
              {i < 2 && <Hotkey action={i === 0 ? "upgrade" : "branch"} />}
              {isChoice && <TowerPicture spec={option} />}
              <span>
                {isChoice ? option.name : "Upgrade"} <Price pack={pack} coins={wholeCoins(option.cost)} />
                {(isChoice || option.description !== pack.towers[spec.kind]!.description) && (
                  <small>{option.description}</small>
                )}
                {plan?.branch === (option.branch ?? "") ? (
                  <small>
                    <Icon name="plan" /> Planned: anyone can pay
                  </small>
                ) : (
                  canAsk &&
                  gold < wholeCoins(option.cost) &&
                  (mine || !isChoice) && <small>Ask a team-mate to pay</small>
                )}
              </span>
            </button>
          ))}
          {spec.next.length === 0 && <button disabled>Max level</button>}
          {tower.rally && (
            <button disabled={!mine} onClick={() => startRally(controls)}>
              <Hotkey action="rally" />
              <Icon name="rally" /> Rally
            </button>
          )}
          {spec.weapon && !tower.rally && (
            <select
              aria-label="Targeting"
              disabled={!mine}
              value={tower.targeting}
              onChange={(event) => retarget(controls, event.currentTarget.value as Targeting)}
            >
              {TARGETINGS.map((mode) => (
                <option key={mode} value={mode}>
                  Aim: {mode}
                </option>
              ))}
            </select>
          )}
          <button class="sell" disabled={!mine} onClick={() => sell(controls)}>
            <Hotkey action="sell" />
            Sell <Price pack={pack} coins={wholeCoins(refundOf(toHundredths(tower.spent), wave))} />
          </button>
        </div>
      )}
    </>
  );
}
