import { findSpec, type TowerSpec } from "#shared/content/tables.ts";
import { toHundredths, wholeCoins } from "#shared/content/units.ts";
import { TARGETINGS } from "#shared/content/words.ts";
import type { TowerState } from "#shared/protocol/state.ts";
import { refundOf } from "#shared/sim/orders/building.ts";
import type { RoomLink } from "../net/room-link.ts";
import type { Controls } from "./controls.ts";
import { device } from "./device.ts";
import { askForGold, dropPlan, payFor, planAt } from "./plans.ts";
import { send, showRefusal } from "./send.ts";
import { undo, undoableOf } from "./undoing.ts";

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

/** A trap waits for whatever steps on it, and soldiers take on what comes by. */
export function canAim({ weapon, squad }: TowerSpec): boolean {
  return !!weapon && weapon.kind !== "trap" && !squad;
}

/** To the next way of choosing a target. A gamepad has one button for all of aiming, so that opens the sheet. */
export function retarget(controls: Controls): void {
  if (device.value === "gamepad") return openAim(controls);
  const [id, tower] = towerInMind(controls) ?? [];
  if (!id || !tower) return;
  const targeting = TARGETINGS[(TARGETINGS.indexOf(tower.targeting) + 1) % TARGETINGS.length]!;
  void send(controls.link, "upgrade", { id, targeting });
}

export function openAim(controls: Controls): void {
  const [, tower] = towerInMind(controls) ?? [];
  if (!tower || !canAim(findSpec(controls.tables, tower))) return;
  if (manages(controls.link, tower)) controls.open.value = "aim";
  else showRefusal("not-allowed");
}

/** In coins. Once the waves have begun, a build that can be undone is, as that returns everything. */
export function saleOf(link: RoomLink, id: string): { refund: number; loss: number; isUndo: boolean } {
  const { towers, wave } = link.feed.state;
  const spent = towers.get(id)?.spent ?? 0;
  const isUndo = wave > 0 && undoableOf(link, id)?.level === 1;
  const refund = isUndo ? spent : wholeCoins(refundOf(toHundredths(spent), wave));
  return { refund, loss: spent - refund, isUndo };
}

/** Whether a sale would lose more than a new tower of the pack usually costs. */
function isCostly({ towers }: Controls, loss: number): boolean {
  return toHundredths(loss) > towers.reduce((sum, { cost }) => sum + cost, 0) / towers.length;
}

/**
 * Only a tower that is selected, so that a stray key under the pointer sells nothing. With none, it drops our plan, or
 * else undoes for a gamepad, which has no button left for that.
 */
export function sell(controls: Controls): void {
  const { link, selection, cursor, planner } = controls;
  const id = selection.value?.tower ?? "";
  const tower = link.feed.state.towers.get(id);
  const [planId, plan] = planAt(link, cursor.value) ?? [];
  if (tower) {
    const { loss, isUndo } = saleOf(link, id);
    if (!manages(link, tower)) showRefusal("not-allowed");
    else if (isUndo) undo(controls);
    else if (!controls.pack.selling)
      showRefusal("not-allowed", { "not-allowed": "Towers cannot be sold in this match." });
    else if (isCostly(controls, loss)) controls.open.value = "sale";
    else void planner.sell(id);
  } else if (planId && plan?.owner === link.me?.[0]) dropPlan(link, planId);
  else if (device.value === "gamepad") undo(controls);
}

/** Asks where the soldiers of a barracks are to stand. */
export function startRally(controls: Controls): void {
  const [id, tower] = towerInMind(controls) ?? [];
  if (!id || !tower?.rally) return;
  if (manages(controls.link, tower)) controls.begin({ to: "rally", tower: id });
  else showRefusal("not-allowed");
}
