import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { MAX_CHAT } from "#shared/protocol/limits.ts";
import type { ChatLine } from "#shared/protocol/notices.ts";
import { send } from "../../input/send.ts";
import { isMuted } from "../../net/mutes.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, Icon } from "../parts/art.tsx";
import { MuteButton } from "./mute-button.tsx";

export function ChatMessage({ line, muted }: { line: ChatLine; muted?: boolean }): JSX.Element {
  return (
    <p class="line">
      {line.colour === undefined ? <Icon name="eye" /> : <Emblem colour={line.colour} />}{" "}
      <bdi class="speaker">{line.name}</bdi> {muted ? <i>is muted</i> : <bdi>{line.text}</bdi>}
    </p>
  );
}

/** Each other person's latest line has the button that mutes them, and is all that is left of them once they are. */
function ChatLog({ link }: { link: RoomLink }): JSX.Element {
  const log = useRef<HTMLDivElement>(null);
  const lines = link.chat.value;
  const me = useSynced(link.feed, () => link.person);
  useLayoutEffect(() => log.current!.scrollTo(0, log.current!.scrollHeight), [lines]);
  const latest = new Map(lines.map((line) => [line.from, line]));
  return (
    <div ref={log} class="lines" role="log" aria-label="Chat" tabIndex={0}>
      {lines.map((line) => {
        const [muted, isLatest] = [isMuted(link.code, line.from), latest.get(line.from) === line];
        if (muted && !isLatest) return null;
        return (
          <div key={line}>
            <ChatMessage line={line} muted={muted} />
            {isLatest && line.from !== me && <MuteButton code={link.code} person={line.from} name={line.name} />}
          </div>
        );
      })}
    </div>
  );
}

/** With `onDone`, the field takes the focus, and gives it back after a line or on Escape. */
export function Chat({ link, onDone }: { link: RoomLink; onDone?(): void }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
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
      <ChatLog link={link} />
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
