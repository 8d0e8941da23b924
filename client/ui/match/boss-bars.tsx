import type { JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import { type CreepSpec, tablesOf } from "#shared/content/tables.ts";
import { FULL_HEALTH } from "#shared/protocol/state.ts";
import type { Feed } from "../../view/feed.ts";
import { useSynced } from "../hooks.ts";
import { BuffPicture, CreepPicture, Icon } from "../parts/art.tsx";

const MAX_BARS = 3;
const MAX_BUFFS = 3;

/** Each boss's health, with a notch where each of its next phases begins, and its barrier. */
export function BossBars({ feed, pack }: { feed: Feed; pack: Pack }): JSX.Element {
  const { creeps } = tablesOf(pack);
  const bosses = useSynced(feed, (state) => {
    const found: { id: string; kind: string; health: number; barrier: number; buffs: string }[] = [];
    state.creeps.forEach(
      ({ kind, health, barrier = 0, buffs }, id) =>
        creeps.get(kind)!.size === "boss" && found.push({ id, kind, health, barrier, buffs }),
    );
    return found.slice(0, MAX_BARS);
  });
  return (
    <>
      {bosses.map(({ id, kind, health, barrier, buffs }) => {
        const spec = creeps.get(kind)!;
        return (
          <div key={id} class="boss-bar">
            <CreepPicture spec={spec} />
            <progress max={FULL_HEALTH} value={health} aria-label={`${spec.name}'s health`} />
            {barrier > 0 && (
              <progress class="barrier" max={FULL_HEALTH} value={barrier} aria-label={`${spec.name}'s barrier`} />
            )}
            {phasesAhead(pack, spec).map((share) => (
              <i key={share} style={{ marginLeft: `${share * 100}%` }} />
            ))}
            <b>
              {spec.name} {barrier > 0 && <Icon name="barrier" />}
              {buffs
                .split(" ", MAX_BUFFS)
                .filter(Boolean)
                .map((buff) => (
                  <BuffPicture key={buff} buff={pack.buffs[buff]!} />
                ))}
            </b>
          </div>
        );
      })}
    </>
  );
}

/** The shares of its health at which they begin. */
function phasesAhead(pack: Pack, spec: CreepSpec): number[] {
  const shares: number[] = [];
  for (let next = spec.becomes; next && next.below < (shares.at(-1) ?? 1); next = pack.creeps[next.creep]!.becomes)
    shares.push(next.below);
  return shares;
}
