import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { Controls } from "../../input/controls.ts";
import { followPointer } from "../../input/pointer.ts";
import type { Link } from "../../net/link.ts";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import { ReplayPage } from "../replay/replay-page.tsx";
import { RoleButton } from "../room/party.tsx";
import { BuildBar } from "./build-bar.tsx";
import { Inspector } from "./inspector.tsx";
import { Menu } from "./menu.tsx";
import { Result } from "./result.tsx";
import { Stage } from "./stage.tsx";
import { Talk } from "./talk.tsx";
import { Team } from "./team.tsx";
import { PauseSign, TopBar } from "./top-bar.tsx";
import { WaveCall } from "./wave-call.tsx";

export function MatchScreen({ link, pack }: { link: Link; pack: Pack }): JSX.Element {
  const controls = useMemo(() => new Controls(link, pack), [link, pack]);
  const [rewound, setRewound] = useState(false);
  const props = { link, pack, controls };
  const { playing, seated } = useSynced(link.feed, (state) => ({
    playing: state.phase === "playing",
    seated: !!link.me,
  }));
  if (rewound) return <ReplayPage id={link.feed.state.matchId} onLive={() => setRewound(false)} />;
  return (
    <main class="match">
      <Stage
        feed={link.feed}
        pack={pack}
        onReady={(board, canvas, signal) => {
          controls.board = board;
          board.focus = () => controls.focus;
          followPointer(canvas, board, controls, signal);
        }}
      >
        <Team feed={link.feed} />
        <PauseSign {...props} />
        <Talk {...props} />
        {playing && <Inspector {...props} />}
      </Stage>
      <TopBar {...props} />
      <footer class="dock">
        {seated ? (
          <BuildBar {...props} />
        ) : (
          <div class="build-bar watching">
            <button onClick={() => setRewound(true)}>
              <Icon name="back" /> Rewind
            </button>
            <RoleButton link={link} />
          </div>
        )}
        <WaveCall {...props} />
      </footer>
      {controls.open.value === "menu" && <Menu {...props} onClose={() => (controls.open.value = undefined)} />}
      {!playing && <Result {...props} />}
    </main>
  );
}
