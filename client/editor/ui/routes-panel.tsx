import type { JSX } from "preact";
import type { MapRow } from "#shared/content/schema/map.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import type { BoardView } from "../board/drawing-board.ts";
import type { Editing } from "../editing.ts";
import { hasFords } from "../sketch/painting.ts";
import { waysOf } from "../sketch/routing.ts";
import { withFields } from "../sketch/sketch.ts";
import { NumberChoice } from "./parts.tsx";

/** For a map whose waves have no end. */
const WAVES_OFFERED = 30;

interface RoutesProps {
  editing: Editing;
  view: BoardView;
}

function numbersUpTo(last: number): number[] {
  return Array.from({ length: last }, (_, i) => i + 1);
}

export function RoutesPanel({ editing, view }: RoutesProps): JSX.Element {
  const { routes, rows, floods, waves, kind } = editing.map.value;
  const waveNumbers = numbersUpTo(waves.length || WAVES_OFFERED);
  const toggled = (wave: number): number[] =>
    floods.includes(wave) ? floods.filter((each) => each !== wave) : [...floods, wave].sort((a, b) => a - b);
  return (
    <>
      <p class="editor-note">
        {kind === "random"
          ? "Each match lays its own road, so there are no routes to set."
          : routes.length > 1
            ? "Creeps take the open routes in turn. A route can wait behind a gate, or be a front that only a larger team meets."
            : "Routes follow from your drawing. Add a lair or a fork for a second one, which can open later, or only for a larger team."}
      </p>
      <ul class="editor-routes">
        {routes.map((_, index) => (
          <Route key={index} editing={editing} view={view} index={index} waveNumbers={waveNumbers} />
        ))}
      </ul>
      {hasFords(rows) && (
        <>
          <h3>Floods</h3>
          <p class="editor-note">The waves in which the fords are under water.</p>
          <div class="editor-floods" role="group" aria-label="Floods">
            {[...new Set([...waveNumbers, ...floods])].map((wave) => (
              <button
                key={wave}
                aria-label={`Flood in wave ${wave}`}
                aria-pressed={floods.includes(wave)}
                onClick={() => editing.apply((now) => withFields(now, { floods: toggled(wave) }))}
              >
                {wave}
              </button>
            ))}
          </div>
        </>
      )}
    </>
  );
}

function Route({
  editing,
  view,
  index,
  waveNumbers,
}: RoutesProps & { index: number; waveNumbers: number[] }): JSX.Element {
  const { routes, fronts, gates } = editing.map.value;
  const [route, way] = [index + 1, waysOf(editing.sketch.value)[index]];
  const isShown = view.spotlight.value === index;
  const opensAt = gates.find((gate) => gate.route === route)?.wave ?? 1;

  /** From wave 1, or from one seat, is no gate or front at all. */
  function set<Key extends "gates" | "fronts">(key: Key, row: MapRow[Key][0], least: number): void {
    const others = editing.map.peek()[key].filter((each) => each.route !== route);
    const rows = (least > 1 ? [...others, row] : others).sort((a, b) => a.route - b.route);
    editing.apply((now) => withFields(now, { [key]: rows }));
    view.spotlight.value = index;
  }

  return (
    <li>
      <button
        aria-pressed={isShown}
        title="Show it on the map"
        onClick={() => (view.spotlight.value = isShown ? undefined : index)}
      >
        Route {route} <small>{way ? `${way.length} cells` : "cut off"}</small>
      </button>
      {routes.length > 1 && (
        <>
          <NumberChoice
            label={`When route ${route} opens`}
            options={[...new Set([...waveNumbers, opensAt])].map((wave) => [
              wave,
              wave > 1 ? `Gate until wave ${wave}` : "No gate",
            ])}
            chosen={opensAt}
            choose={(wave) => set("gates", { route, wave }, wave)}
          />
          <NumberChoice
            label={`Who meets route ${route}`}
            options={numbersUpTo(MAX_SEATS).map((seats) => [seats, seats > 1 ? `From ${seats} players` : "Any team"])}
            chosen={fronts.find((front) => front.route === route)?.seats ?? 1}
            choose={(seats) => set("fronts", { route, seats }, seats)}
          />
        </>
      )}
    </li>
  );
}
