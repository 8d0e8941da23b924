import type { JSX } from "preact";
import { BIOMES } from "#shared/content/looks.ts";
import { description, name } from "#shared/content/schema/fields.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import { Choices } from "../../ui/parts/choices.tsx";
import type { BoardView } from "../board/drawing-board.ts";
import { swatch } from "../board/swatches.ts";
import type { Editing } from "../editing.ts";
import { newSeed } from "../random/random-map.ts";
import { withSceneryScattered } from "../random/scattering.ts";
import { sizeOf } from "../sketch/grid.ts";
import { type Axis, frameWith, mirrored, resized, withKind } from "../sketch/reshaping.ts";
import { DRAWN_KINDS, type DrawnKind, UNNAMED, withFields } from "../sketch/sketch.ts";
import { EDITOR_ICONS } from "./icons.ts";
import { Picture, PictureButton } from "./parts.tsx";
import { capitalised, KIND_WORDS } from "./words.ts";

/** On the screen, each with the step off the map there. */
const SIDES = { left: { x: -1, y: 0 }, right: { x: 1, y: 0 }, top: { x: 0, y: -1 }, bottom: { x: 0, y: 1 } };

export function MapPanel({ editing, view }: { editing: Editing; view: BoardView }): JSX.Element {
  const { map } = editing.sketch.value;
  const set = (fields: Partial<MapRow>, run?: string): void => editing.apply((now) => withFields(now, fields), run);
  const { width, height } = sizeOf(map.rows);
  const shown = view.orient({ x: width, y: height });
  return (
    <>
      <MapNameField editing={editing} label="Name" />
      <label class="field">
        Description
        <textarea
          rows={2}
          maxLength={description.unwrap().maxLength!}
          placeholder="A sentence for those who play it"
          value={map.description}
          onInput={(event) => set({ description: event.currentTarget.value.replaceAll("\n", " ") }, "description")}
        />
      </label>
      <h3>Land</h3>
      <div class="editor-biomes" role="group" aria-label="Land">
        {BIOMES.map((biome) => (
          <button key={biome} aria-pressed={biome === map.biome} onClick={() => biome === map.biome || set({ biome })}>
            <Picture of={swatch("tree", biome)} />
            {capitalised(biome)}
          </button>
        ))}
      </div>
      <button onClick={() => editing.apply((now) => withSceneryScattered(now, newSeed()))}>Scatter some scenery</button>
      <h3>Kind</h3>
      <KindChoice chosen={map.kind} choose={(kind) => editing.apply((now) => withKind(now, kind))} />
      <div class="row editor-heading">
        <h3>
          Size: {shown.x} × {shown.y}
        </h3>
        <MirrorButtons view={view} mirror={(axis) => editing.apply((now) => mirrored(now, axis))} />
      </div>
      <div class="editor-sides">
        {Object.entries(SIDES).map(([side, step]) => {
          const [less, more] = [-1, 1].map((cells) => frameWith(editing.sketch.value, view.orient(step), cells));
          return (
            <div key={side} class="row">
              <button
                aria-label={`Shrink at the ${side}`}
                disabled={!less}
                onClick={() => editing.apply((now) => resized(now, less!))}
              >
                −
              </button>
              {capitalised(side)}
              <button
                aria-label={`Grow at the ${side}`}
                disabled={!more}
                onClick={() => editing.apply((now) => resized(now, more!))}
              >
                +
              </button>
            </div>
          );
        })}
      </div>
    </>
  );
}

export function MapNameField({ editing, label }: { editing: Editing; label: string }): JSX.Element {
  const typed = editing.sketch.value.map.name;
  return (
    <label class="field">
      {label}
      <input
        required
        maxLength={name.maxLength!}
        value={typed}
        onFocus={({ currentTarget }) => typed === UNNAMED && currentTarget.select()}
        onInput={({ currentTarget }) => editing.apply((now) => withFields(now, { name: currentTarget.value }), "name")}
      />
    </label>
  );
}

export function KindChoice({ chosen, choose }: { chosen: MapRow["kind"]; choose(kind: DrawnKind): void }): JSX.Element {
  const options = DRAWN_KINDS.map((id) => ({ id, name: KIND_WORDS[id].name }));
  return (
    <>
      <Choices label="Kind of map" options={options} chosen={chosen as DrawnKind} choose={choose} />
      <p class="editor-note">{KIND_WORDS[chosen].hint}</p>
    </>
  );
}

export function MirrorButtons({ view, mirror }: { view: BoardView; mirror(axis: Axis): void }): JSX.Element {
  const [across, down] = view.turned.value ? (["y", "x"] as const) : (["x", "y"] as const);
  return (
    <>
      <PictureButton picture={EDITOR_ICONS.mirrorAcross} label="Mirror left to right" onClick={() => mirror(across)} />
      <PictureButton picture={EDITOR_ICONS.mirrorDown} label="Mirror top to bottom" onClick={() => mirror(down)} />
    </>
  );
}
