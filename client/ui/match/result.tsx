import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { hasHostsTwists, starsFor } from "#shared/content/stars.ts";
import type { Setup } from "#shared/protocol/messages.ts";
import { describeLimit } from "#shared/sim/budget.ts";
import { FALLEN, LAUREL } from "../../art/logo.ts";
import { play } from "../../audio/index.ts";
import { send } from "../../input/send.ts";
import { linkTo } from "../../net/address.ts";
import { fetchPack } from "../../net/api.ts";
import { tryForAWhile } from "../../net/retrying.ts";
import { earnings, noteResult } from "../../progress.ts";
import { Scores } from "../books.ts";
import { Wardrobe, WorldMapDialog } from "../campaign/dialogs.ts";
import { StageOutcome } from "../campaign/stage-outcome.tsx";
import { CopyDailyResult } from "../daily/copy-result.tsx";
import { useLoaded, useSynced } from "../hooks.ts";
import { Crest, Icon } from "../parts/art.tsx";
import { Stars } from "../parts/stars.tsx";
import { LeaveButton } from "../room/party.tsx";
import { StoryOfMatch } from "../story/story.tsx";
import type { MatchProps } from "./props.ts";
import { WhatNext } from "./what-next.tsx";

const HEADLINES: Record<string, string> = { won: "Victory!", lost: "Defeat", ended: "Match ended" };

export function Result({ link, pack, controls }: MatchProps): JSX.Element {
  const { phase, limit, matchId, ranked, tooLate, totals, isHost } = useSynced(link.feed, (state) => ({
    phase: state.phase,
    limit: state.limit,
    matchId: state.matchId,
    ranked: state.ranked,
    tooLate: state.tooLate,
    totals: [
      ["trophy", "Score", state.score],
      ["skull", "Wave", state.wave],
      ["tower", "Towers built", state.towersBuilt],
    ] as const,
    isHost: link.me?.[1].host,
  }));
  const stars = starsFor(link.feed.state, pack);
  const { stage, challenge } = pack.variant ?? {};
  const [before] = useState(() => earnings.peek());
  const { value: offered = pack.variant ? undefined : pack } = useLoaded(pack.id, async (signal) =>
    pack.variant ? tryForAWhile(() => fetchPack(pack.id), signal) : pack,
  );
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (link.me) noteResult(link.feed.state, pack);
    if (phase !== "ended") play(phase === "won" ? "victory" : "defeat");
    heading.current!.focus();
  }, []);
  const [open, setOpen] = useState<"scores" | "map" | "wardrobe">();
  const close = (): void => setOpen(undefined);
  const pick = (setup: Setup): Promise<unknown> =>
    send(link, "rematch", { stage: setup.stage, challenge: setup.challenge });
  return (
    <div class="veil">
      <section class={`panel result ${phase}`} aria-label="Result">
        <header>
          {phase !== "ended" && <Crest drawing={phase === "won" ? LAUREL : FALLEN} />}
          <h1 ref={heading} tabIndex={-1}>
            {HEADLINES[phase]}
          </h1>
          {phase === "won" && !challenge && !hasHostsTwists(pack) && <Stars count={stars} />}
          {challenge && stars > 0 && (
            <span class="stars">
              <Icon name="crown" label="Challenge won" />
            </span>
          )}
          <dl class="totals">
            {totals.map(([icon, name, value]) => (
              <div key={name}>
                <dt>
                  <Icon name={icon} /> {name}
                </dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
        </header>
        {/* Ahead of the story, so that keys and a gamepad come to it first. */}
        <footer>
          {isHost ? <WhatNext link={link} offered={offered} /> : <p class="blurb">The host chooses what comes next.</p>}
          <div class="choices">
            {stage && offered?.stages[stage] && <button onClick={() => setOpen("map")}>World map</button>}
            {/* In a tab of its own, so that this one stays in the room. */}
            <a class="button" href={linkTo({ page: "replay", id: matchId })} target="_blank">
              Watch replay
            </a>
            {pack.variant?.daily && <CopyDailyResult link={link} pack={pack} />}
            <button onClick={() => setOpen("scores")}>High scores</button>
            <LeaveButton link={link} />
          </div>
        </footer>
        <div class="scrolls">
          {stage && offered && link.me && (
            <StageOutcome
              pack={pack}
              offered={offered}
              before={before}
              isWon={phase === "won"}
              onLook={() => setOpen("wardrobe")}
            />
          )}
          {limit && <p class="problem">{describeLimit(limit)}</p>}
          {!ranked && !limit && (
            <p class="blurb">
              {tooLate
                ? "A newcomer joined in during the last wave, so this match counts for neither high scores nor stars."
                : `This match was retried, so it does not count for high scores, and earns ${challenge ? "no crown" : "one star at most"}.`}
            </p>
          )}
          <StoryOfMatch feed={link.feed} pack={pack} teller={link} eyes={link.me?.[0] ?? controls.following.key} />
        </div>
      </section>
      {open === "scores" && <Scores link={link} pack={pack} onClose={close} />}
      {/* Over the result, so that a team stays together, and the host's pick is their next match. */}
      {open === "map" && <WorldMapDialog pack={offered!} onPick={isHost ? pick : undefined} onClose={close} />}
      {open === "wardrobe" && <Wardrobe pack={offered!} onClose={close} />}
    </div>
  );
}
