import type { Pack } from "#shared/content/schema/pack.ts";
import type { Controls } from "../../input/controls.ts";
import type { Link } from "../../net/link.ts";

export interface MatchProps {
  link: Link;
  pack: Pack;
  controls: Controls;
}
