import "./maps.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { defaultMode } from "#shared/content/choices.ts";
import { summaryOf } from "#shared/content/describe-map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { PublishedMap } from "#shared/protocol/shared-maps.ts";
import { go, linkTo } from "../../net/address.ts";
import { fetchPack } from "../../net/api.ts";
import type { Failure } from "../../net/http.ts";
import { fetchSharedMap, fetchYourMaps } from "../../net/maps.ts";
import { useLoaded } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import { Backdrop } from "../parts/backdrop.tsx";
import { Choices } from "../parts/choices.tsx";
import { MapPicture } from "../parts/map-picture.tsx";
import { Loading, Notice, NotLoaded } from "../parts/notice.tsx";
import { useAction } from "../parts/use-action.tsx";
import { hostRoom } from "../room/hosting.ts";
import { AuthorTools } from "./author-tools.tsx";
import { MapLink } from "./map-link.tsx";
import { MapScores } from "./map-scores.tsx";
import { playsOf } from "./wording.ts";

const day = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

interface Shown {
  map: PublishedMap;
  pack: Pack;
}

async function fetchShown(id: string): Promise<Shown> {
  const map = await fetchSharedMap(id);
  return { map, pack: await fetchPack(map.pack) };
}

export function MapPage({ id }: { id: string }): JSX.Element {
  const { value: shown, error, retry } = useLoaded(id, () => fetchShown(id));
  const isYours = useLoaded(shown?.map.id ?? "", async () => shown && fetchYourMaps()).value?.some(
    (map) => map.id === id,
  );
  useEffect(() => {
    scrollTo(0, 0);
    document.title = shown ? `${shown.map.name} · Holdline` : "Holdline";
    return () => void (document.title = "Holdline");
  }, [shown]);
  const ways = (
    <>
      <button onClick={() => go({ page: "home" })}>Back to the start</button>
      <button onClick={() => go({ page: "maps" })}>Shared maps</button>
    </>
  );
  if (error) {
    const notice = { text: error.message, children: ways };
    if ((error as Failure).code === 404) return <Notice title="This map is not here" {...notice} />;
    return <NotLoaded title="This map did not load" onRetry={retry} {...notice} />;
  }
  if (!shown) return <Loading text="Loading the map…" />;
  const { map } = shown;
  return (
    <main class="screen shared-map">
      <Backdrop map={map.sketch} seed={1} />
      <section class="panel shared-about" aria-label="Map">
        <About {...shown} />
        <Start {...shown} />
      </section>
      <MapScores {...shown} />
      <section class="panel shared-pass-on" aria-label="Share">
        <h2>{isYours ? "Your map" : "Pass it on"}</h2>
        {map.draft ? <p>This is a draft, which will soon be gone.</p> : <MapLink id={id} />}
        {isYours && <AuthorTools map={map} />}
      </section>
      <footer>{ways}</footer>
    </main>
  );
}

function About({ map: { name, author, sketch, waves, plays, at, parent }, pack }: Shown): JSX.Element {
  return (
    <>
      <header>
        <h1>
          <bdi>{name}</bdi>
        </h1>
        <p>
          <By author={author} /> · {day.format(at)} · {playsOf(plays)}
        </p>
        {parent && <Parent {...parent} />}
      </header>
      <figure>
        <MapPicture map={sketch} seed={1} pixels={1120} />
      </figure>
      <p class="shared-lore">
        <b>
          {pack.name} · {summaryOf(sketch, waves)}.
        </b>{" "}
        <bdi>{sketch.description}</bdi>
      </p>
    </>
  );
}

function By({ author }: { author?: string }): JSX.Element {
  return <>by {author ? <bdi>{author}</bdi> : "an unnamed author"}</>;
}

function Parent({ id, name, author }: NonNullable<PublishedMap["parent"]>): JSX.Element {
  if (!name) return <p>A remix of a map that is gone</p>;
  return (
    <p>
      A remix of{" "}
      <a href={linkTo({ page: "m", id })}>
        <bdi>{name}</bdi>
      </a>{" "}
      <By author={author} />
    </p>
  );
}

function Start({ map, pack }: Shown): JSX.Element {
  const [mode, setMode] = useState(defaultMode(pack));
  const { busy, problem, attempt } = useAction();
  const host = (atOnce: boolean): Promise<void> => attempt(() => hostRoom({ sharedMap: map.id, mode }, atOnce));
  const modes = Object.entries(pack.modes).map(([id, { name }]) => ({ id, name }));
  return (
    <>
      <div class="shared-modes">
        {modes.length > 1 && <Choices label="Mode" options={modes} chosen={mode} choose={(id) => setMode(id)} />}
      </div>
      <div class="choices shared-start">
        <button class="primary large" disabled={busy} onClick={() => host(true)}>
          Play
        </button>
        <button disabled={busy} onClick={() => host(false)}>
          <Icon name="friends" /> Play with friends
        </button>
        <a class="button" href={`${linkTo({ page: "edit" })}?from=${map.id}`}>
          <Icon name="pencil" /> Remix
        </a>
      </div>
      {problem}
    </>
  );
}
