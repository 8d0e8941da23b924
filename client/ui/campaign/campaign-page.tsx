import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { workByKeys } from "../../input/menus.ts";
import { go } from "../../net/address.ts";
import { showToast } from "../../toast.ts";
import { useLoaded } from "../hooks.ts";
import { IconButton } from "../parts/icon-button.tsx";
import { Loading, NotLoaded } from "../parts/notice.tsx";
import { hostRoom } from "../room/hosting.ts";
import { fetchCampaignPack } from "./campaign-pack.ts";
import { MoveDialog } from "./dialogs.ts";
import { WorldMap } from "./world-map.tsx";

export function CampaignPage(): JSX.Element {
  const [isMoving, setIsMoving] = useState(false);
  const { value: pack, error, retry } = useLoaded("campaign", fetchCampaignPack);
  const goHome = (): void => go({ page: "home" });
  useEffect(() => {
    // The map has the keys once one of its buttons has the focus.
    const takeFocus = (event: KeyboardEvent): void => void (event.target === document.body && workByKeys(event));
    document.addEventListener("keydown", takeFocus);
    return () => document.removeEventListener("keydown", takeFocus);
  }, []);
  if (error) {
    return (
      <NotLoaded title="The campaign did not load" text={error.message} onRetry={retry}>
        <button onClick={goHome}>Back to the start</button>
      </NotLoaded>
    );
  }
  if (!pack) return <Loading text="Loading the campaign…" />;
  return (
    <main class="world-page">
      <h1 class="unseen">Campaign</h1>
      <WorldMap
        pack={pack}
        opensRoom
        onPick={(setup, atOnce) => hostRoom(setup, atOnce).catch(({ message }: Error) => showToast(message))}
      >
        <IconButton icon="back" label="Back to the start" onClick={goHome} />
        <IconButton icon="link" label="Move to another device" onClick={() => setIsMoving(true)} />
      </WorldMap>
      {isMoving && <MoveDialog onClose={() => setIsMoving(false)} />}
    </main>
  );
}
