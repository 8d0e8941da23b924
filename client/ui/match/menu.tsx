import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { device } from "../../input/device.ts";
import { send } from "../../input/send.ts";
import { markHintsSeen } from "../../seen.ts";
import { Codex, Options } from "../books.ts";
import { useSynced } from "../hooks.ts";
import { Dialog } from "../parts/dialog.tsx";
import { Invite } from "../room/invite.tsx";
import { AddBots, LeaveButton, Party, RoleButton, RoomRules } from "../room/party.tsx";
import { shownLesson } from "./coach/coach.tsx";
import { FiguresSheet } from "./later.ts";
import type { MatchProps } from "./props.ts";
import { AboutMatch } from "./stage-signs.tsx";
import { usePauseIfAlone } from "./use-pause.ts";

const CONFIRMATIONS = {
  retry: {
    title: "Retry from the start?",
    text: "This match ends for everyone, and a new one begins.",
    steps: ["end", "rematch", "start"],
  },
  end: { title: "End the match?", text: "It ends for everyone, and cannot be continued.", steps: ["end"] },
} as const;

export function Menu({ link, pack, controls, onClose }: MatchProps & { onClose(): void }): JSX.Element {
  const { isHost, mayPick } = useSynced(link.feed, () => ({
    isHost: link.me?.[1].host,
    mayPick: controls.hero.state?.mayPick,
  }));
  const [page, setPage] = useState<"room" | "settings" | "codex" | "figures" | keyof typeof CONFIRMATIONS>();
  // As it opened, so that no button goes from under a mouse that takes over.
  const [isByPad] = useState(device.peek() === "gamepad");
  const lesson = isByPad && shownLesson.value;
  const back = (): void => setPage(undefined);
  function dismiss(id: string): void {
    markHintsSeen([id]);
    onClose();
  }

  usePauseIfAlone(link);
  // This is a keyboard's and a gamepad's way to the invitation.
  useEffect(() => void (page === "room" && markHintsSeen(["invite"])), [page]);

  if (page === "settings") return <Options onClose={back} />;
  if (page === "codex") return <Codex pack={pack} onClose={back} />;
  if (page === "figures") {
    const eyes = link.me?.[0] ?? controls.following.key;
    return <FiguresSheet feed={link.feed} pack={pack} teller={link} eyes={eyes} onClose={back} />;
  }
  if (page === "room") {
    return (
      <Dialog key={page} title="Players" onClose={back}>
        <Invite code={link.code} />
        <Party link={link} pack={pack} />
        <AddBots link={link} />
        <RoomRules link={link} />
        <RoleButton link={link} />
      </Dialog>
    );
  }
  if (page) {
    const { title, text, steps } = CONFIRMATIONS[page];
    const confirm = (): void => void Promise.all(steps.map((step) => send(link, step))).then(onClose);
    return (
      <Dialog key={page} title={title} onClose={back}>
        <p>{text}</p>
        <button class="primary" onClick={back}>
          No, play on
        </button>
        <button onClick={confirm}>Yes</button>
      </Dialog>
    );
  }
  return (
    <Dialog title="Menu" onClose={onClose}>
      <AboutMatch link={link} pack={pack} />
      <button class="primary large" onClick={onClose}>
        Continue
      </button>
      {lesson && <button onClick={() => dismiss(lesson)}>Dismiss the hint</button>}
      {mayPick && <button onClick={() => (controls.open.value = "heroes")}>Pick a hero</button>}
      <button onClick={() => setPage("room")}>Players and invite</button>
      <div class="choices">
        <button onClick={() => (controls.open.value = "forecast")}>Waves ahead</button>
        <button onClick={() => setPage("codex")}>Codex</button>
        <button onClick={() => setPage("settings")}>Settings</button>
      </div>
      <button onClick={() => setPage("figures")}>Team figures</button>
      {isHost && (
        <div class="choices">
          <button onClick={() => setPage("retry")}>Retry</button>
          <button onClick={() => setPage("end")}>End match</button>
        </div>
      )}
      <LeaveButton link={link} />
    </Dialog>
  );
}
