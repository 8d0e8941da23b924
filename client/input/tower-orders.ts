import { findSpec } from "#shared/content/tables.ts";
import { type Targeting, TARGETINGS } from "#shared/content/words.ts";
import type { TowerState } from "#shared/protocol/state.ts";
import type { RoomLink } from "../net/room-link.ts";
import type { Controls } from "./controls.ts";
import { askForGold, dropPlan, payFor, planAt } from "./plans.ts";
import { send, showRefusal } from "./send.ts";

/** What a player can do to the selected tower or, with none, to the tower or plan under the cursor. */

/** Whether we may sell it, aim it, pick its branch and move its rally point. */
export function manages({ me, feed }: RoomLink, { owner }: Pick<TowerState, "owner">): boolean {
  return !!me && (me[0] === owner || (feed.state.players.get(owner)?.left ?? true));
}

export function towerInMind({ link, selection, cursor, planner }: Controls): [string, TowerState] | undefined {
  const { towers } = link.feed.state;
  const id = [selection.value?.tower, cursor.value && planner.towerAt(cursor.value)].find((key) =>
    towers.has(key ?? ""),
  );
  return id ? [id, towers.get(id)!] : undefined;
}

/** `option` counts the branches from 0, where there is a choice. */
export async function upgrade(controls: Controls, option = 0): Promise<void> {
  const { link } = controls;
  const [id, tower] = towerInMind(controls) ?? [];
  const [planId, plan] = planAt(link, tower ?? controls.cursor.value) ?? [];
  if (!id || !tower) return planId && option === 0 ? payFor(link, planId) : undefined;
  const branch = findSpec(controls.tables, tower).next[option]?.branch;
  if (!branch && option > 0) return;
  // A branch is its owner's choice, which a plan has made.
  if (planId && plan?.branch === branch) return payFor(link, planId);
  const wish = { id, from: tower.level, branch };
  const reply = await link.request("upgrade", wish);
  if (reply.ok) return;
  if (reply.reason === "no-gold" && !planId) askForGold(link, wish);
  else showRefusal(reply.reason, { "not-allowed": "Its owner picks the branch. You can pay once they plan it." });
}

/** Without a mode, to the next. */
export function retarget(controls: Controls, mode?: Targeting): void {
  const [id, tower] = towerInMind(controls) ?? [];
  if (!id || !tower) return;
  const targeting = mode ?? TARGETINGS[(TARGETINGS.indexOf(tower.targeting) + 1) % TARGETINGS.length]!;
  void send(controls.link, "upgrade", { id, targeting });
}

/** Only a tower that is selected, so that a stray key under the pointer sells nothing. With none, it drops our plan. */
export function sell({ link, selection, cursor, planner }: Controls): void {
  const id = selection.value?.tower ?? "";
  const [planId, plan] = planAt(link, cursor.value) ?? [];
  if (link.feed.state.towers.has(id)) void planner.sell(id);
  else if (planId && plan?.owner === link.me?.[0]) dropPlan(link, planId);
}

/** Asks where the soldiers of a barracks are to stand. */
export function startRally(controls: Controls): void {
  const [id, tower] = towerInMind(controls) ?? [];
  if (!id || !tower?.rally) return;
  if (manages(controls.link, tower)) controls.begin({ to: "rally", tower: id });
  else showRefusal("not-allowed");
}
