import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { MapTable, PublishedMap } from "#shared/protocol/shared-maps.ts";
import { ScoreList } from "../parts/score-list.tsx";

/** Offers only the tables that have a score on them, the busiest first. */
export function MapScores({ map, pack }: { map: PublishedMap; pack: Pack }): JSX.Element {
  const [chosen, setChosen] = useState(0);
  const tables = map.tables.filter(({ mode, twists }) => pack.modes[mode] && twists.every((id) => pack.twists[id]));
  const nameOf = ({ mode, players, twists }: MapTable): string =>
    [
      pack.modes[mode]!.name,
      players === 1 ? "one player" : `teams of ${players}`,
      ...twists.map((id) => pack.twists[id]!.name),
    ].join(" · ");
  const queryOf = ({ mode, players, twists }: MapTable): string =>
    `pack=${pack.id}&sharedMap=${map.id}&map=${map.id}&mode=${mode}&players=${players}&twists=${twists.join(",")}`;
  const table = tables[chosen];
  return (
    <section class="panel shared-scores" aria-label="High scores">
      <h2>High scores</h2>
      {!table && <p>No one has set a score yet. Be the first.</p>}
      {tables.length === 1 && <p class="blurb">{nameOf(table!)}</p>}
      {tables.length > 1 && (
        <select aria-label="Table" value={chosen} onChange={(event) => setChosen(Number(event.currentTarget.value))}>
          {tables.map((each, i) => (
            <option key={i} value={i}>
              {nameOf(each)}
            </option>
          ))}
        </select>
      )}
      {table && <ScoreList query={queryOf(table)} none="The game has changed since these scores were set." />}
    </section>
  );
}
