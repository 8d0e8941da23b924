import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { MAX_CHAT } from "#shared/protocol/limits.ts";
import type { ChatLine } from "#shared/protocol/notices.ts";
import { send } from "../../input/send.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { Emblem, Icon } from "../parts/art.tsx";

export function ChatMessage({ line }: { line: ChatLine }): JSX.Element {
  return (
    <p class="line">
      {line.colour === undefined ? <Icon name="eye" /> : <Emblem colour={line.colour} />}{" "}
      <bdi class="speaker">{line.name}</bdi> <bdi>{line.text}</bdi>
    </p>
  );
}

/** With `onDone`, the field takes the focus, and gives it back after a line or on Escape. */
export function Chat({ link, onDone }: { link: RoomLink; onDone?(): void }): JSX.Element {
  const log = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const lines = link.chat.value;
  useLayoutEffect(() => log.current!.scrollTo(0, log.current!.scrollHeight), [lines]);
  useLayoutEffect(() => onDone && field.current!.focus(), []);

  async function say(event: Event): Promise<void> {
    event.preventDefault();
    const input = field.current!;
    const text = input.value;
    input.value = "";
    // A line that did not get through is put back, not lost.
    if (text.trim() && !(await send(link, "chat", { text })).ok) input.value ||= text;
    else onDone?.();
  }

  return (
    <div class="chat">
      <div ref={log} class="lines" role="log" aria-label="Chat" tabIndex={0}>
        {lines.map((line, i) => (
          <ChatMessage key={i} line={line} />
        ))}
      </div>
      <form class="row" onSubmit={say} onKeyDown={(event) => event.key === "Escape" && onDone?.()}>
        <input
          ref={field}
          maxLength={MAX_CHAT}
          placeholder="Say something"
          aria-label="Chat message"
          autocomplete="off"
        />
        <button>Send</button>
      </form>
    </div>
  );
}
