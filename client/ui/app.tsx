import type { JSX } from "preact";
import { place } from "../net/address.ts";
import { Home } from "./home/home.tsx";
import { RoomPage } from "./room/room-page.tsx";
import { Toasts } from "./toasts.tsx";

export function App(): JSX.Element {
  const at = place.value;
  return (
    <>
      {at.page === "room" ? <RoomPage key={at.code} code={at.code} watch={at.watch} /> : <Home />}
      <Toasts />
    </>
  );
}
