import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { MatchSummary } from "#shared/protocol/history.ts";
import type { ICONS } from "../../art/icons.ts";
import { go, linkTo, type Place } from "../../net/address.ts";
import { SHARING } from "../../net/maps.ts";
import { Codex, Options } from "../books.ts";
import { Icon } from "../parts/art.tsx";
import { lazyDialog } from "../parts/lazy.tsx";

const YourMatches = lazyDialog(async () => (await import("./your-matches.tsx")).YourMatches);
const OpenRooms = lazyDialog(async () => (await import("./open-rooms.tsx")).OpenRooms);

/** The game's other pages. */
export function Places({ pack }: { pack?: Pack }): JSX.Element {
  const hasCampaign = !pack || Object.keys(pack.stages).length > 0;
  return (
    <nav class="home-places" aria-label="More to play">
      {hasCampaign && (
        <PlaceLink to={{ page: "campaign" }} icon="atlas">
          Campaign
        </PlaceLink>
      )}
      <PlaceLink to={{ page: "daily" }} icon="sunrise">
        Daily challenge
      </PlaceLink>
      <PlaceLink to={{ page: "edit" }} icon="pencil">
        Map editor
      </PlaceLink>
      {SHARING !== "off" && (
        <PlaceLink to={{ page: "maps" }} icon="link">
          Shared maps
        </PlaceLink>
      )}
    </nav>
  );
}

function PlaceLink(props: { to: Place; icon: keyof typeof ICONS; children: ComponentChildren }): JSX.Element {
  function follow(event: MouseEvent): void {
    // With one of these held, the browser opens it in a tab or a window.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(props.to);
  }
  return (
    <a class="button" href={linkTo(props.to)} onClick={follow}>
      <Icon name={props.icon} />
      {props.children}
    </a>
  );
}

const BOOKS = { "Your matches": "trophy", "Public rooms": "eye", Codex: "book", Settings: "gear" } as const;

/** What opens over the title screen. */
export function Shelf({ pack, matches }: { pack?: Pack; matches?: MatchSummary[] }): JSX.Element {
  const [open, setOpen] = useState<keyof typeof BOOKS>();
  const close = (): void => setOpen(undefined);
  return (
    <>
      <footer class="home-shelf">
        {(Object.keys(BOOKS) as (keyof typeof BOOKS)[]).map((name) => (
          <button key={name} class="bare" disabled={name === "Codex" && !pack} onClick={() => setOpen(name)}>
            <Icon name={BOOKS[name]} />
            {name}
          </button>
        ))}
      </footer>
      {open === "Your matches" && <YourMatches matches={matches} onClose={close} />}
      {open === "Public rooms" && <OpenRooms onClose={close} />}
      {open === "Codex" && pack && <Codex pack={pack} onClose={close} />}
      {open === "Settings" && <Options onClose={close} />}
    </>
  );
}
