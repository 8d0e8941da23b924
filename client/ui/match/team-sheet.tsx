import type { JSX } from "preact";
import { useSynced } from "../hooks.ts";
import { Emblem, Icon } from "../parts/art.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { PlanList } from "./plan-list.tsx";
import type { MatchProps } from "./props.ts";
import { Team } from "./team.tsx";

/** A phone has no room for the team over the field. This button stands for it, and opens its sheet. */
export function TeamButton({ link, controls }: Omit<MatchProps, "pack">): JSX.Element {
  const { colours, plans } = useSynced(link.feed, (state) => ({
    colours: [...state.players.values()].filter(({ left }) => !left).map(({ colour }) => colour),
    plans: link.me ? state.plans.size : 0,
  }));
  return (
    <button class="team-button" aria-label="Team and chat" onClick={() => (controls.open.value = "team")}>
      <Icon name="chat" />
      {colours.length > 1 && (
        <span>
          {colours.map((colour) => (
            <Emblem key={colour} colour={colour} />
          ))}
        </span>
      )}
      {plans > 0 && <b data-plans={plans} />}
    </button>
  );
}

/** The ways to talk to the team, its plans and its players. */
export function TeamSheet({ onClose, ...props }: MatchProps & { onClose(): void }): JSX.Element {
  const { link, pack, controls } = props;
  const seated = useSynced(link.feed, () => !!link.me);
  function ping(): void {
    onClose();
    controls.begin({ to: "ping" });
  }
  return (
    <Dialog title="Team" kind="sheet" onClose={onClose}>
      <div class="choices">
        <button onClick={() => (controls.open.value = "chat")}>
          <Icon name="chat" /> Chat
        </button>
        <button onClick={() => (controls.open.value = "phrases")}>
          <Icon name="wheel" /> Say
        </button>
        {seated && (
          <button onClick={ping}>
            <Icon name="flag" /> Ping
          </button>
        )}
        <button onClick={() => (controls.open.value = "invite")}>
          <Icon name="invite" /> Invite
        </button>
      </div>
      <PlanList {...props} />
      <Team feed={link.feed} pack={pack} />
    </Dialog>
  );
}
