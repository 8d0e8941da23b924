import "./stage-outcome.css";
import type { JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import { hasHostsTwists, MAX_STARS } from "#shared/content/stars.ts";
import { campaignOf } from "../../progress.ts";
import { campaignIn, describeNeeds } from "../../progress/campaign.ts";
import type { Earnings } from "../../progress/earnings.ts";
import { LOOKS, looksOpened } from "../../progress/looks.ts";
import { Icon } from "../parts/art.tsx";
import { describeStar } from "./wording.ts";

const NEXT_STARS = ["the first star", "a second star", "the third star"];

interface StageOutcomeProps {
  /** As it was played, and as the server offers it. */
  pack: Pack;
  offered: Pack;
  /** What this player had earned before the match. */
  before: Earnings;
  isWon: boolean;
  /** A look that has just opened was pressed. */
  onLook(): void;
}

/** What a match on a stage has earned and opened for a player, and what is left to earn there. */
export function StageOutcome({ pack, offered, before, isWon, onLook }: StageOutcomeProps): JSX.Element | null {
  const [then, now] = [campaignIn(offered, before), campaignOf(offered)];
  const stage = now.stages.find(({ id }) => id === pack.variant!.stage);
  if (!stage) return null;
  if (hasHostsTwists(pack)) return <p class="blurb">With twists that the host has added, a stage earns no stars.</p>;

  const { row, number, stars, badge } = stage;
  const [was, following] = [then.stages[number - 1]!, now.stages[number]];
  const opened = now.stages.filter((each, i) => each !== stage && each.isOpen && !then.stages[i]!.isOpen);
  const gained = now.stars - then.stars;
  const lives = row.modeChanges?.lives ?? offered.modes[row.mode]!.lives;
  const isComplete = (campaign: typeof now): boolean => campaign.stages.every((each) => each.stars > 0);
  return (
    <section class="stage-outcome" aria-label="Campaign">
      {isWon && row.ending && (
        <blockquote>
          <bdi>{row.ending}</bdi>
        </blockquote>
      )}
      <p>
        <b>
          <Icon name="star" /> {now.stars} of {now.allStars}
          {gained > 0 && ` (+${gained})`}
        </b>{" "}
        {stars === MAX_STARS
          ? "You have every star of this stage."
          : `${describeStar(stars + 1, lives)} for ${NEXT_STARS[stars]}.`}{" "}
        {stars > 0 && following?.isOpen === false && `${following.row.name} is still shut. ${describeNeeds(following)}`}
      </p>
      <ul aria-label="Just opened">
        {isComplete(now) && !isComplete(then) && (
          <li>
            <Icon name="trophy" /> You have won every stage!
          </li>
        )}
        {badge && !was.badge && (
          <li>
            <Icon name="crown" /> Challenge won: {row.challenge?.name}
          </li>
        )}
        {opened.map((each) => (
          <li key={each.id}>
            <Icon name="flag" /> New stage: {each.row.name}
          </li>
        ))}
        {looksOpened(then.stars, now.stars).map((look) => (
          <li key={look}>
            <button onClick={onLook}>
              <Icon name="hero" /> New look: {LOOKS[look].name}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
