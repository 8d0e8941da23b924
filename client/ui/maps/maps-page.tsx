import type { JSX } from "preact";
import { go } from "../../net/address.ts";
import { SHARING } from "../../net/maps.ts";
import { Icon } from "../parts/art.tsx";
import { Backdrop } from "../parts/backdrop.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { Notice } from "../parts/notice.tsx";
import { MapShelves } from "./map-shelves.tsx";

export function MapsPage(): JSX.Element {
  if (SHARING === "off") {
    return (
      <Notice title="Shared maps" text="This server does not share maps.">
        <button onClick={() => go({ page: "home" })}>Back to the start</button>
      </Notice>
    );
  }
  return (
    <main class="screen shared-maps">
      <Backdrop />
      <section class="panel" aria-label="Shared maps">
        <header>
          <IconButton icon="back" label="Back to the start" onClick={() => go({ page: "home" })} />
          <h1>Shared maps</h1>
          <button class="primary" onClick={() => go({ page: "edit" })}>
            <Icon name="pencil" /> Draw a map
          </button>
        </header>
        <MapShelves action="Open" onPick={(id) => go({ page: "m", id })} />
      </section>
    </main>
  );
}
