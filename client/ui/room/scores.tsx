import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import type { Score, ScoreSort, ScoreTable } from "#shared/protocol/history.ts";
import { linkTo } from "../../net/address.ts";
import { fetchApi } from "../../net/api.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { useLoaded } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import { Choices } from "../parts/choices.tsx";
import { Dialog } from "../parts/dialog.tsx";

const SORTS: { id: ScoreSort; name: string }[] = [
  { id: "score", name: "Score" },
  { id: "wave", name: "Wave" },
  { id: "towersBuilt", name: "Towers built" },
];

const day = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

/** The best matches on the room's map and mode, by team size: as the game plays now, or as it once did. */
export function Scores({ link, pack, onClose }: { link: RoomLink; pack: Pack; onClose(): void }): JSX.Element {
  const { map, mode, players: team } = link.feed.state;
  const [players, setPlayers] = useState(String(Math.max(1, team.size)));
  const [table, setTable] = useState("");
  const [sort, setSort] = useState<ScoreSort>("score");
  const played = String(new URLSearchParams({ pack: pack.id, map, mode }));
  const { value: tables = [] } = useLoaded(played, () => fetchApi<ScoreTable[]>(`scores/tables?${played}`));
  const older = tables.filter(({ current }) => !current);
  const query = `${played}&${new URLSearchParams({ players, sort, ...(table && { table }) })}`;
  const { value: scores, error } = useLoaded(query, () => fetchApi<Score[]>(`scores?${query}`));
  return (
    <Dialog title="High scores" onClose={onClose}>
      <label class="field">
        {pack.maps[map]?.name}, {pack.modes[mode]?.name}
        <select value={players} onChange={(event) => setPlayers(event.currentTarget.value)}>
          {Array.from({ length: MAX_SEATS }, (_, i) => (
            <option key={i} value={i + 1}>
              {i === 0 ? "One player" : `Teams of ${i + 1}`}
            </option>
          ))}
        </select>
      </label>
      {older.length > 0 && (
        <label class="field">
          Version of the game
          <select value={table} onChange={(event) => setTable(event.currentTarget.value)}>
            <option value="">As it plays now</option>
            {older.map(({ table: id, at }) => (
              <option key={id} value={id}>
                Until {day.format(at)}
              </option>
            ))}
          </select>
        </label>
      )}
      <Choices label="Ranked by" options={SORTS} chosen={sort} choose={(id) => setSort(id)} />
      {table && <p class="blurb">Towers, creeps or rules have changed since, so these scores are kept apart.</p>}
      {error && <p class="problem">{error.message}</p>}
      {scores?.length === 0 && (
        <p>{table ? "No team of this size set a score then." : "No one has set a score here yet."}</p>
      )}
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
    </Dialog>
  );
}
