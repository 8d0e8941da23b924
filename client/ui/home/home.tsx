import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { CODE_LENGTH, parseCode } from "#shared/protocol/codes.ts";
import { CREST } from "../../art/logo.ts";
import { fetchDefaultPack } from "../../net/api.ts";
import { token } from "../../net/identity.ts";
import { fetchMyMatches } from "../../net/my-matches.ts";
import { settings } from "../../settings.ts";
import { showToast } from "../../toast.ts";
import { useLoaded } from "../hooks.ts";
import { Crest, Icon } from "../parts/art.tsx";
import { Backdrop } from "../parts/backdrop.tsx";
import { NameField } from "../parts/name-form.tsx";
import { hostRoom } from "../room/hosting.ts";
import { Demo } from "./demo.tsx";
import { PlayButtons } from "./play-buttons.tsx";
import { Places, Shelf } from "./shelves.tsx";
import { dropIn, joinRoom, playNext } from "./starting.ts";

export function Home(): JSX.Element {
  const { value: pack } = useLoaded("default", fetchDefaultPack);
  const { value: matches } = useLoaded(token.value, fetchMyMatches);
  const [busy, setBusy] = useState(false);
  /** A press does not wait for the title screen's own copy, which may be late or have failed. */
  const loadPack = async (): Promise<Pack> => pack ?? fetchDefaultPack();

  async function enter(way: () => Promise<void>): Promise<void> {
    setBusy(true);
    await way().catch((error: Error) => showToast(error.message));
    setBusy(false);
  }

  function play(event: Event): void {
    event.preventDefault();
    void enter(async () => playNext(await loadPack()));
  }

  return (
    <main class="screen home">
      <Backdrop />
      {pack && !settings.reducedMotion.value && <Demo pack={pack} />}
      <header class="title">
        <Crest drawing={CREST} />
        <h1>Holdline</h1>
        <p>Co-op tower defence. Send a link, hold the line.</p>
      </header>
      <form class="home-play" aria-label="Play" aria-busy={busy} onSubmit={play}>
        <PlayButtons pack={pack} latest={matches?.[0]} busy={busy} />
        <NameField />
      </form>
      <section class="panel home-friends" aria-label="With friends">
        <div class="choices">
          <button disabled={busy} onClick={() => enter(hostRoom)}>
            <Icon name="crown" /> Host a game
          </button>
          <button disabled={busy} onClick={() => enter(() => dropIn(loadPack))}>
            <Icon name="friends" /> Public game
          </button>
        </div>
        <JoinForm />
      </section>
      <Places pack={pack} />
      <Shelf pack={pack} matches={matches} />
    </main>
  );
}

function JoinForm(): JSX.Element {
  function join(event: SubmitEvent): void {
    event.preventDefault();
    const typed = String(new FormData(event.target as HTMLFormElement).get("code"));
    const code = parseCode(typed);
    if (code) joinRoom(code, /\/watch\b/.test(typed));
    else showToast(`A room code has ${CODE_LENGTH} letters and digits. You can also paste the whole link.`);
  }
  return (
    <form class="row" onSubmit={join}>
      <input name="code" required placeholder="Room code or link" aria-label="Room code or link" autocomplete="off" />
      <button>Join</button>
    </form>
  );
}
