/**
 * What each thing that happens in a match counts as, in units of work of roughly 10 ns. Charge for what happens in the
 * game, or by the sizes of the world, and never for what an index does: an index differs after a restore.
 * These decide the tick at which a match is ended, so a released cost never changes. A new mechanism adds its own.
 */
export const COST = {
  /** A tower, creep or shot being there for a tick. */
  actor: 6,
  /** Looking over one item of a list, one cell of a map or one corner of a route. */
  glance: 1,
  /** A creep that a search finds, and one that it also lists in order. */
  found: 4,
  listed: 8,
  /** Finding where a creep is. */
  locate: 8,
  /** One buff that is looked up, and one modifier or effect that is read. */
  buff: 5,
  modifier: 2,
  /** An actor whose timers are due. */
  wake: 20,
  /** An ability that is queued, each of its effects, and each actor that one touches. */
  trigger: 20,
  effect: 30,
  touch: 12,
  /** An actor whose stats change. */
  restat: 20,
  event: 20,
  /** A tower's look for targets, a shot that is launched, a tick of a missile's flight, and a hit. */
  aim: 20,
  shot: 60,
  missile: 40,
  hit: 20,
  /** A creep that is called for, one that appears and one that goes. */
  child: 20,
  spawn: 150,
  removal: 50,
  tower: 200,
  /** One cell of a new route or of a look along a way, and one creep that is put on one. */
  stride: 12,
  walker: 60,
  /** A fighter's tick, and a creep that is pushed or pulled. */
  fighter: 30,
  shove: 60,
} as const;
