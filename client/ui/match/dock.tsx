import type { JSX } from "preact";
import { useSynced } from "../hooks.ts";
import { Spectating } from "../watch/spectating.tsx";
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
      {seated ? <BuildBar {...props} /> : <Spectating {...props} onRewind={onRewind} />}
      <WaveCall {...props} />
    </footer>
  );
}
