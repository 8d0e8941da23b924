import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { play } from "../audio/index.ts";
import { leaveKeysToInputMethods } from "../input/composing.ts";
import { device } from "../input/device.ts";
import { watchGamepads } from "../input/gamepad.ts";
import { type Place, place } from "../net/address.ts";
import { fetchMyMatches } from "../net/my-matches.ts";
import { settings } from "../settings.ts";
import { Home } from "./home/home.tsx";
import { lazyPage } from "./parts/lazy.tsx";
import { NotLoaded } from "./parts/notice.tsx";
import { acceptDroppedRecords } from "./replay/dropped.ts";
import { RoomPage } from "./room/room-page.tsx";
import { Toasts } from "./toasts.tsx";

const CampaignPage = lazyPage(async () => (await import("./campaign/campaign-page.tsx")).CampaignPage);
const MovePage = lazyPage(async () => (await import("./moving/move-page.tsx")).MovePage);
const DailyPage = lazyPage(async () => (await import("./daily/daily-page.tsx")).DailyPage);
const EditorPage = lazyPage(async () => (await import("../editor/editor-page.tsx")).EditorPage);
const MapPage = lazyPage(async () => (await import("./maps/map-page.tsx")).MapPage);
const MapsPage = lazyPage(async () => (await import("./maps/maps-page.tsx")).MapsPage);
const ReplayPage = lazyPage(async () => (await import("./replay/replay-page.tsx")).ReplayPage);

export function App(): JSX.Element {
  useEffect(() => {
    acceptDroppedRecords();
    leaveKeysToInputMethods();
    watchGamepads();
    // For the stars of a match that ended while the page was away. The next visit tries again.
    fetchMyMatches().catch(() => {});
    addEventListener("click", ({ target }) => (target as Element).closest?.("button, .button") && play("click"));
  }, []);
  useSignalEffect(() => {
    const { style, dataset } = document.documentElement;
    style.fontSize = `${settings.uiScale.value * 100}%`;
    style.setProperty("--ui-scale", String(settings.uiScale.value));
    dataset.motion = settings.reducedMotion.value ? "reduced" : "full";
    dataset.device = device.value;
  });
  return (
    <>
      <Page key={place.value.page} at={place.value} />
      <Toasts />
    </>
  );
}

/** A fault in drawing a page would leave the window empty. It still reaches the console. */
function Page({ at }: { at: Place }): JSX.Element {
  const [fault] = useErrorBoundary((error) => reportError(error));
  if (!fault) return pageAt(at);
  const text = `Your matches are kept on the server. The cause: ${fault}`;
  return <NotLoaded title="This page has stopped" text={text} onRetry={() => location.reload()} />;
}

function pageAt(at: Place): JSX.Element {
  switch (at.page) {
    case "room":
      return <RoomPage key={at.code} code={at.code} watch={at.watch} />;
    case "replay":
      return <ReplayPage key={at.id} id={at.id} />;
    case "campaign":
      return <CampaignPage />;
    case "move":
      return <MovePage />;
    case "daily":
      return <DailyPage />;
    case "edit":
      return <EditorPage />;
    case "m":
      return <MapPage key={at.id} id={at.id.toLowerCase()} />;
    case "maps":
      return <MapsPage />;
    default:
      return <Home />;
  }
}
