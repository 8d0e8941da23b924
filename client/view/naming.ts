import type { GameEvent } from "#shared/sim/events.ts";
import type { Cue } from "./cues.ts";
import { heroIn } from "./fighters.ts";
import type { MatchView } from "./match-view.ts";

/** An event with whom it names. Nothing for one about someone who came and went between two patches. */
export function cueFor(view: MatchView, event: GameEvent): Cue | undefined {
  if (event.type === "cast") {
    const fighter = heroIn(view, event.seat);
    return fighter && { type: "cast", fighter, at: view.orient(event) };
  }
  if (event.type === "combination") {
    const { look, abilities } = [...view.tables.buffs.values()][event.buff]!;
    const makers = [event.maker, event.striker].flatMap((seat) => view.team.inSeat(seat) ?? []);
    const { x, y } = view.orient(event);
    return { type: "combination", x, y, name: abilities[event.slot]!.name, look, makers };
  }
  const named: Record<string, unknown> = { ...event, ...("x" in event && view.orient(event)) };
  if ("creep" in event) named.creep = view.creeps.get(event.creep);
  if ("tower" in event) named.tower = view.towers.get(event.tower) ?? view.fighters.get(event.tower);
  if ("fighter" in event) named.fighter = view.fighters.get(event.fighter);
  return Object.values(named).includes(undefined) ? undefined : (named as Cue);
}
