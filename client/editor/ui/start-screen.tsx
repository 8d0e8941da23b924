import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { mapIds } from "#shared/content/choices.ts";
import { type MapRow, map as mapSchema } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { parseMapId } from "#shared/protocol/shared-maps.ts";
import { go } from "../../net/address.ts";
import { fetchYourMaps, SHARING } from "../../net/maps.ts";
import { showToast } from "../../toast.ts";
import { useLoaded } from "../../ui/hooks.ts";
import { Backdrop } from "../../ui/parts/backdrop.tsx";
import { Choices } from "../../ui/parts/choices.tsx";
import { IconButton } from "../../ui/parts/icon-button.tsx";
import { allDrafts, startDraft } from "../desk.ts";
import { pickMapFile, remixSharedMap } from "../files/transfer.ts";
import { newSeed, randomSketch } from "../random/random-map.ts";
import { sketchOf } from "../sketch/routing.ts";
import { blankSketch, type DrawnKind } from "../sketch/sketch.ts";
import { Card, DraftList } from "./cards.tsx";
import { KindChoice } from "./map-panel.tsx";

/** In cells. A small window starts with a smaller map, whose cells a finger can hit. */
const BLANK = { small: { width: 18, height: 14 }, large: { width: 22, height: 14 } };
const RANDOM_MAPS = 5;

interface StartProps {
  pack: Pack;
  packs: { id: string; name: string }[];
  choosePack(id: string): void;
}

export function StartScreen({ pack, packs, choosePack }: StartProps): JSX.Element {
  const drafts = allDrafts();
  const [tab, setTab] = useState(drafts.length > 0 ? "drafts" : "new");
  const tabs = [
    { id: "new", name: "New map" },
    { id: "copy", name: "Copy a map" },
    { id: "drafts", name: "Your drafts" },
  ];
  return (
    <main class="screen editor-start">
      <Backdrop />
      <section class="panel">
        <header class="row">
          <IconButton icon="back" label="Back to the start" onClick={() => go({ page: "home" })} />
          <h1>Map editor</h1>
          <button onClick={() => pickMapFile(pack)}>Open a file</button>
        </header>
        <Choices label="Start from" options={tabs} chosen={tab} choose={(id: string) => setTab(id)} />
        <div key={tab} class="scrolls">
          {tab === "new" && <NewMaps pack={pack} />}
          {tab === "copy" && <Copies pack={pack} />}
          {tab === "drafts" && <DraftList drafts={drafts} />}
          {tab !== "drafts" && packs.length > 1 && (
            <label class="field">
              Towers and creeps from
              <select value={pack.id} onChange={(event) => choosePack(event.currentTarget.value)}>
                {packs.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
              </select>
            </label>
          )}
        </div>
      </section>
    </main>
  );
}

function NewMaps({ pack }: { pack: Pack }): JSX.Element {
  const [kind, setKind] = useState<DrawnKind>("road");
  const [seed, setSeed] = useState(newSeed);
  const [blank, ...random] = useMemo(() => {
    const size = Math.min(innerWidth, innerHeight) < 560 ? BLANK.small : BLANK.large;
    return [
      blankSketch(kind, size, seed),
      ...Array.from({ length: RANDOM_MAPS }, (_, i) => randomSketch(kind, seed + i)),
    ];
  }, [kind, seed]);
  return (
    <>
      <KindChoice chosen={kind} choose={setKind} />
      <div class="editor-cards">
        <Card name="Empty map" sketch={blank!} pick={() => startDraft(pack, blank!)} />
        {random.map((sketch, i) => (
          <Card key={i} name={sketch.map.name} sketch={sketch} pick={() => startDraft(pack, sketch)} />
        ))}
      </div>
      <button onClick={() => setSeed(newSeed())}>Other random maps</button>
    </>
  );
}

/** The API adds a size to each map, which a file may not have. */
function fieldsOfFile(map: MapRow): MapRow {
  return Object.fromEntries(Object.entries(map).filter(([key]) => key in mapSchema.shape)) as MapRow;
}

function Copies({ pack }: { pack: Pack }): JSX.Element {
  const builtIn = useMemo(() => mapIds(pack).map((id) => sketchOf(fieldsOfFile(pack.maps[id]!))), [pack]);
  return (
    <>
      {SHARING !== "off" && <SharedCopies />}
      <h3>Maps of {pack.name}</h3>
      <div class="editor-cards">
        {builtIn.map((sketch, i) => (
          <Card key={i} name={sketch.map.name} sketch={sketch} pick={() => startDraft(pack, sketch)} />
        ))}
      </div>
    </>
  );
}

function SharedCopies(): JSX.Element {
  const [link, setLink] = useState("");
  const { value: yours = [] } = useLoaded("yours", async () =>
    (await fetchYourMaps()).map(({ id, name, sketch }) => ({ id, name, sketch: sketchOf(sketch) })),
  );
  const remix = (id: string): void => void remixSharedMap(id).catch((error) => showToast(error.message));
  function submit(event: Event): void {
    event.preventDefault();
    const id = parseMapId(link);
    if (id) remix(id);
    else showToast("That is not the link to a shared map.");
  }
  return (
    <>
      <form class="row" onSubmit={submit}>
        <input
          aria-label="Link to a shared map"
          placeholder="Link to a shared map"
          value={link}
          onInput={(event) => setLink(event.currentTarget.value)}
        />
        <button>Copy it</button>
      </form>
      {yours.length > 0 && (
        <>
          <h3>Published by you</h3>
          <div class="editor-cards">
            {yours.map(({ id, name, sketch }) => (
              <Card key={id} name={name} sketch={sketch} pick={() => remix(id)} />
            ))}
          </div>
        </>
      )}
    </>
  );
}
