import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { setMusic } from "../../audio/index.ts";
import { Controls } from "../../input/controls.ts";
import { followGamepad } from "../../input/gamepad.ts";
import { followKeyboard } from "../../input/keyboard.ts";
import { pointing } from "../../input/pointer.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { settings } from "../../settings.ts";
import { Codex } from "../codex.tsx";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import { ReplayPage } from "../replay/replay-page.tsx";
import { RoleButton } from "../room/party.tsx";
import { BossBars, Announcements } from "./announcements.tsx";
import { BuildBar } from "./build-bar.tsx";
import { ChatOverlay } from "./chat-overlay.tsx";
import { Hints } from "./hints.tsx";
import { Inspector } from "./inspector.tsx";
import { HoverLabel, ToolLabel } from "./labels.tsx";
import { Menu } from "./menu.tsx";
import { Meters } from "./meters.tsx";
import { SlowedSign } from "./overload.tsx";
import { Playfield } from "./playfield.tsx";
import { Result } from "./result.tsx";
import { Team } from "./team.tsx";
import { PauseSign, TopBar } from "./top-bar.tsx";
import { WaveCall } from "./wave-call.tsx";

export function MatchScreen({ link, pack }: { link: RoomLink; pack: Pack }): JSX.Element {
  const controls = useMemo(() => new Controls(link, pack), [link, pack]);
  const [rewound, setRewound] = useState(false);
  const props = { link, pack, controls };
  const { playing, seated } = useSynced(link.feed, (state) => ({
    playing: state.phase === "playing",
    seated: !!link.me,
  }));
  useEffect(() => {
    setMusic(playing ? "battle" : undefined);
    return () => setMusic("menu");
  }, [playing]);

  const close = (): void => void (controls.open.value = undefined);
  if (rewound) return <ReplayPage id={link.feed.state.matchId} onLive={() => setRewound(false)} />;
  return (
    <main class="match">
      <h1 class="unseen">{pack.maps[link.feed.state.map]!.name}</h1>
      <Playfield
        feed={link.feed}
        pack={pack}
        onReady={(board, signal) => {
          controls.board = board;
          board.focus = () => controls.focus;
          followKeyboard(controls, signal);
          followGamepad(controls, signal);
          return pointing(board, controls);
        }}
      >
        <Team feed={link.feed} />
        <div class="signs">
          <PauseSign {...props} />
          <SlowedSign feed={link.feed} />
          <BossBars feed={link.feed} pack={pack} />
          {playing && <Hints {...props} />}
          <ToolLabel {...props} />
        </div>
        <Announcements feed={link.feed} pack={pack} />
        {settings.showMeters.value && <Meters link={link} />}
        <ChatOverlay {...props} />
        {playing && <Inspector {...props} />}
      </Playfield>
      <HoverLabel {...props} />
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
      {controls.open.value === "menu" && <Menu {...props} onClose={close} />}
      {controls.open.value === "codex" && <Codex pack={pack} onClose={close} />}
      {!playing && <Result {...props} />}
    </main>
  );
}
