import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { titleOf } from "#shared/content/variants/title.ts";
import type { ScoreSort, ScoreTable } from "#shared/protocol/history.ts";
import { fetchApi, variantQuery } from "../../net/api.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { useLoaded } from "../hooks.ts";
import { Choices } from "../parts/choices.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { ScoreList, TeamSize } from "../parts/score-list.tsx";

const SORTS: { id: ScoreSort; name: string }[] = [
  { id: "score", name: "Score" },
  { id: "wave", name: "Wave" },
  { id: "towersBuilt", name: "Towers built" },
];

const day = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

/** The best matches on the room's map, mode and twists, by team size: as the game plays now, or as it once did. */
export function Scores({ link, pack, onClose }: { link: RoomLink; pack: Pack; onClose(): void }): JSX.Element {
  const { map, mode, players: team } = link.feed.state;
  const [players, setPlayers] = useState(Math.max(1, team.size));
  const [table, setTable] = useState("");
  const [sort, setSort] = useState<ScoreSort>("score");
  const played = `pack=${pack.id}&${variantQuery(link.feed.state) || new URLSearchParams({ map, mode })}`;
  const twists = pack.variant?.twists.map((id) => pack.twists[id]!.name) ?? [];
  const { value: tables = [] } = useLoaded(played, () => fetchApi<ScoreTable[]>(`scores/tables?${played}`));
  const older = tables.filter(({ current }) => !current);
  const toOlder = older.length > 0 ? " Earlier scores are under Version of the game." : "";
  const query = `${played}&${new URLSearchParams({ players: String(players), sort, ...(table && { table }) })}`;
  return (
    <Dialog title="High scores" onClose={onClose}>
      <TeamSize
        label={[titleOf(pack, map), pack.modes[mode]?.name, ...twists].join(", ")}
        size={players}
        choose={setPlayers}
      />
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
      <ScoreList
        query={query}
        none={table ? "No team of this size set a score then." : `No one has set a score here yet.${toOlder}`}
      />
    </Dialog>
  );
}
