import type { JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import { findSpec, tablesOf } from "#shared/content/tables.ts";
import type { TowerStory } from "#shared/protocol/story.ts";
import { Emblem, TowerPicture } from "../parts/art.tsx";
import type { Character } from "./cast.ts";
import { short, some } from "./wording.ts";

interface BestTowersProps {
  pack: Pack;
  towers: TowerStory[];
  cast: Character[];
}

/** Each has a bar behind it, for its share of the best one's figure. */
export function BestTowers({ pack, towers, cast }: BestTowersProps): JSX.Element {
  const worth = ({ damage, kills }: TowerStory): number => damage ?? kills;
  return (
    <ol class="best-towers">
      {towers.map((tower, i) => {
        const { seat, level, branch, kills, damage, fate } = tower;
        const spec = findSpec(tablesOf(pack), tower);
        const owner = cast.length > 1 ? cast.find((each) => each.seat === seat) : undefined;
        return (
          <li key={i} style={{ "--share": worth(tower) / Math.max(1, worth(towers[0]!)) }}>
            <TowerPicture spec={spec} />
            <p>
              <b>{spec.name}</b>
              <small>
                {owner && <Emblem colour={owner.colour} />}
                {owner && <bdi>{owner.name}</bdi>}
                {!owner && (branch ? pack.towers[spec.kind]!.name : `Level ${level}`)}
                {fate !== "stands" && <em>{fate}</em>}
              </small>
            </p>
            <p>
              {damage === null ? <b>{some(kills, "kill")}</b> : <b>{short(damage)}</b>}
              {damage !== null && <small>{some(kills, "kill")}</small>}
            </p>
          </li>
        );
      })}
    </ol>
  );
}
