import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { titleOf } from "#shared/content/variants/title.ts";
import { trailFollowed } from "../../board/trailing.ts";
import { Controls } from "../../input/controls.ts";
import { device } from "../../input/device.ts";
import { focusOf } from "../../input/focus.ts";
import { followGamepad } from "../../input/gamepad.ts";
import { followKeyboard } from "../../input/keyboard.ts";
import { pointing } from "../../input/pointer.ts";
import { showPointing } from "../../input/showing.ts";
import { subjectOf } from "../../input/subject.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { seenHints } from "../../seen.ts";
import { settings } from "../../settings.ts";
import { useSynced } from "../hooks.ts";
import { useRememberedHero } from "../lobby/remembered-hero.ts";
import { useMusic } from "../use-music.ts";
import { Announcements } from "./announcements.tsx";
import { BossBars } from "./boss-bars.tsx";
import { ChatOverlay } from "./chat-overlay.tsx";
import { Coach } from "./coach/coach.tsx";
import { Dock } from "./dock.tsx";
import { Inspector } from "./inspector.tsx";
import { HoverLabel, ToolLabel } from "./labels.tsx";
import { Cards, preloadParts, ReplayPage, Result } from "./later.ts";
import { Meters } from "./meters.tsx";
import { News } from "./news.tsx";
import { Overlays } from "./overlays.tsx";
import { SlowedSign } from "./overload.tsx";
import { PlanList } from "./plan-list.tsx";
import { Playfield } from "./playfield.tsx";
import { StageName, StageStory } from "./stage-signs.tsx";
import { StandingSign } from "./standing.tsx";
import { Team } from "./team.tsx";
import { ToolCard } from "./tool-card.tsx";
import { PauseSign, TopBar } from "./top-bar.tsx";
import { UndoChip } from "./undo.tsx";

export function MatchScreen({ link, pack }: { link: RoomLink; pack: Pack }): JSX.Element {
  const controls = useMemo(() => new Controls(link, pack), [link, pack]);
  const [rewound, setRewound] = useState(false);
  const props = { link, pack, controls };
  const playing = useSynced(link.feed, (state) => state.phase === "playing");
  const hasBegun = useSynced(link.feed, (state) => state.wave > 0);
  // Someone who has yet to build a first tower has enough to read.
  const showsCards = settings.showCards.value && seenHints.value.includes("build");
  const isTouch = device.value === "touch";
  useRememberedHero(link, pack);
  useMusic(playing ? (hasBegun ? "battle" : "calm") : undefined, pack.maps[link.feed.state.map]!.biome);
  useEffect(() => void (hasBegun && preloadParts()), [hasBegun]);

  if (rewound) return <ReplayPage id={link.feed.state.matchId} onLive={() => setRewound(false)} />;
  return (
    <main class="match live">
      <h1 class="unseen">{titleOf(pack, link.feed.state.map)}</h1>
      <Playfield
        feed={link.feed}
        pack={pack}
        subjectIn={(view) => subjectOf(controls, view)}
        onReady={(board, signal) => {
          controls.board = board;
          board.focus = () => focusOf(controls);
          followKeyboard(controls, signal);
          followGamepad(controls, signal);
          showPointing(controls, signal);
          trailFollowed(board, controls.following, signal);
          return pointing(board, controls);
        }}
      >
        <StageName {...props} />
        <Team feed={link.feed} pack={pack} />
        <div class="signs">
          <PauseSign {...props} />
          <SlowedSign feed={link.feed} />
          <BossBars feed={link.feed} pack={pack} />
          <News feed={link.feed} pack={pack} />
          {playing && <StageStory {...props} />}
          {playing && <StandingSign {...props} />}
          {playing && <Coach {...props} />}
          {!isTouch && <ToolLabel {...props} />}
        </div>
        {playing && <PlanList {...props} />}
        {playing && showsCards && <Cards {...props} />}
        <UndoChip {...props} />
        <Announcements feed={link.feed} pack={pack} />
        {settings.showMeters.value && <Meters controls={controls} />}
        <ChatOverlay {...props} />
      </Playfield>
      {playing && <Inspector {...props} />}
      {playing && isTouch && <ToolCard {...props} />}
      <HoverLabel {...props} />
      <TopBar {...props} />
      <Dock {...props} onRewind={() => setRewound(true)} />
      <Overlays {...props} />
      {!playing && <Result {...props} />}
    </main>
  );
}
