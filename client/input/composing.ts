import { device } from "./device.ts";

/** The `keyCode` of a key that an input method took. Safari sends it just after it says that composing has ended. */
const TAKEN = 229;

/** Escape drops an unfinished word and Enter accepts it. Neither may also close or send what it is typed in. */
export function leaveKeysToInputMethods(): void {
  function onKey(event: KeyboardEvent): void {
    // A phone's keyboard composes every word, and its Enter does mean "send".
    const isComposing = event.isComposing && !(event.key === "Enter" && device.value === "touch");
    if (!isComposing && event.keyCode !== TAKEN) return;
    event.stopImmediatePropagation();
    if (event.key === "Escape" || event.key === "Enter") event.preventDefault();
  }
  addEventListener("keydown", onKey, { capture: true });
}
