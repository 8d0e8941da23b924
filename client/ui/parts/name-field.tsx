import type { JSX } from "preact";
import { MAX_NAME } from "#shared/protocol/limits.ts";
import { playerName } from "../../net/identity.ts";

export function NameField(): JSX.Element {
  return (
    <label class="field">
      Your name
      <input
        name="name"
        required
        pattern=".*\S.*"
        maxLength={MAX_NAME}
        autocomplete="nickname"
        autoFocus={!playerName.peek()}
        value={playerName.value}
        onInput={(event) => (playerName.value = event.currentTarget.value)}
      />
    </label>
  );
}
