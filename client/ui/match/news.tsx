import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { figure } from "#shared/content/describe-numbers.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { COIN } from "#shared/content/units.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import type { GameEvent } from "#shared/sim/events.ts";
import { landChanges } from "../../forecast.ts";
import type { Feed } from "../../view/feed.ts";
import { useHappenings, useSynced } from "../hooks.ts";
import { LAND_WORDS } from "./land-words.ts";

/** Milliseconds. */
const SHOWN_FOR = 8000;

/** A line for a while about what has just happened: a wave's message, warning or reward, a stalled wave, a boss's next phase. */
export function News({ feed, pack }: { feed: Feed; pack: Pack }): JSX.Element {
  const [news, setNews] = useState<{ text: string; isWarning?: boolean }>();
  const [combination, setCombination] = useState("");
  const wave = useSynced(feed, (state) => state.wave);
  const firstWave = useRef(wave).current;

  useEffect(() => {
    const { message = "" } = pack.maps[feed.state.map]!.notes.find((note) => note.wave === wave) ?? {};
    const warnings = landChanges(pack, feed.state, wave + 1).flatMap((change) => LAND_WORDS[change].next ?? []);
    const text = [message, ...warnings].join(" ").trim();
    if (text && wave > firstWave) setNews({ text, isWarning: warnings.length > 0 });
    // "Next wave" would now be untrue.
    else if (news?.isWarning) setNews(undefined);
  }, [wave]);
  useHappenings(feed, (event) => {
    const text = newsOf(event, feed.state, pack);
    if (text) setNews({ text });
    if (event.type !== "combination") return;
    const makers = new Set([event.maker, event.striker].flatMap((seat) => nameInSeat(feed.state, seat) ?? []));
    const { name } = Object.values(pack.buffs)[event.buff]!.abilities[event.slot]!;
    // Towers set them off all the time. One that took two people is worth a word.
    if (makers.size > 1) setCombination(`${name}, by ${[...makers].join(" and ")}.`);
  });
  useEffect(() => {
    const timer = setTimeout(() => setNews(undefined), SHOWN_FOR);
    return () => clearTimeout(timer);
  }, [news]);

  return (
    <div class="news" role="status">
      {news && <p key={news}>{news.text}</p>}
      <span class="unseen">{combination}</span>
    </div>
  );
}

function newsOf(event: GameEvent, state: MatchState, pack: Pack): string | undefined {
  if (event.type === "cleared")
    return `Wave ${event.wave} is cleared: +${figure(event.reward / COIN)} ${pack.currency}${state.teamSize > 1 ? " each" : ""}.`;
  if (event.type === "overdue") return `Wave ${event.wave} is overdue. Nothing holds its creeps back now.`;
  const phase = event.type === "phase" && pack.creeps[state.creeps.get(String(event.creep))?.kind ?? ""];
  return phase ? `${phase.name}! ${phase.description}` : undefined;
}

function nameInSeat({ players }: MatchState, seat: number): string | undefined {
  return [...players.values()].find((player) => player.seat === seat)?.name;
}
