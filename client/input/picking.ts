import type { Point } from "#shared/math/geometry.ts";
import type { Controls } from "./controls.ts";

/** One thing on the board, by its key in the synced state, and where in the window it was pointed at. */
export interface Picked {
  tower?: string;
  plan?: string;
  fighter?: string;
  creep?: string;
  pixel: Point;
}

/** What stands in the cursor's cell comes before what walks past the pixel. */
export function pickAt(controls: Controls, pixel: Point): Picked | undefined {
  const { cursor, planner, board, ghostToPay: plan, errand } = controls;
  const tower = cursor.value && planner.towerAt(cursor.value);
  if (tower || plan) return { tower, plan, pixel };
  const creep = board?.creepAt(pixel)?.toString();
  const fighter = board?.fighterAt(pixel);
  // A hero is picked out of a fight, but a soldier is not, and a ping cannot name either.
  const isHero = !errand.value && controls.link.feed.state.fighters.get(fighter ?? "")?.barracks === "";
  if (isHero) return { fighter, pixel };
  return creep ? { creep, pixel } : undefined;
}
