import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CODE_LENGTH, parseCode } from "#shared/protocol/codes.ts";
import { CREST } from "../../art/logo.ts";
import { go } from "../../net/address.ts";
import { fetchPack, fetchPackList } from "../../net/api.ts";
import { settings } from "../../settings.ts";
import { Codex } from "../codex/codex.tsx";
import { useLoaded } from "../hooks.ts";
import { Options } from "../options/options.tsx";
import { Crest } from "../parts/art.tsx";
import { Backdrop } from "../parts/backdrop.tsx";
import { NameForm } from "../parts/name-form.tsx";
import { pickRecordFile } from "../replay/dropped.ts";
import { hostRoom } from "../room/hosting.ts";
import { Demo } from "./demo.tsx";
import { OpenRooms } from "./open-rooms.tsx";
import { YourMatches } from "./your-matches.tsx";

export function Home(): JSX.Element {
  const [problem, setProblem] = useState("");
  const [open, setOpen] = useState<"codex" | "settings">();
  const { value: pack } = useLoaded("default", async () => fetchPack((await fetchPackList())[0]!.id));
  const close = (): void => setOpen(undefined);
  const [busy, setBusy] = useState(false);

  async function host(): Promise<void> {
    setBusy(true);
    await hostRoom().catch((error: Error) => setProblem(error.message));
    setBusy(false);
  }

  function join(event: SubmitEvent): void {
    event.preventDefault();
    const typed = String(new FormData(event.target as HTMLFormElement).get("code"));
    const code = parseCode(typed);
    if (code) go({ page: "room", code, watch: /\/watch\b/.test(typed) });
    else setProblem(`A room code has ${CODE_LENGTH} letters and digits. You can also paste the whole link.`);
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
      <section class="panel narrow" aria-label="Play">
        <NameForm action="Host a game" busy={busy} onDone={host} />
        <form class="row" onSubmit={join}>
          <input
            name="code"
            required
            placeholder="Room code or link"
            aria-label="Room code or link"
            autocomplete="off"
          />
          <button>Join</button>
        </form>
        <div class="choices">
          <button disabled={!pack} onClick={() => setOpen("codex")}>
            Codex
          </button>
          <button onClick={() => setOpen("settings")}>Settings</button>
          <button onClick={pickRecordFile}>Open a record</button>
        </div>
        {problem && (
          <p class="problem" role="alert">
            {problem}
          </p>
        )}
      </section>
      <YourMatches />
      <OpenRooms />
      {open === "codex" && pack && <Codex pack={pack} onClose={close} />}
      {open === "settings" && <Options onClose={close} />}
    </main>
  );
}
