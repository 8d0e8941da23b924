/**
 * A pack's numbers multiply, so no limit on one field keeps a match small. The simulation counts what it does instead,
 * and a match that passes a limit is ended. The rules set the limits.
 */

const CAUSES = {
  work: "the limit on work in one tick",
  triggers: "the limit on abilities set off in one tick",
  events: "the limit on events in one tick",
  shots: "the limit on shots in flight",
  waves: "the limit on waves under way at once",
  children: "the limit on creeps waiting to spawn",
  buffs: "the limit on buffs held at once",
  routes: "the limit on corners in its routes",
  layout: "the limit on work in laying out its map",
};

/** What a match can have too much of. */
export type Limit = keyof typeof CAUSES;
export const LIMITS = Object.keys(CAUSES) as [Limit, ...Limit[]];

/** An amount of each. */
export type Tally = Record<Limit, number>;

export function describeLimit(limit: Limit): string {
  return `The match was ended because it passed ${CAUSES[limit]}.`;
}

function tallyOf(amount: number): Tally {
  return Object.fromEntries(LIMITS.map((limit) => [limit, amount])) as Tally;
}

const NOTHING = tallyOf(0);
export const UNLIMITED: Readonly<Tally> = tallyOf(Infinity);

/** Unwinds the work in hand. It never gets past `Budget.attempt`. */
class OverBudget extends Error {
  readonly limit: Limit;

  constructor(limit: Limit) {
    super(describeLimit(limit));
    this.limit = limit;
  }
}

/**
 * Counts within an attempt: one tick, one order or one turn of a bot. Nothing carries over from one to the next, so a
 * restored match counts the same. Outside an attempt there are no limits.
 */
export class Budget {
  /** What the last attempt used. */
  used: Readonly<Tally> = NOTHING;
  readonly #world: { limit?: Limit };
  #limits = UNLIMITED;
  #tally = { ...NOTHING };

  constructor(world: { limit?: Limit }) {
    this.#world = world;
  }

  /** The limit that ended the match, if one did. */
  get exceeded(): Limit | undefined {
    return this.#world.limit;
  }

  /** Runs `work` until it is done or passes a limit, and returns that limit. An attempt within another counts apart. */
  attempt(limits: Readonly<Tally>, work: () => void): Limit | undefined {
    const outerLimits = this.#limits;
    const outerTally = this.#tally;
    this.#limits = limits;
    this.#tally = { ...NOTHING };
    try {
      work();
      return undefined;
    } catch (error) {
      if (error instanceof OverBudget) return error.limit;
      throw error;
    } finally {
      this.used = this.#tally;
      this.#limits = outerLimits;
      this.#tally = outerTally;
    }
  }

  /** In the units of costs.ts. The attempt may stop here, so the world must be fit to store whenever this is called. */
  spend(work: number): void {
    if ((this.#tally.work += work) > this.#limits.work) throw new OverBudget("work");
  }

  /** One more in this attempt. */
  count(limit: "triggers" | "events"): void {
    if (++this.#tally[limit] > this.#limits[limit]) throw new OverBudget(limit);
  }

  /** How many the match has now. */
  hold(limit: Limit, amount: number): void {
    this.#tally[limit] = amount;
    if (amount > this.#limits[limit]) throw new OverBudget(limit);
  }
}
