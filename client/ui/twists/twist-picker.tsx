import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Daily } from "#shared/protocol/daily.ts";
import { send } from "../../input/send.ts";
import { fetchApi } from "../../net/api.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { useLoaded, useSynced } from "../hooks.ts";
import { BoonPicture } from "../parts/art.tsx";
import { Dialog } from "../parts/dialog.tsx";

interface PickerProps {
  link: RoomLink;
  /** As the server offers it, with all its twists. */
  pack: Pack;
}

/** The host's button for adding twists to the lobby's match. */
export function TwistPicker({ link, pack }: PickerProps): JSX.Element | null {
  const [open, setOpen] = useState(false);
  if (Object.keys(pack.twists).length === 0) return null;
  return (
    <>
      <button onClick={() => setOpen(true)}>Twists</button>
      {open && (
        <Dialog title="Twists" kind="wide" onClose={() => setOpen(false)}>
          <p class="blurb">
            Each changes the rules of the next match, and each set has high scores of its own.
            {link.feed.state.stage && " A stage with added twists earns no stars."}
          </p>
          <TwistCards link={link} pack={pack} />
        </Dialog>
      )}
    </>
  );
}

function TwistCards({ link, pack }: PickerProps): JSX.Element {
  const { inForce, challenge, daily } = useSynced(link.feed, (state) => ({
    inForce: [...state.twists],
    challenge: state.challenge ? pack.stages[state.stage]?.challenge : undefined,
    daily: state.daily,
  }));
  const { value: day } = useLoaded(daily, async () => (daily ? fetchApi<Daily>(`daily?date=${daily}`) : undefined));
  const fixed = challenge?.twists ?? day?.twists ?? [];
  const limitsFamilies = (id: string): boolean => !!pack.twists[id]?.towers?.only;

  function toggle(id: string): void {
    // Two lists of families have little or nothing in common, so the new one takes the place of the other.
    const gives = (other: string): boolean => other === id || (limitsFamilies(id) && limitsFamilies(other));
    const kept = inForce.filter((other) => !fixed.includes(other) && !gives(other));
    void send(link, "configure", { twists: inForce.includes(id) ? kept : [...kept, id] });
  }

  return (
    <div class="twist-cards">
      {Object.entries(pack.twists).map(([id, twist]) => (
        <button key={id} aria-pressed={inForce.includes(id)} disabled={fixed.includes(id)} onClick={() => toggle(id)}>
          <BoonPicture boon={twist} />
          <span>
            {twist.name}
            <small>
              {twist.description} {fixed.includes(id) && "It is part of this challenge."}
            </small>
          </span>
        </button>
      ))}
    </div>
  );
}
