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

  // A kind is known by its place here, so a new one goes last. Those from here on travel as `more-events`.
  /** A hero or soldier attacks, and a creep hurts one. */
  strike: ["fighter", "creep"],
  assault: ["creep", "fighter"],
  fell: ["fighter"],
  /** `power` counts the pack's powers from 0. */
  cast: ["seat", "power", "x", "y", "radius"],
  /** The ability in this `slot` of a buff, by its place in the pack. `maker` left the buff, and `striker` set it off. */
  combination: ["buff", "slot", "x", "y", "maker", "striker"],
  sprung: ["tower", "x", "y"],
  /** Its barrier is worn through; it has entered its next phase. */
  breached: ["creep"],
  phase: ["creep"],
  /** From now on nothing holds this wave's creeps back. */
  overdue: ["wave"],
  cleared: ["wave", "reward"],
} as const;

export type EventType = keyof typeof EVENT_FIELDS;

export type GameEvent = {
  [T in EventType]: { type: T; tick: number } & Record<(typeof EVENT_FIELDS)[T][number], number>;
}[EventType];
