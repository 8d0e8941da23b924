import type { JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { type BossStretch, bossStretches } from "../../view/bosses.ts";
import type { Feed } from "../../view/feed.ts";
import { useSynced } from "../hooks.ts";
import { BuffPicture, CreepPicture, Icon } from "../parts/art.tsx";

/** One slim bar for all the bosses on the board. */
export function BossBars({ feed, pack }: { feed: Feed; pack: Pack }): JSX.Element | null {
  const stretches = useSynced(feed, (state) => bossStretches(pack, state));
  if (stretches.length === 0) return null;
  return (
    <div class="boss-bar" role="group" aria-label="Bosses">
      {stretches.map((stretch) => (
        <Stretch key={stretch.key} pack={pack} stretch={stretch} />
      ))}
    </div>
  );
}

function Stretch({ pack, stretch }: { pack: Pack; stretch: BossStretch }): JSX.Element {
  const { kind, name, count, health, barrier, phases, buffs } = stretch;
  return (
    <div class="boss">
      <CreepPicture spec={tablesOf(pack).creeps.get(kind)!} />
      <b>
        <span class="name">{name}</span>
        {count > 1 && <span>×{count}</span>}
        {barrier > 0 && <Icon name="barrier" />}
        {buffs.map((buff) => (
          <BuffPicture key={buff} buff={pack.buffs[buff]!} />
        ))}
      </b>
      <progress value={health} aria-label={`Health of ${name}`} />
      {barrier > 0 && <progress class="barrier" value={barrier} aria-label={`Barrier of ${name}`} />}
      {phases.map((share) => (
        <i key={share} class="phase" style={{ marginLeft: `${share * 100}%` }} />
      ))}
    </div>
  );
}
