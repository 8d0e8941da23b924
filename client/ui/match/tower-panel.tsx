import type { ToJSON } from "@colyseus/schema";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { towerFigures, towerTraits } from "#shared/content/describe.ts";
import { findSpec } from "#shared/content/tables.ts";
import { toHundredths, wholeCoins } from "#shared/content/units.ts";
import { type Targeting, TARGETINGS } from "#shared/content/words.ts";
import type { TowerState } from "#shared/protocol/state.ts";
import { refundOf } from "#shared/sim/orders/building.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, TowerPicture } from "../parts/art.tsx";
import { Figures, Price, Traits } from "../parts/details.tsx";
import { Hotkey } from "../parts/hotkey.tsx";
import type { MatchProps } from "./props.ts";

interface TowerPanelProps extends MatchProps {
  tower: ToJSON<TowerState>;
  children: ComponentChildren;
}

export function TowerPanel({ link, pack, controls, tower, children }: TowerPanelProps): JSX.Element {
  const { wave, gold, owner, mine } = useSynced(link.feed, (state) => {
    const { name = "", colour = 0, left = true } = state.players.get(tower.owner) ?? {};
    return {
      wave: state.wave,
      gold: link.me?.[1].gold,
      owner: { name, colour },
      mine: left || link.me?.[0] === tower.owner,
    };
  });
  const [weighed, setWeighed] = useState<number>();
  const spec = findSpec(controls.tables, tower);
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
        <Traits traits={towerTraits(pack, isChoice && next ? next : spec, tower.rank)} />
        {children}
      </div>
      {seated && (
        <div class="actions">
          {spec.next.map((option, i) => (
            <button
              key={option.index}
              class={`primary ${isChoice ? "branch" : ""} ${gold < wholeCoins(option.cost) ? "dear" : ""}`}
              disabled={isChoice && !mine}
              onPointerEnter={() => setWeighed(i)}
              onPointerLeave={() => setWeighed(undefined)}
              onFocus={() => setWeighed(i)}
              onClick={() => controls.upgrade(i)}
            >
              {i < 2 && <Hotkey action={i === 0 ? "upgrade" : "branch"} />}
              {isChoice && <TowerPicture spec={option} />}
              <span>
                {isChoice ? option.name : "Upgrade"} <Price pack={pack} coins={wholeCoins(option.cost)} />
                {isChoice && <small>{option.description}</small>}
              </span>
            </button>
          ))}
          {spec.next.length === 0 && <button disabled>Max level</button>}
          {spec.weapon && (
            <select
              aria-label="Targeting"
              disabled={!mine}
              value={tower.targeting}
              onChange={(event) => controls.retarget(event.currentTarget.value as Targeting)}
            >
              {TARGETINGS.map((mode) => (
                <option key={mode} value={mode}>
                  Aim: {mode}
                </option>
              ))}
            </select>
          )}
          <button class="sell" disabled={!mine} onClick={() => controls.sell()}>
            <Hotkey action="sell" />
            Sell <Price pack={pack} coins={wholeCoins(refundOf(toHundredths(tower.spent), wave))} />
          </button>
        </div>
      )}
    </>
  );
}
