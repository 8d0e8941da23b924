import type { Pack } from "#shared/content/schema/pack.ts";
import type { Setup } from "#shared/protocol/messages.ts";
import type { RoomLink } from "../../../net/room-link.ts";

/** What each tab of the chooser is given. */
export interface TabProps {
  link: RoomLink;
  /** The room's pack, as the server offers it. */
  pack: Pack;
  /** Asks the room to play this, and closes the chooser unless it is refused. */
  onPick(setup: Setup): void;
}
