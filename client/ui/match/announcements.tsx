import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { FULL_HEALTH } from "#shared/protocol/state.ts";
import { lastWave } from "#shared/sim/match.ts";
import type { Feed } from "../../view/feed.ts";
import { useSynced } from "../hooks.ts";
import { CreepPicture } from "../parts/art.tsx";

const OUTCOMES: Record<string, string> = { won: "Victory.", lost: "Defeat.", ended: "The match has ended." };

/** Announces waves, leaks and the result: with a banner, a red edge, and in words for a screen reader. */
export function Announcements({ feed, pack }: { feed: Feed; pack: Pack }): JSX.Element {
  const { wave, lives, phase } = useSynced(feed, (state) => ({
    wave: state.wave,
    lives: state.lives,
    phase: state.phase,
  }));
  const first = useRef({ wave, lives }).current;
  const isLast = wave === lastWave({ map: pack.maps[feed.state.map]!, mode: pack.modes[feed.state.mode]! });
  const title = wave > first.wave ? (isLast ? "The last wave!" : `Wave ${wave}`) : "";
  return (
    <div class="announcements">
      {title && (
        <b key={wave} class="wave-banner" aria-hidden>
          {title}
        </b>
      )}
      {lives < first.lives && <div key={`leak ${lives}`} class="leak-flash" />}
      <p class="unseen" role="status">
        {title}
      </p>
      <p class="unseen" role="status">
        {lives < first.lives && `A creep got through. ${lives} lives left.`}
      </p>
      <p class="unseen" role="alert">
        {OUTCOMES[phase]}
      </p>
    </div>
  );
}

export function BossBars({ feed, pack }: { feed: Feed; pack: Pack }): JSX.Element {
  const { creeps } = tablesOf(pack);
  const bosses = useSynced(feed, (state) => {
    const found: { id: string; kind: string; health: number }[] = [];
    state.creeps.forEach(
      ({ kind, health }, id) => creeps.get(kind)!.size === "boss" && found.push({ id, kind, health }),
    );
    return found.slice(0, 3);
  });
  return (
    <>
      {bosses.map(({ id, kind, health }) => (
        <div key={id} class="boss-bar">
          <CreepPicture spec={creeps.get(kind)!} />
          <b>{creeps.get(kind)!.name}</b>
          <progress max={FULL_HEALTH} value={health} aria-label={`${creeps.get(kind)!.name}'s health`} />
        </div>
      ))}
    </>
  );
}
