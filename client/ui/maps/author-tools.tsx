import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PublishedMap } from "#shared/protocol/shared-maps.ts";
import { go } from "../../net/address.ts";
import { listMap, SHARING, takeMapDown } from "../../net/maps.ts";
import { showToast } from "../../toast.ts";
import { Dialog } from "../parts/dialog.tsx";
import { useAction } from "../parts/use-action.tsx";

/** What only a map's author can do with it. */
export function AuthorTools({ map }: { map: PublishedMap }): JSX.Element {
  const [isListed, setIsListed] = useState(map.listed);
  const [isAsking, setIsAsking] = useState(false);
  const { busy, problem, attempt } = useAction();
  const hasGallery = SHARING === "gallery";
  const list = (): Promise<void> => attempt(() => listMap(map.id, !isListed).then(() => setIsListed(!isListed)));
  return (
    <>
      <div class="choices">
        {hasGallery && (
          <button disabled={busy || !(isListed || map.won)} onClick={list}>
            {isListed ? "Take out of the gallery" : "List in the gallery"}
          </button>
        )}
        <button onClick={() => setIsAsking(true)}>Take down</button>
      </div>
      {hasGallery && (
        <p class="blurb" role="status">
          {standingOf(map, isListed)}
        </p>
      )}
      {problem}
      {isAsking && <TakeDown map={map} onClose={() => setIsAsking(false)} />}
    </>
  );
}

function standingOf({ won, waves }: PublishedMap, isListed: boolean): string {
  if (isListed) return "Everyone on this server can find it in the gallery.";
  if (won) return "It has been won, so you can list it.";
  return waves > 0
    ? "You can list it once someone has won it."
    : "Its waves have no end, so it cannot be won or listed.";
}

function TakeDown({ map, onClose }: { map: PublishedMap; onClose(): void }): JSX.Element {
  const { busy, problem, attempt } = useAction();
  async function takeDown(): Promise<void> {
    await takeMapDown(map.id);
    go({ page: "maps" }, "replaceState");
    showToast("The map has been taken down.");
  }
  return (
    <Dialog title="Take this map down?" onClose={onClose}>
      <p>Its link stops working for good, and its scores go. Matches that are under way go on, and remixes stay.</p>
      <div class="choices">
        <button onClick={onClose}>Keep it</button>
        <button class="shared-danger" disabled={busy} onClick={() => attempt(takeDown)}>
          Take it down
        </button>
      </div>
      {problem}
    </Dialog>
  );
}
