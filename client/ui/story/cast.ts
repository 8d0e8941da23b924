import type { MatchState, PlayerState } from "#shared/protocol/state.ts";

/** A player, as a story shows them. */
export interface Character extends Pick<PlayerState, "seat" | "name" | "colour" | "kills" | "damage" | "spent"> {
  key: string;
  /** The id of their hero, or empty. */
  hero: string;
}

/** Those who have a seat in the match, or were the last to have it. */
export function castOf({ players, heroes }: MatchState): Character[] {
  return [...players]
    .filter(([, { seat }]) => seat >= 0)
    .map(([key, { seat, name, colour, kills, damage, spent }]) => {
      return { key, seat, name, colour, kills, damage, spent, hero: heroes.get(key)?.kind ?? "" };
    });
}
