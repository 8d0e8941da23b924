import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { showToast } from "../../toast.ts";
import { Dialog } from "../../ui/parts/dialog.tsx";
import { IconButton } from "../../ui/parts/icon-button.tsx";
import { MapThumbnail } from "../../ui/parts/map-picture.tsx";
import { discardDraft, openDraft } from "../desk.ts";
import type { Draft } from "../files/drafts.ts";
import { SAMPLE_SEED, waysOf } from "../sketch/routing.ts";
import type { Sketch } from "../sketch/sketch.ts";

const WHEN = { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" } as const;

interface CardProps {
  name: string;
  note?: string;
  sketch: Sketch;
  pick(): void;
}

export function Card({ name, note, sketch, pick }: CardProps): JSX.Element {
  const map = useMemo(
    () => ({ ...sketch.map, routes: sketch.map.routes.filter((_, i) => waysOf(sketch)[i]) }),
    [sketch],
  );
  return (
    <button class="editor-card" onClick={pick}>
      <MapThumbnail map={map} seed={SAMPLE_SEED} pixels={288} />
      <span>{name}</span>
      {note && <small>{note}</small>}
    </button>
  );
}

export function DraftList({ drafts }: { drafts: Draft[] }): JSX.Element {
  const [doomed, setDoomed] = useState<Draft>();
  const nameOf = ({ sketch }: Draft): string => sketch.map.name.trim() || "No name";
  if (drafts.length === 0) return <p class="editor-note">Each map that you start is kept here, in this browser.</p>;
  return (
    <div class="editor-cards">
      {drafts.map((draft) => (
        <div key={draft.id} class="editor-draft">
          <Card
            name={nameOf(draft)}
            note={new Date(draft.savedAt).toLocaleString(undefined, WHEN)}
            sketch={draft.sketch}
            pick={() => void openDraft(draft).catch((error) => showToast(error.message))}
          />
          <IconButton icon="close" label={`Delete ${nameOf(draft)}`} onClick={() => setDoomed(draft)} />
        </div>
      ))}
      {doomed && (
        <Dialog title={`Delete ${nameOf(doomed)}?`} onClose={() => setDoomed(undefined)}>
          <p>The draft cannot be brought back. Whatever you have published of it stays.</p>
          <div class="choices" onClick={() => setDoomed(undefined)}>
            <button>Keep it</button>
            <button onClick={() => discardDraft(doomed.id)}>Delete it</button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
