import type { JSX } from "preact";
import { UNGRADED } from "#shared/content/amounts.ts";
import { describeBuff } from "#shared/content/describe-abilities.ts";
import { figure, sentence } from "#shared/content/describe-numbers.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { FULL_HEALTH } from "#shared/protocol/state.ts";
import { useSynced } from "../hooks.ts";
import { BuffPicture } from "../parts/art.tsx";
import { CreepDetails } from "../parts/details.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import type { MatchProps } from "./props.ts";
import { TowerPanel } from "./tower-panel.tsx";

/** The panel of the selected tower or creep. It opens on the side of the window away from it. */
export function Inspector(props: MatchProps): JSX.Element | null {
  const { link, pack, controls } = props;
  const selection = controls.selection.value;
  const { tower, creep } = useSynced(link.feed, (state) => ({
    tower: state.towers.get(selection?.tower ?? "")?.toJSON(),
    creep: state.creeps.get(selection?.creep ?? "")?.toJSON(),
  }));
  const subject = tower ?? creep;
  if (!selection || !subject) return null;

  const { x, y } = selection.pixel;
  const side = `${x > innerWidth * 0.6 ? "left" : "right"} ${y > innerHeight * 0.42 ? "top" : "bottom"}`;
  const buffs = <Buffs pack={pack} ids={subject.buffs} />;
  return (
    <section class={`panel inspector ${side}`} aria-label={tower ? "Tower" : "Creep"}>
      <IconButton class="close" icon="close" label="Close" onClick={() => controls.cancel()} />
      {tower && (
        <TowerPanel key={selection.tower} {...props} tower={tower}>
          {buffs}
        </TowerPanel>
      )}
      {creep && (
        <div class="details">
          <CreepDetails
            pack={pack}
            spec={controls.tables.creeps.get(creep.kind)!}
            health={`${figure(Math.ceil((creep.maxHp * creep.health) / FULL_HEALTH))} / ${figure(Math.ceil(creep.maxHp))}`}
          />
          {buffs}
        </div>
      )}
    </section>
  );
}

/** Who cast a buff is not synced, so one whose numbers grow is given at its least. */
function Buffs({ pack, ids }: { pack: Pack; ids: string }): JSX.Element {
  return (
    <ul class="traits">
      {ids
        .split(" ")
        .filter(Boolean)
        .map((id) => {
          const least = describeBuff(pack, id, UNGRADED);
          const grows = least !== describeBuff(pack, id, { level: 11, rank: 1 });
          return (
            <li key={id}>
              <BuffPicture buff={pack.buffs[id]!} /> <b>{pack.buffs[id]!.name}</b>{" "}
              {sentence(grows ? `${least}, or more` : least)}
            </li>
          );
        })}
    </ul>
  );
}
