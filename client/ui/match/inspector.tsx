import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { UNGRADED } from "#shared/content/amounts.ts";
import { describeBuff } from "#shared/content/describe-abilities.ts";
import { figure, percent, sentence } from "#shared/content/describe-numbers.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { FULL_HEALTH, type MatchState } from "#shared/protocol/state.ts";
import type { Controls } from "../../input/controls.ts";
import { subjectOf } from "../../input/subject.ts";
import { tablesFor } from "../../view/kits.ts";
import { useSynced } from "../hooks.ts";
import { BuffPicture, Icon } from "../parts/art.tsx";
import { CreepDetails } from "../parts/details.tsx";
import { HeroDetails } from "../parts/hero-details.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import type { MatchProps } from "./props.ts";
import { TowerPanel } from "./tower-panel.tsx";

/** Pixels that the panel keeps from what it is about, and milliseconds between two checks of that. */
const BERTH = 48;
const CHECK_EVERY = 100;

/** The panel of the selected tower, creep or hero. */
export function Inspector(props: MatchProps): JSX.Element | null {
  const { link, pack, controls } = props;
  const selection = controls.selection.value;
  const { tower, creep, hero } = useSynced(link.feed, (state) => ({
    hero: heroAs(state, selection?.fighter),
    tower: state.towers.get(selection?.tower ?? "")?.toJSON(),
    creep: state.creeps.get(selection?.creep ?? "")?.toJSON(),
  }));
  const panel = useRef<HTMLElement>(null);
  const side = useFarSide(controls, panel);
  const subject = tower ?? creep ?? hero;
  if (!selection || !subject) return null;

  const buffs = <Buffs pack={pack} ids={subject.buffs} stacks={subject.stacks} />;
  return (
    <section
      ref={panel}
      class={`panel inspector ${side}`}
      aria-label={tower ? "Tower" : creep ? "Creep" : "Team-mate's hero"}
    >
      <IconButton class="close" icon="close" label="Close" onClick={() => controls.cancel()} />
      {tower && <TowerPanel key={selection.tower} {...props} id={selection.tower!} tower={tower} />}
      {hero && (
        <div class="details">
          <HeroDetails
            pack={pack}
            spec={tablesFor(pack, link.feed.state, hero.owner).heroes.get(hero.kind)!}
            rank={hero.rank}
          />
          {buffs}
        </div>
      )}
      {creep && (
        <div class="details">
          <CreepDetails
            pack={pack}
            spec={controls.tables.creeps.get(creep.kind)!}
            health={`${figure(Math.ceil((creep.maxHp * creep.health) / FULL_HEALTH))} / ${figure(Math.ceil(creep.maxHp))}`}
          />
          {!!creep.barrier && (
            <p>
              <Icon name="barrier" /> {percent(creep.barrier / FULL_HEALTH)} of its barrier is left.
            </p>
          )}
          {buffs}
        </div>
      )}
    </section>
  );
}

/** Where the panel floats over the field, it crosses to the other side whenever its subject comes near. */
function useFarSide(controls: Controls, panel: RefObject<HTMLElement | null>): "left" | "right" {
  const [side, setSide] = useState<"left" | "right">("right");
  const selection = controls.selection.value;
  useLayoutEffect(() => {
    if (!selection) return setSide("right");
    function check(): void {
      const { camera, view } = controls.board?.showing ?? {};
      const subject = view && subjectOf(controls, view);
      if (!camera || !subject || !panel.current) return;
      const [{ x }, { left, right }] = [camera.toWindow(subject.at), panel.current.getBoundingClientRect()];
      const berth = BERTH * Math.max(1, camera.scale);
      if (x > left - berth && x < right + berth) setSide(x > innerWidth / 2 ? "left" : "right");
    }
    check();
    const timer = setInterval(check, CHECK_EVERY);
    return () => clearInterval(timer);
  }, [selection]);
  return side;
}

function heroAs(
  { fighters, heroes }: MatchState,
  key = "",
): { owner: string; kind: string; rank: number; buffs: string; stacks?: string } | undefined {
  const { owner = "", buffs = "" } = fighters.get(key) ?? {};
  const hero = heroes.get(owner);
  return hero && { owner, kind: hero.kind, rank: hero.rank, buffs };
}

/** Who cast a buff is not synced, so one whose numbers grow is given at its least. */
function Buffs({ pack, ids, stacks = "" }: { pack: Pack; ids: string; stacks?: string }): JSX.Element {
  return (
    <ul class="traits">
      {ids
        .split(" ")
        .filter(Boolean)
        .map((id, i) => {
          const piled = Number(stacks.split(" ")[i]);
          const least = describeBuff(pack, id, UNGRADED);
          const grows = least !== describeBuff(pack, id, { level: 11, rank: 1 });
          return (
            <li key={i}>
              <BuffPicture buff={pack.buffs[id]!} />{" "}
              <b>
                {pack.buffs[id]!.name}
                {piled > 1 && ` × ${piled}`}
              </b>{" "}
              {sentence(grows ? `${least}, or more` : least)}
            </li>
          );
        })}
    </ul>
  );
}
