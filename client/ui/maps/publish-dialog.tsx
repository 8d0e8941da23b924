import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { go } from "../../net/address.ts";
import { type MapUpload, SHARING, uploadMap } from "../../net/maps.ts";
import { settleName } from "../../net/names.ts";
import { Dialog } from "../parts/dialog.tsx";
import { NameField } from "../parts/name-form.tsx";
import { useAction } from "../parts/use-action.tsx";
import { MapLink } from "./map-link.tsx";

interface PublishDialogProps extends Pick<MapUpload, "pack" | "parent"> {
  /** Gives the map's file, as it is when the button is pressed. */
  write(): string;
  /** The field for the map's name. */
  children: ComponentChildren;
  onPublished(id: string): void;
  onClose(): void;
}

/** The button that had the focus is gone. */
function focus(button: HTMLButtonElement | null): void {
  button?.focus();
}

/** Asks for the map's name and its author's, publishes the map, and gives its link. */
export function PublishDialog({
  pack,
  parent,
  write,
  children,
  onPublished,
  onClose,
}: PublishDialogProps): JSX.Element {
  const [id, setId] = useState("");
  const { busy, problem, attempt } = useAction();
  function publish(event: Event): void {
    event.preventDefault();
    settleName();
    void attempt(async () => {
      const published = await uploadMap({ pack, text: write(), parent });
      setId(published);
      onPublished(published);
    });
  }
  const form = (
    <form class="stack" onSubmit={publish}>
      <p>You get a link to send to friends. A published map never changes: if you edit it, you publish a new one.</p>
      {children}
      <NameField />
      <button class="primary large" disabled={busy}>
        Publish
      </button>
      {problem}
    </form>
  );
  return (
    <Dialog title={id ? "Your map is published" : "Publish your map"} onClose={onClose}>
      {!id && form}
      {id && (
        <>
          <MapLink id={id} />
          <p class="blurb">
            It is kept for as long as people play it.
            {SHARING === "gallery" && " Once someone has won it, you can list it in the gallery from its page."}
          </p>
          <button ref={focus} onClick={() => go({ page: "m", id })}>
            Open its page
          </button>
        </>
      )}
    </Dialog>
  );
}
