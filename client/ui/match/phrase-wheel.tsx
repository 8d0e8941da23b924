import type { JSX } from "preact";
import { send } from "../../input/send.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { Dialog } from "../parts/dialog.tsx";
import { Digit } from "../parts/hotkey.tsx";

/** Clockwise from the top. */
const PHRASES = ["Help here!", "On my way!", "Powers now!", "Ready!", "Thanks!", "Well done!", "Wait!", "I need gold"];

/** Chat without typing. */
export function PhraseWheel({ link, onClose }: { link: RoomLink; onClose(): void }): JSX.Element {
  function say(text: string): void {
    void send(link, "chat", { text });
    onClose();
  }
  return (
    <Dialog title="Say" kind="wheel" onClose={onClose}>
      {PHRASES.map((text, i) => (
        <button key={text} style={{ "--turn": `${i / PHRASES.length}turn` }} onClick={() => say(text)}>
          <Digit digit={i + 1} />
          {text}
        </button>
      ))}
    </Dialog>
  );
}
