import "./daily.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Daily } from "#shared/protocol/daily.ts";
import { go } from "../../net/address.ts";
import { fetchApi, fetchPack } from "../../net/api.ts";
import { useLoaded } from "../hooks.ts";
import { Backdrop } from "../parts/backdrop.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { MapPicture } from "../parts/map-picture.tsx";
import { Loading, NotLoaded } from "../parts/notice.tsx";
import { ScoreList, TeamSize } from "../parts/score-list.tsx";
import { useAction } from "../parts/use-action.tsx";
import { hostRoom } from "../room/hosting.ts";
import { TwistList } from "../twists/twist-list.tsx";
import { CopyResult } from "./copy-result.tsx";
import { dailyResults } from "./results.ts";

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const dayFormat = new Intl.DateTimeFormat(undefined, {
  weekday: "short",
  month: "short",
  day: "numeric",
  timeZone: "UTC",
});

interface Day {
  daily: Daily;
  /** The day's variant. */
  pack: Pack;
}

/** With no date, the server says which day it is. */
async function fetchDay(date = ""): Promise<Day> {
  const daily = await fetchApi<Daily>(`daily?date=${date}`);
  return { daily, pack: await fetchPack(daily.pack, "", `daily=${daily.date}`) };
}

async function fetchDays(): Promise<{ today: Day; yesterday: Day }> {
  const today = await fetchDay();
  const before = new Date(Date.parse(today.daily.date) - DAY).toISOString().slice(0, 10);
  return { today, yesterday: await fetchDay(before) };
}

export function DailyPage(): JSX.Element {
  const now = useMinute();
  const [players, setPlayers] = useState(1);
  const { value: days, error, retry } = useLoaded(String(Math.floor(now / DAY)), fetchDays);
  const goHome = (): void => go({ page: "home" });
  if (error) {
    return (
      <NotLoaded title="The daily challenge did not load" text={error.message} onRetry={retry}>
        <button onClick={goHome}>Back to the start</button>
      </NotLoaded>
    );
  }
  if (!days) return <Loading text="Loading the daily challenge…" />;
  const { today, yesterday } = days;
  const table = ({ daily: { pack, map, mode, date } }: Day): string =>
    String(new URLSearchParams({ pack, map, mode, daily: date, players: String(players) }));
  return (
    <main class="screen daily">
      <Backdrop map={today.pack.maps[today.daily.map]} seed={today.daily.seed} />
      <section class="panel daily-today" aria-label="Today">
        <header>
          <IconButton icon="back" label="Back to the start" onClick={goHome} />
          <h1>Daily challenge</h1>
          <p class="blurb">
            {dayFormat.format(new Date(today.daily.date))} · the next in {timeLeft(now)}
          </p>
        </header>
        <Ground day={today} />
        <Start />
        <OwnResult date={today.daily.date} />
      </section>
      <section class="panel daily-scores" aria-label="Today's best">
        <TeamSize label="Today's best" size={players} choose={setPlayers} />
        <ScoreList query={table(today)} none="No one has set a score yet. Be the first." />
      </section>
      <section class="panel daily-yesterday" aria-label="Yesterday">
        <h2>Yesterday: {yesterday.pack.maps[yesterday.daily.map]!.name}</h2>
        <TwistList pack={yesterday.pack} brief />
        <ScoreList query={table(yesterday)} none="No team of this size set a score." />
        <OwnResult date={yesterday.daily.date} />
      </section>
    </main>
  );
}

function Ground({ day: { daily, pack } }: { day: Day }): JSX.Element {
  const map = pack.maps[daily.map]!;
  return (
    <>
      <figure>
        <MapPicture map={map} seed={daily.seed} pixels={800} />
        <figcaption>
          <b>{map.name}</b> {map.waves.length > 0 && `${map.waves.length} waves`}
        </figcaption>
      </figure>
      <TwistList pack={pack} />
    </>
  );
}

function Start(): JSX.Element {
  const { busy, problem, attempt } = useAction();
  const host = (atOnce: boolean): Promise<void> => attempt(() => hostRoom({ daily: true }, atOnce));
  return (
    <>
      <div class="choices">
        <button class="primary large" disabled={busy} onClick={() => host(true)}>
          Play
        </button>
        <button disabled={busy} onClick={() => host(false)}>
          Play with friends
        </button>
      </div>
      {problem}
    </>
  );
}

function OwnResult({ date }: { date: string }): JSX.Element | null {
  const text = dailyResults.value[date]?.text;
  if (!text) return null;
  return (
    <div class="daily-own">
      <p>
        <b>Your best</b>
        {text.slice(text.indexOf("\n"))}
      </p>
      <CopyResult text={text} />
    </div>
  );
}

/** The time, to the minute. */
function useMinute(): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), MINUTE);
    return () => clearInterval(timer);
  }, []);
  return now;
}

function timeLeft(now: number): string {
  const minutes = Math.ceil((DAY - (now % DAY)) / MINUTE);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
