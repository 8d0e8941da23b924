import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { revealersOf } from "#shared/content/describe-combinations.ts";
import { countersOf, edgeOf } from "#shared/content/matchups.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { type CreepSpec, tablesOf, type TowerSpec } from "#shared/content/tables.ts";
import { CreepPicture, TowerPicture } from "../../parts/art.tsx";
import { DismissButton } from "../dismiss-button.tsx";
import type { MatchProps } from "../props.ts";
import type { Newcomer } from "./newcomers.ts";
import { useBerth } from "./use-berth.ts";

/** Milliseconds for which it is on show before it goes by itself, so that it never needs a press. */
const SHOWN_FOR = { whole: 10_000, folded: 20_000 };
const MOST_NAMED = 2;
/** A tower is best against a creep only if it does so many times better against it than against a plain one. */
const CLEAR_EDGE = 1.2;

interface Content {
  name: string;
  description: string;
  picture: JSX.Element;
  /** What counters a creep or what a tower is best against, under a title. */
  title: string;
  others: { name: string; picture: JSX.Element }[];
}

/** It lets presses through to the board. Where the road leaves it no room it is a picture, which a press opens. */
export function NewCard(props: MatchProps & Newcomer & { onDone(): void }): JSX.Element {
  const { link, pack, controls, what, id, onDone } = props;
  const { name, description, picture, title, others } = useMemo(
    () => (what === "tower" ? aboutTower(pack, id, link.feed.state.map) : aboutCreep(pack, id)),
    [],
  );
  const card = useRef<HTMLElement>(null);
  const [isOpened, setIsOpened] = useState(false);
  const berth = useBerth(controls, card, isOpened);
  useTimeOnShow(!!berth && !controls.open.value, SHOWN_FOR[berth?.isFolded ? "folded" : "whole"], onDone);
  const style = berth && { left: `${berth.x}px`, top: `${berth.y}px` };
  return (
    <>
      <aside
        ref={card}
        class={`new-card ${what} ${berth && !berth.isFolded ? "" : "waiting"}`}
        style={style}
        aria-label={`New ${what}`}
        aria-live="polite"
      >
        <header>
          {picture}
          <h2>
            <small>New {what}</small>
            {name}
          </h2>
        </header>
        <p>{description}</p>
        {others.length > 0 && (
          <p class="new-card-others">
            <b>{title}</b>
            {others.map((other) => (
              <span key={other.name}>
                {other.picture} {other.name}
              </span>
            ))}
          </p>
        )}
        <DismissButton label="Dismiss the card" onClick={onDone} />
      </aside>
      {berth?.isFolded && (
        <button
          class={`new-card folded ${what}`}
          style={style}
          aria-label={`New: ${name}`}
          onClick={() => setIsOpened(true)}
        >
          {what === "tower" ? (
            <TowerPicture spec={controls.tables.towers.get(id)!} />
          ) : (
            <CreepPicture spec={controls.tables.creeps.get(id)!} />
          )}
          <small>New</small>
        </button>
      )}
    </>
  );
}

/** Calls `onOver` once it has been on show for so many milliseconds in all. Another `length` starts afresh. */
function useTimeOnShow(isOnShow: boolean, length: number, onOver: () => void): void {
  const left = useMemo(() => ({ time: length }), [length]);
  useEffect(() => {
    if (!isOnShow) return undefined;
    const [since, timer] = [performance.now(), setTimeout(onOver, left.time)];
    return () => {
      clearTimeout(timer);
      left.time -= performance.now() - since;
    };
  }, [isOnShow, left]);
}

const ofTower = (spec: TowerSpec): Content["others"][0] => ({ name: spec.name, picture: <TowerPicture spec={spec} /> });
const ofCreep = (spec: CreepSpec): Content["others"][0] => ({ name: spec.name, picture: <CreepPicture spec={spec} /> });

function aboutTower(pack: Pack, id: string, map: string): Content {
  const { towers, creepSpecs } = tablesOf(pack);
  const spec = towers.get(id)!;
  const groups = pack.maps[map]!.waves.flat();
  const coming = creepSpecs.filter(({ kind }) => groups.length === 0 || groups.some(({ creep }) => creep === kind));
  const prey = coming.filter((creep) => countersOf(pack, creep)[0] === spec && edgeOf(pack, spec, creep) >= CLEAR_EDGE);
  return {
    ...ofTower(spec),
    description: spec.description,
    title: "Best against",
    others: prey.slice(0, MOST_NAMED).map(ofCreep),
  };
}

function aboutCreep(pack: Pack, id: string): Content {
  const { towers, creeps } = tablesOf(pack);
  const spec = creeps.get(id)!;
  const revealers = spec.hidden ? revealersOf(pack).towers.map((kind) => towers.get(kind)!) : [];
  const answers = revealers.length > 0 ? revealers : countersOf(pack, spec);
  return {
    ...ofCreep(spec),
    description: spec.description,
    title: revealers.length > 0 ? "Revealed by" : "Countered by",
    // Of a handful of towers, the second best is no counter.
    others: answers.slice(0, towers.size > 4 ? MOST_NAMED : 1).map(ofTower),
  };
}
