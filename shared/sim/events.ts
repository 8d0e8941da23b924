/** The passing things that a board shows, and the whole numbers that each carries. They are no part of the world. */
export const EVENT_FIELDS = {
  shot: ["tower", "creep"],
  death: ["creep", "bounty"],
  leak: ["creep"],
  /** A shot goes on from `x`, `y`, in units. */
  bounce: ["tower", "creep", "x", "y"],
  critical: ["creep", "damage"],
  /** Killed outright. Its death follows. */
  slain: ["creep"],
  /** An ability touched all in a circle. `effect` is an index into `EFFECTS`. */
  blast: ["x", "y", "radius", "effect"],
  earned: ["tower", "gold"],
  destroyed: ["x", "y"],
} as const;

export type EventType = keyof typeof EVENT_FIELDS;

export type GameEvent = {
  [T in EventType]: { type: T; tick: number } & Record<(typeof EVENT_FIELDS)[T][number], number>;
}[EventType];
