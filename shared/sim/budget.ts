const CAUSES = {
  work: "the limit on work in one tick",
  triggers: "the limit on abilities set off in one tick",
  events: "the limit on events in one tick",
  shots: "the limit on shots in flight",
  waves: "the limit on waves under way at once",
  children: "the limit on creeps waiting to spawn",
  buffs: "the limit on buffs held at once",
  routes: "the limit on the size of its routes",
};

/** What a match can have too much of. */
export type Limit = keyof typeof CAUSES;
export const LIMITS = Object.keys(CAUSES) as [Limit, ...Limit[]];

export function describeLimit(limit: Limit): string {
  return `The match was ended because it passed ${CAUSES[limit]}.`;
}

export class Budget {
  readonly #world: { limit?: Limit };

  constructor(world: { limit?: Limit }) {
    this.#world = world;
  }

  /** The limit that ended the match, if one did. */
  get exceeded(): Limit | undefined {
    return this.#world.limit;
  }
}
