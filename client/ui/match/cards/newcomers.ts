import { deedsOf } from "#shared/content/effects.ts";
import type { Pack } from "#shared/content/schema/pack.ts";

/** Which towers and creeps are new to a player. */

export interface Newcomer {
  what: "tower" | "creep";
  id: string;
}

/** The kinds of what a match shows just now. */
export interface OnShow {
  creeps: string[];
  nextWave: string[];
  towers: string[];
}

/** With more new towers than this in the bar, each waits until someone builds it. */
const FEW_TOWERS = 3;

export function keyOf(pack: Pack, { what, id }: Newcomer): string {
  return `${pack.id}/${what}/${id}`;
}

/** The most pressing first: creeps on the road, the few towers that a stage adds, the next wave, then other towers. */
export function newcomersIn(pack: Pack, shown: OnShow, seen: readonly string[]): Newcomer[] {
  const unseen = (what: Newcomer["what"], ids: string[]): Newcomer[] =>
    [...new Set(ids)].map((id) => ({ what, id })).filter((each) => !seen.includes(keyOf(pack, each)));
  // A boss's next phase has a line of news.
  const phases = Object.values(pack.creeps).map(({ becomes }) => becomes?.creep);
  const onRoad = [...new Set(shown.creeps)].filter((id) => !phases.includes(id));
  const coming = shown.nextWave.filter((id) => !onRoad.includes(id));
  const inBar = unseen("tower", Object.keys(pack.towers));
  return inBar.length <= FEW_TOWERS
    ? [...unseen("creep", onRoad), ...inBar, ...unseen("creep", coming)]
    : [...unseen("creep", [...onRoad, ...coming]), ...unseen("tower", shown.towers)];
}

/** The keys of what a player has met who reached these waves, by `PACK/MAP/MODE`: every tower, and those waves' creeps. */
export function knownFrom(pack: Pack, reached: Record<string, number>): string[] {
  const played = Object.entries(reached).filter(([key]) => key.startsWith(`${pack.id}/`));
  if (played.length === 0) return [];
  const creeps = new Set<string>();
  for (const [key, wave] of played) {
    const waves = pack.maps[key.split("/")[1]!]?.waves;
    for (const group of waves?.slice(0, wave).flat() ?? []) creeps.add(group.creep);
    if (!waves || wave <= waves.length) continue;
    for (const [id, { endless }] of Object.entries(pack.creeps)) if (endless) creeps.add(id);
  }
  // A set's loop also visits what is added on the way.
  for (const id of creeps) {
    const effects = pack.creeps[id]!.abilities.flatMap((ability) => ability.effects);
    for (const { children } of effects.map(deedsOf)) if (children) creeps.add(children.creep);
  }
  return [
    ...Object.keys(pack.towers).map((id) => keyOf(pack, { what: "tower", id })),
    ...[...creeps].map((id) => keyOf(pack, { what: "creep", id })),
  ];
}
