import type { Pack } from "#shared/content/schema/pack.ts";
import type { Controls } from "../../input/controls.ts";
import type { RoomLink } from "../../net/room-link.ts";

export interface MatchProps {
  link: RoomLink;
  pack: Pack;
  controls: Controls;
}
