import type { JSX } from "preact";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import { RoleButton } from "../room/party.tsx";
import { BuildBar } from "./build-bar.tsx";
import { HeroBar } from "./hero-bar.tsx";
import type { MatchProps } from "./props.ts";
import { WaveCall } from "./wave-call.tsx";

export function Dock({ onRewind, ...props }: MatchProps & { onRewind(): void }): JSX.Element {
  const { link } = props;
  const seated = useSynced(link.feed, () => !!link.me);
  return (
    <footer class="dock">
      <HeroBar {...props} />
      {seated ? (
        <BuildBar {...props} />
      ) : (
        <div class="build-bar watching">
          <button onClick={onRewind}>
            <Icon name="back" /> Rewind
          </button>
          <RoleButton link={link} />
        </div>
      )}
      <WaveCall {...props} />
    </footer>
  );
}
