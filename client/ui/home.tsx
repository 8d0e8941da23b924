import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CODE_LENGTH, parseCode } from "#shared/protocol/codes.ts";
import { go } from "../net/address.ts";
import { NameField } from "./parts/name-field.tsx";
import { hostRoom } from "./room-page.tsx";

export function Home(): JSX.Element {
  const [problem, setProblem] = useState("");
  const [busy, setBusy] = useState(false);

  async function host(event: Event): Promise<void> {
    event.preventDefault();
    setBusy(true);
    await hostRoom().catch((error: Error) => setProblem(error.message));
    setBusy(false);
  }

  function join(event: SubmitEvent): void {
    event.preventDefault();
    const code = parseCode(String(new FormData(event.target as HTMLFormElement).get("code")));
    if (code) go({ page: "room", code, watch: false });
    else setProblem(`A room code has ${CODE_LENGTH} letters and digits. You can also paste the whole link.`);
  }

  return (
    <main class="screen">
      <header class="title">
        <h1>Holdline</h1>
        <p>Co-op tower defence. Send a link, hold the line.</p>
      </header>
      <section class="panel narrow">
        <form class="stack" onSubmit={host}>
          <NameField />
          <button class="primary large" disabled={busy}>
            Host a game
          </button>
        </form>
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
    </main>
  );
}
