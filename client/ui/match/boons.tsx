import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { device } from "../../input/device.ts";
import { send } from "../../input/send.ts";
import { useSynced } from "../hooks.ts";
import { BoonPicture, Emblem } from "../parts/art.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { BoonText } from "../parts/hero-details.tsx";
import { Digit } from "../parts/hotkey.tsx";
import type { MatchProps } from "./props.ts";

/** The offer that waits for us, if one does, and the boons that each of the team has taken. */
export function Boons({ link, pack, onClose }: MatchProps & { onClose(): void }): JSX.Element {
  const { offer, rank, holders } = useSynced(link.feed, ({ heroes, players }) => {
    const me = link.me?.[0] ?? "";
    const holders = [...heroes].map(([key, { boons, rank }]) => {
      const { name = "", colour = 0 } = players.get(key) ?? {};
      return { key, name, colour, rank, isMe: key === me, boons: [...boons] };
    });
    return {
      offer: [...(heroes.get(me)?.offer ?? [])],
      rank: heroes.get(me)?.rank ?? 0,
      holders: holders.filter(({ boons }) => boons.length > 0).sort((a, b) => Number(b.isMe) - Number(a.isMe)),
    };
  });
  const [weighed, setWeighed] = useState<string>();
  const [showsTaken, setShowsTaken] = useState(false);

  function press(boon: string): void {
    if (device.value === "touch" && weighed !== boon) return setWeighed(boon);
    void send(link, "upgrade", { boon }, { stale: "You have that boon already.", invalid: "That offer has gone." });
    onClose();
  }

  if (offer.length > 0 && !showsTaken) {
    return (
      <Dialog key="offer" title="Pick a boon" kind="sheet" onClose={onClose}>
        <div class="offer">
          {offer.map((id, i) => (
            <button key={id} class="card" aria-pressed={weighed === id} onClick={() => press(id)}>
              <Digit digit={i + 1} />
              <BoonPicture boon={pack.boons[id]!} />
              <BoonText pack={pack} id={id} rank={rank} />
              {weighed === id && <em>Tap again to take it</em>}
            </button>
          ))}
        </div>
        {holders.length > 0 && <button onClick={() => setShowsTaken(true)}>Boons taken so far</button>}
      </Dialog>
    );
  }
  return (
    <Dialog title="Boons" kind="sheet" onClose={showsTaken ? () => setShowsTaken(false) : onClose}>
      {holders.length === 0 && <p>No one has a boon yet. Every few waves, each player picks one of three.</p>}
      {holders.map(({ key, name, colour, rank, isMe, boons }) => (
        <section key={key} class="taken" tabIndex={0}>
          <h3>
            <Emblem colour={colour} /> <bdi>{isMe ? "Yours" : name}</bdi>
          </h3>
          {boons.map((id) => (
            <p key={id} class="entry">
              <BoonPicture boon={pack.boons[id]!} />
              <BoonText pack={pack} id={id} rank={rank} isTheirs={!isMe} />
            </p>
          ))}
        </section>
      ))}
    </Dialog>
  );
}
