import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { MAX_NAME } from "#shared/protocol/limits.ts";
import { device } from "../../input/device.ts";
import { playerName } from "../../net/identity.ts";
import { randomName, settleName, SUGGESTED_NAME } from "../../net/names.ts";
import { IconButton } from "./icon-button.tsx";

interface NameFormProps {
  name?: Signal<string>;
  /** What its button says. */
  action: string;
  plain?: boolean;
  onDone(): void;
}

export function NameForm({ name, action, plain, onDone }: NameFormProps): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  // On a phone the focus would raise the keyboard over the button.
  useEffect(() => void (plain || device.peek() === "touch" || form.current!.querySelector("input")!.focus()), []);
  function submit(event: Event): void {
    event.preventDefault();
    settleName(name);
    onDone();
  }
  return (
    <form ref={form} class="stack" onSubmit={submit}>
      <NameField name={name} />
      <button class={plain ? "" : "primary large"}>{action}</button>
    </form>
  );
}

/** It starts with a suggestion, which the first letter typed replaces. */
export function NameField({ name = playerName }: { name?: Signal<string> }): JSX.Element {
  const [isTyped, setIsTyped] = useState(false);
  return (
    <div class="name-field">
      <label class="field">
        Your name
        <input
          name="name"
          maxLength={MAX_NAME}
          autocomplete="nickname"
          spellcheck={false}
          placeholder={SUGGESTED_NAME}
          value={name.value || (isTyped ? "" : SUGGESTED_NAME)}
          onFocus={({ currentTarget }) => isTyped || currentTarget.select()}
          onInput={({ currentTarget }) => {
            setIsTyped(true);
            name.value = currentTarget.value;
          }}
        />
      </label>
      <IconButton icon="dice" label="Suggest another name" onClick={() => (name.value = randomName())} />
    </div>
  );
}
