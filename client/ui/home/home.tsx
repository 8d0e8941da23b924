import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CODE_LENGTH, parseCode } from "#shared/protocol/codes.ts";
import { go } from "../../net/address.ts";
import { NameForm } from "../parts/name-form.tsx";
import { hostRoom } from "../room/hosting.ts";
import { OpenRooms } from "./open-rooms.tsx";
import { YourMatches } from "./your-matches.tsx";

export function Home(): JSX.Element {
  const [problem, setProblem] = useState("");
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
      <header class="title">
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
        {problem && (
          <p class="problem" role="alert">
            {problem}
          </p>
        )}
      </section>
      <div class="shelves">
        <YourMatches />
        <OpenRooms />
      </div>
    </main>
  );
}
