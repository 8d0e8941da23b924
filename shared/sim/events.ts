/** The passing things that a board shows, and the whole numbers that each carries. They are no part of the world. */
export const EVENT_FIELDS = {
  shot: ["tower", "creep"],
  death: ["creep", "bounty"],
  leak: ["creep"],
} as const;

export type EventType = keyof typeof EVENT_FIELDS;

export type GameEvent = {
  [T in EventType]: { type: T; tick: number } & Record<(typeof EVENT_FIELDS)[T][number], number>;
}[EventType];
