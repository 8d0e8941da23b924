import type { Subject } from "../board/viewfinder.ts";
import type { MatchView } from "../view/match-view.ts";
import type { Controls } from "./controls.ts";

/** What the open panel is about: the selected tower, creep or hero, or the site for a tower. */
export function subjectOf({ selection, hasSite, cursor }: Controls, view: MatchView): Subject | undefined {
  const [picked, cell] = [selection.peek(), cursor.peek()];
  if (!picked) return hasSite.peek() && cell ? { key: cell, at: view.centreOf(cell) } : undefined;
  const at =
    view.towers.get(Number(picked.tower)) ??
    view.creeps.get(Number(picked.creep)) ??
    view.fighters.get(Number(picked.fighter));
  return at && { key: picked, at };
}
