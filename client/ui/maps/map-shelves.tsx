import "../lobby/chooser/chooser.css";
import "./maps.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { summaryOf } from "#shared/content/describe-map.ts";
import { GALLERY_PAGE, type GallerySort, type MapSummary, parseMapId } from "#shared/protocol/shared-maps.ts";
import { fetchGallery, fetchYourMaps, SHARING } from "../../net/maps.ts";
import { useLoaded } from "../hooks.ts";
import { MapCard } from "../lobby/chooser/map-card.tsx";
import { Choices } from "../parts/choices.tsx";
import { Working } from "../parts/notice.tsx";
import { playsOf } from "./wording.ts";

interface ShelfProps {
  /** The id of the one that is played now, where one can be. */
  chosen?: string;
  onPick(id: string): void;
}

const SORTS: { id: GallerySort; name: string }[] = [
  { id: "new", name: "New" },
  { id: "played", name: "Most played" },
];

/** The ways to a shared map: its link, your own, and the gallery if the server has one. */
export function MapShelves({ action, ...shelf }: ShelfProps & { action: string }): JSX.Element {
  return (
    <>
      <ByLink action={action} onPick={shelf.onPick} />
      <YourMaps {...shelf} />
      {SHARING === "gallery" && <Gallery {...shelf} />}
    </>
  );
}

function ByLink({ action, onPick }: ShelfProps & { action: string }): JSX.Element {
  const [text, setText] = useState("");
  const [isWrong, setIsWrong] = useState(false);
  function submit(event: Event): void {
    event.preventDefault();
    const id = parseMapId(text);
    setIsWrong(!id);
    if (id) onPick(id);
  }
  return (
    <form class="shared-by-link" onSubmit={submit}>
      <label class="field">
        Link to a map
        <input
          value={text}
          placeholder="Paste it here"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      <button>{action}</button>
      {isWrong && (
        <p class="problem" role="alert">
          That is no link to a map. One ends in /m/ and ten letters and digits.
        </p>
      )}
    </form>
  );
}

function YourMaps(shelf: ShelfProps): JSX.Element {
  const { value: maps, error } = useLoaded("yours", fetchYourMaps);
  return (
    <section class="shared-shelf" aria-label="Your maps">
      <h3>Your maps</h3>
      {error && <p class="problem">{error.message}</p>}
      {!maps && !error && <Working text="Loading your maps…" />}
      {maps?.length === 0 && <p>None yet. Those that you publish from the map editor will be here.</p>}
      {!!maps?.length && <Cards maps={maps} areYours {...shelf} />}
    </section>
  );
}

function Gallery(shelf: ShelfProps): JSX.Element {
  const [{ sort, earlier, from }, setView] = useState({ sort: SORTS[0]!.id, earlier: [] as MapSummary[], from: 0 });
  const { value: page, error } = useLoaded(`${sort} ${from}`, () => fetchGallery(sort, from));
  // The order may have shifted between two pages.
  const maps = [...earlier, ...(page ?? []).filter(({ id }) => !earlier.some((map) => map.id === id))];
  return (
    <section class="shared-shelf" aria-label="Gallery">
      <header>
        <h3>Gallery</h3>
        <Choices
          label="Order"
          options={SORTS}
          chosen={sort}
          choose={(id) => setView({ sort: id, earlier: [], from: 0 })}
        />
      </header>
      {maps.length > 0 && <Cards maps={maps} {...shelf} />}
      {error && <p class="problem">{error.message}</p>}
      {!page && !error && <Working text="Loading the gallery…" />}
      {page && maps.length === 0 && <p>Nothing is listed yet. An author can list a map once someone has won it.</p>}
      {page?.length === GALLERY_PAGE && (
        <button onClick={() => setView({ sort, earlier: maps, from: from + GALLERY_PAGE })}>Show more</button>
      )}
    </section>
  );
}

function Cards({ maps, areYours, chosen, onPick }: ShelfProps & { maps: MapSummary[]; areYours?: true }): JSX.Element {
  return (
    <div class="maps">
      {maps.map(({ id, name, author, sketch, waves, plays, listed }) => (
        <MapCard
          key={id}
          map={sketch}
          seed={1}
          name={name}
          note={`${summaryOf(sketch, waves)} · ${playsOf(plays)}`}
          isChosen={chosen === undefined ? undefined : id === chosen}
          onClick={() => onPick(id)}
        >
          {areYours && listed && SHARING === "gallery" && <span class="best">Listed</span>}
          {!areYours && author && (
            <small>
              by <bdi>{author}</bdi>
            </small>
          )}
        </MapCard>
      ))}
    </div>
  );
}
