import type { JSX } from "preact";
import { MAX_SEATS } from "#shared/content/units.ts";
import type { Score } from "#shared/protocol/history.ts";
import { linkTo } from "../../net/address.ts";
import { fetchApi } from "../../net/api.ts";
import { useLoaded } from "../hooks.ts";
import { Icon } from "./art.tsx";

/** One table of high scores, with its replays. `query` is that of `/api/scores`, and `none` stands for an empty table. */
export function ScoreList({ query, none }: { query: string; none: string }): JSX.Element {
  const { value: scores, error } = useLoaded(query, () => fetchApi<Score[]>(`scores?${query}`));
  if (error) return <p class="problem">{error.message}</p>;
  if (scores?.length === 0) return <p>{none}</p>;
  return (
    <ol class="entries tall">
      {scores?.map(({ matchId, names, score, wave, towersBuilt, bots }, i) => (
        <li key={matchId}>
          <span>
            <b>
              {i + 1}. {bots && <Icon name="robot" label="With bots" />} <bdi>{names.join(", ")}</bdi>
            </b>
            <small>
              {score} points · wave {wave} · {towersBuilt} {towersBuilt === 1 ? "tower" : "towers"}
            </small>
          </span>
          <a class="button" href={linkTo({ page: "replay", id: matchId })} target="_blank">
            Replay
          </a>
        </li>
      ))}
    </ol>
  );
}

export function TeamSize({
  label,
  size,
  choose,
}: {
  label: string;
  size: number;
  choose(size: number): void;
}): JSX.Element {
  return (
    <label class="field">
      {label}
      <select value={size} onChange={(event) => choose(Number(event.currentTarget.value))}>
        {Array.from({ length: MAX_SEATS }, (_, i) => (
          <option key={i} value={i + 1}>
            {i === 0 ? "One player" : `Teams of ${i + 1}`}
          </option>
        ))}
      </select>
    </label>
  );
}
