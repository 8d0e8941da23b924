import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { place } from "../net/address.ts";
import { Home } from "./home/home.tsx";
import { acceptDroppedRecords } from "./replay/dropped.ts";
import { ReplayPage } from "./replay/replay-page.tsx";
import { RoomPage } from "./room/room-page.tsx";
import { Toasts } from "./toasts.tsx";

export function App(): JSX.Element {
  const at = place.value;
  useEffect(acceptDroppedRecords, []);
  return (
    <>
      {at.page === "room" ? (
        <RoomPage key={at.code} code={at.code} watch={at.watch} />
      ) : at.page === "replay" ? (
        <ReplayPage key={at.id} id={at.id} />
      ) : (
        <Home />
      )}
      <Toasts />
    </>
  );
}
