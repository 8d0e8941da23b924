import type { JSX } from "preact";
import { MAX_SEATS } from "#shared/content/units.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { useSynced } from "../hooks.ts";
import { Choices } from "../parts/choices.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { configure } from "../room/configure.ts";
import { AddBots, RoomRules } from "../room/party.tsx";
import { WALLETS } from "./wording.ts";

/** What a host sets once in a while. */
export function RoomOptions({ link, onClose }: { link: RoomLink; onClose(): void }): JSX.Element {
  const { wallets, seats } = useSynced(link.feed, (state) => ({ wallets: state.wallets, seats: state.players.size }));
  return (
    <Dialog title="Bots and rules" onClose={onClose}>
      <b role="status">
        {seats} of {MAX_SEATS} seats are taken
      </b>
      <AddBots link={link} />
      <b>Gold</b>
      <Choices label="Wallets" options={WALLETS} chosen={wallets} choose={(id) => configure(link, { wallets: id })} />
      <RoomRules link={link} />
    </Dialog>
  );
}
