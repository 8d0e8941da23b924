import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { go, place } from "../../net/address.ts";
import { SHARING, uploadMap } from "../../net/maps.ts";
import { settleName } from "../../net/names.ts";
import { showToast } from "../../toast.ts";
import { PublishDialog } from "../../ui/maps/publish-dialog.tsx";
import { Icon } from "../../ui/parts/art.tsx";
import { Dialog } from "../../ui/parts/dialog.tsx";
import { IconButton } from "../../ui/parts/icon-button.tsx";
import { roomOfDraft } from "../../ui/room/from-editor.ts";
import { hostRoom } from "../../ui/room/hosting.ts";
import { closeDraft } from "../desk.ts";
import type { Editing } from "../editing.ts";
import { downloadMap, pickMapFile } from "../files/transfer.ts";
import { writeMap } from "../files/write-map.ts";
import { ControlsDialog } from "./controls-dialog.tsx";
import { EDITOR_ICONS } from "./icons.ts";
import { MapNameField } from "./map-panel.tsx";
import { PictureButton } from "./parts.tsx";

interface TopBarProps {
  editing: Editing;
  rename(): void;
  showFaults(): void;
}

export function TopBar({ editing, rename, showFaults }: TopBarProps): JSX.Element {
  const [open, setOpen] = useState<"menu" | "controls" | "publish" | "unshared">();
  const [isOpeningRoom, setOpeningRoom] = useState(false);
  const close = (): void => setOpen(undefined);
  const [{ name }, { pack, parent }] = [editing.sketch.value.map, editing.draft];
  const download = (): void => downloadMap(editing.map.peek());

  async function play(): Promise<void> {
    setOpeningRoom(true);
    try {
      settleName();
      const sharedMap = await uploadMap({ pack, text: writeMap(editing.map.peek()), parent, draft: true });
      await hostRoom({ pack, sharedMap });
      if (place.value.page === "room") roomOfDraft.value = place.value.code;
    } catch (error) {
      showToast((error as Error).message);
      setOpeningRoom(false);
    }
  }

  function ifSound(act: () => unknown): void {
    if (!editing.hasFaults.peek()) return void act();
    showFaults();
    showToast("The map is not ready yet.");
  }

  return (
    <header class="editor-bar">
      <IconButton icon="menu" label="Menu" onClick={() => setOpen("menu")} />
      <PictureButton
        picture={EDITOR_ICONS.undo}
        label="Undo"
        disabled={!editing.canUndo.value}
        onClick={() => editing.undo()}
      />
      <PictureButton
        picture={EDITOR_ICONS.redo}
        label="Redo"
        disabled={!editing.canRedo.value}
        onClick={() => editing.redo()}
      />
      <h1>
        <button class="bare" title="Rename" onClick={rename}>
          <span>{name.trim() || "No name"}</span>
        </button>
        {editing.saved.value === "saved" && <small>Saved in this browser</small>}
      </h1>
      {SHARING === "off" ? (
        <>
          <button onClick={() => setOpen("unshared")}>Why no Play?</button>
          <IconButton class="primary" icon="download" label="Download" onClick={download} />
        </>
      ) : (
        <>
          <button onClick={() => ifSound(() => setOpen("publish"))}>Publish</button>
          <button class="primary" disabled={isOpeningRoom} onClick={() => ifSound(play)}>
            <Icon name="play" /> Play
          </button>
        </>
      )}
      {open === "menu" && (
        <Dialog title="Map editor" onClose={close}>
          {editing.saved.value === "saved" && <p class="editor-note">Your map is saved in this browser as you go.</p>}
          <div class="stack" onClick={() => setOpen((now) => (now === "menu" ? undefined : now))}>
            <button onClick={closeDraft}>New map, or another draft</button>
            <button onClick={() => pickMapFile(editing.pack)}>Open a file</button>
            <button onClick={download}>Download as a file</button>
            <button onClick={() => setOpen("controls")}>Controls</button>
            <button onClick={() => go({ page: "home" })}>Leave the editor</button>
          </div>
        </Dialog>
      )}
      {open === "controls" && <ControlsDialog onClose={close} />}
      {open === "publish" && (
        <PublishDialog
          pack={pack}
          write={() => writeMap(editing.map.peek())}
          parent={parent}
          onPublished={(id) => editing.notePublished(id)}
          onClose={close}
        >
          <MapNameField editing={editing} label="Name of the map" />
        </PublishDialog>
      )}
      {open === "unshared" && (
        <Dialog title="Sharing is off" onClose={close}>
          <p>
            The host of this server has turned sharing off, so it takes no maps from players: not to play, and not to
            publish.
          </p>
          <p>You can still have bots test your map, and download it for the host to add to a pack.</p>
        </Dialog>
      )}
    </header>
  );
}

const UNSAVED = {
  full: "Not saved: this browser's storage is full. Delete some drafts, or download this map before you close the page.",
  blocked: "Not saved: this browser blocks storage. Download this map before you close the page.",
};

export function StorageWarning({ editing }: { editing: Editing }): JSX.Element | null {
  const saved = editing.saved.value;
  if (saved === "saved") return null;
  return (
    <div class="editor-unsaved" role="alert">
      <p>{UNSAVED[saved]}</p>
      <button onClick={() => downloadMap(editing.map.peek())}>Download</button>
    </div>
  );
}
