import "./cards.css";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { fetchPack } from "../../../net/api.ts";
import { playedBeforeCards, seenCards } from "../../../seen.ts";
import { useLoaded, useSynced } from "../../hooks.ts";
import type { MatchProps } from "../props.ts";
import { NewCard } from "./new-card.tsx";
import { keyOf, knownFrom, type Newcomer, newcomersIn } from "./newcomers.ts";

/** Any more wait for a later wave. */
const CARDS_A_WAVE = 4;

/** A card for each tower and creep that this browser meets for the first time, one after another. */
export function Cards(props: MatchProps): JSX.Element | null {
  const { link, pack } = props;
  const { value: isReady } = useLoaded(pack.id, () => countWhatIsKnown(pack));
  const shown = useRef<{ now?: Newcomer; wave: number; count: number }>({ wave: 0, count: 0 }).current;
  const { wave, next } = useSynced(link.feed, ({ wave, creeps, upcoming, towers }) => {
    const kinds = (all: { values(): Iterable<{ kind: string }> }): string[] =>
      Array.from(all.values(), ({ kind }) => kind);
    const onShow = { creeps: kinds(creeps), nextWave: [...upcoming.keys()], towers: kinds(towers) };
    return { wave, next: newcomersIn(pack, onShow, seenCards.value)[0] };
  });
  if (!isReady) return null;
  if (wave !== shown.wave) Object.assign(shown, { wave, count: 0 });
  // A card stays until it is done with, even if its creep is not on the road any more.
  if (shown.now && seenCards.value.includes(keyOf(pack, shown.now))) shown.now = undefined;
  if (!shown.now && next && shown.count < CARDS_A_WAVE) Object.assign(shown, { now: next, count: shown.count + 1 });
  if (!shown.now) return null;
  const key = keyOf(pack, shown.now);
  return <NewCard key={key} {...props} {...shown.now} onDone={() => (seenCards.value = [...seenCards.value, key])} />;
}

/** Counts as seen what a player met before there were cards. A variant has only one of the maps that they played. */
async function countWhatIsKnown(pack: Pack): Promise<true> {
  const played = Object.entries(playedBeforeCards.peek());
  const others = played.filter(([key]) => !key.startsWith(`${pack.id}/`));
  if (others.length === played.length) return true;
  const known = knownFrom(pack.variant ? await fetchPack(pack.id) : pack, playedBeforeCards.peek());
  seenCards.value = [...new Set([...seenCards.peek(), ...known])];
  playedBeforeCards.value = Object.fromEntries(others);
  return true;
}
