import type { MatchState } from "#shared/protocol/state.ts";
import { FighterView } from "./fighter-view.ts";
import type { MatchView } from "./match-view.ts";

/** Gives a view the heroes and soldiers of a patch, each with its owner's boons. */
export function followFighters(view: MatchView, state: MatchState): void {
  const { fighters } = view;
  state.fighters.forEach((synced, key) => {
    const id = Number(key);
    const [owner, hero] = [view.team.players.get(synced.owner), state.heroes.get(synced.owner)];
    const spec = synced.barracks
      ? view.towers.get(Number(synced.barracks))?.spec
      : owner?.tables.heroes.get(hero?.kind ?? "");
    if (!spec) return void fighters.delete(id);
    let fighter = fighters.get(id);
    if (fighter?.spec.kind === spec.kind) fighter.patched(synced, state.tick);
    else fighters.set(id, (fighter = new FighterView(view, id, spec, synced)));
    fighter.spec = spec;
    fighter.owner = owner;
    fighter.range = synced.range;
    fighter.rank = synced.barracks ? 0 : hero!.rank;
  });
  for (const id of fighters.keys()) if (!state.fighters.has(String(id))) fighters.delete(id);
}

/** The ids of heroes count down from -1, by seat. */
export function heroIn({ fighters }: MatchView, seat: number): FighterView | undefined {
  return fighters.get(-1 - seat);
}
