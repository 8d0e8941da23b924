import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { MAX_NAME } from "#shared/protocol/limits.ts";
import { playerName } from "../../net/identity.ts";

interface NameFormProps {
  name?: Signal<string>;
  /** What its button says. */
  action: string;
  plain?: boolean;
  busy?: boolean;
  onDone(): void;
}

export function NameForm({ name, action, plain, busy, onDone }: NameFormProps): JSX.Element {
  function submit(event: Event): void {
    event.preventDefault();
    onDone();
  }
  return (
    <form class="stack" onSubmit={submit}>
      <NameField name={name} />
      <button class={plain ? "" : "primary large"} disabled={busy}>
        {action}
      </button>
    </form>
  );
}

function NameField({ name = playerName }: { name?: Signal<string> }): JSX.Element {
  return (
    <label class="field">
      Your name
      <input
        name="name"
        required
        pattern=".*\S.*"
        maxLength={MAX_NAME}
        autocomplete="nickname"
        autoFocus={!name.peek()}
        value={name.value}
        onInput={(event) => (name.value = event.currentTarget.value)}
      />
    </label>
  );
}
