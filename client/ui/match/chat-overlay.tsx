import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { isMuted } from "../../net/mutes.ts";
import { useSynced } from "../hooks.ts";
import { IconButton } from "../parts/icon-button.tsx";
import { Chat, ChatMessage } from "../room/chat.tsx";
import type { MatchProps } from "./props.ts";

const PASSING_LINES = 4;

/** Chat and pings over the field. New lines show for a while; the whole chat opens on demand. */
export function ChatOverlay({ link, controls }: MatchProps): JSX.Element {
  const seated = useSynced(link.feed, () => !!link.me);
  const lines = link.chat.value;
  const isOpen = controls.open.value === "chat";
  const latest = lines.at(-1);
  const [read, setRead] = useState(latest);
  useEffect(() => {
    if (isOpen) setRead(latest);
  }, [latest, isOpen]);
  // A line fades only while it shows, so one that waits behind a phone's panel or Undo is not missed.
  function noteFaded({ target, currentTarget }: AnimationEvent): void {
    if (target === (currentTarget as Element).lastElementChild) setRead(latest);
  }
  const toggle = (): void => void (controls.open.value = isOpen ? undefined : "chat");
  const fresh = lines.slice(lines.lastIndexOf(read!) + 1);
  return (
    <div class="chat-overlay">
      {isOpen ? (
        <div class="panel">
          <Chat link={link} onDone={toggle} />
          <IconButton class="close" icon="close" label="Close the chat" onClick={toggle} />
        </div>
      ) : (
        <div class="passing" role="log" aria-label="Chat" onAnimationEnd={noteFaded}>
          {fresh
            .slice(-PASSING_LINES)
            .filter(({ from }) => !isMuted(link.code, from))
            .map((line) => (
              <ChatMessage key={line} line={line} />
            ))}
        </div>
      )}
      <div class="row">
        <IconButton icon="chat" label="Chat" aria-pressed={isOpen} onClick={toggle} />
        <IconButton icon="wheel" label="Say a phrase" onClick={() => (controls.open.value = "phrases")} />
        {seated && (
          <IconButton
            icon="flag"
            label="Ping the map"
            aria-pressed={controls.errand.value?.to === "ping"}
            onClick={() => controls.toggle({ to: "ping" })}
          />
        )}
      </div>
    </div>
  );
}
