/** One day's challenge. It follows from the pack and the date alone, so every server of a version has the same. */
export interface Daily {
  /** YYYY-MM-DD, in UTC. */
  date: string;
  pack: string;
  map: string;
  mode: string;
  seed: number;
  twists: string[];
}
