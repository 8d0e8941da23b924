import type { JSX } from "preact";
import { isMuted, toggleMuted } from "../../net/mutes.ts";
import { IconButton } from "../parts/icon-button.tsx";

export function MuteButton({ code, person, name }: { code: string; person: string; name: string }): JSX.Element {
  const muted = isMuted(code, person);
  return (
    <IconButton
      class="bare"
      icon={muted ? "muted" : "speaker"}
      label={`${muted ? "Unmute" : "Mute"} ${name}`}
      onClick={() => toggleMuted(code, person)}
    />
  );
}
