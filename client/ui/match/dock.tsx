import type { JSX } from "preact";
import { useSynced } from "../hooks.ts";
import { BuildBar } from "./build-bar.tsx";
import { HeroBar } from "./hero-bar.tsx";
import { Spectating } from "./later.ts";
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
