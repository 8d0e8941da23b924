import { wholeCoins } from "../content/units.ts";
import type { Honour, Merit } from "../protocol/story.ts";
import { type Deeds, deedsOf } from "../sim/chronicle/chronicle.ts";
import { type Match, specOf } from "../sim/match.ts";
import type { Seat, Tower } from "../sim/world.ts";

/** Each player is honoured for something that they did, and no two for the same. */

/** What a seat's merits are measured on. */
interface Career {
  match: Match;
  seat: number;
  tally: Seat;
  deeds: Deeds;
  /** Its towers that stand. */
  own: Tower[];
}

interface Measure {
  /** How good a story it makes, from 1 to 10. */
  weight: number;
  /** A smaller figure is not worth the mention. */
  least: number;
  of(career: Career): number;
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

const MEASURES: Record<Exclude<Merit, "waves">, Measure> = {
  damage: { weight: 9, least: 1, of: ({ tally }) => Math.round(tally.damage) },
  kills: { weight: 7, least: 1, of: ({ tally }) => tally.kills },
  bosses: { weight: 10, least: 1, of: ({ deeds }) => deeds.bosses },
  flyers: { weight: 7, least: 3, of: ({ deeds }) => deeds.flyers },
  saves: { weight: 9.5, least: 3, of: ({ deeds }) => deeds.saves },
  heroDamage: { weight: 7, least: 1, of: ({ deeds }) => Math.round(deeds.heroDamage) },
  casts: { weight: 5, least: 1, of: ({ deeds }) => deeds.casts },
  setUp: { weight: 8, least: 1, of: ({ deeds }) => deeds.setUp },
  setOff: { weight: 8, least: 1, of: ({ deeds }) => deeds.setOff },
  gifts: { weight: 9.5, least: 1, of: giftsOf },
  earned: { weight: 7, least: 1, of: ({ deeds }) => wholeCoins(deeds.earned) },
  strengthened: { weight: 7, least: 2, of: strengthenedBy },
  bestTower: { weight: 6, least: 5, of: killsOfBestTower },
  towers: { weight: 4, least: 1, of: ({ match, own }) => own.filter((tower) => !specOf(match, tower).isWall).length },
  walls: { weight: 6, least: 3, of: ({ match, own }) => own.filter((tower) => specOf(match, tower).isWall).length },
  upgrades: { weight: 5, least: 1, of: ({ match, own }) => sum(own.map((tower) => specOf(match, tower).level - 1)) },
  families: { weight: 4, least: 3, of: ({ match, own }) => new Set(own.map((each) => specOf(match, each).kind)).size },
  spent: { weight: 3, least: 1, of: ({ tally }) => wholeCoins(tally.spent) },
  saved: { weight: 1, least: 1, of: ({ tally }) => wholeCoins(tally.gold - (tally.standing?.promised ?? 0)) },
};

/** What leading the team in a merit adds to its worth, beside the share of the best figure. */
const LEAD = 1;
/** More than any one honour is worth, so that no one goes without for the sake of another's better one. */
const FOR_HAVING_ONE = 1000;

function giftsOf({ match, seat }: Career): number {
  return wholeCoins(sum(match.world.towers.map((tower) => (tower.seat === seat ? 0 : (tower.paid[seat] ?? 0)))));
}

/** The towers that bear a buff from another of this seat's towers, or from its hero. */
function strengthenedBy({ match, seat }: Career): number {
  return match.world.towers.filter(({ id, buffs }) =>
    buffs.some(({ source }) => source?.seat === seat && source.tower !== id),
  ).length;
}

function killsOfBestTower({ match, seat, own }: Career): number {
  const former = match.chronicle.formerTowers.filter((tower) => tower.seat === seat);
  return [...own, ...former].reduce((most, { kills }) => Math.max(most, kills), 0);
}

interface Award {
  honours: Honour[];
  worth: number;
}

/** An honour for each of `seats`: of all the ways to share the merits out, the one in which they stand out most. */
export function honoursOf(match: Match, seats: number[]): Honour[] {
  if (seats.length === 0) return [];
  const { world, chronicle } = match;
  const careers = seats.map((seat): Career => {
    const own = world.towers.filter((tower) => tower.seat === seat);
    return { match, seat, tally: world.seats[seat]!, deeds: deedsOf(chronicle, seat), own };
  });

  // The best award so far for each set of players, with a bit for each of them.
  let awards = new Map<number, Award>([[0, { honours: [], worth: 0 }]]);
  for (const [merit, measure] of Object.entries(MEASURES)) {
    const next = new Map(awards);
    for (const { honour, worth } of claimsTo(merit as Merit, measure, careers)) {
      const bit = 1 << honour.seat;
      for (const [players, award] of awards) {
        if (players & bit || award.worth + worth <= (next.get(players | bit)?.worth ?? 0)) continue;
        next.set(players | bit, { honours: [...award.honours, honour], worth: award.worth + worth });
      }
    }
    awards = next;
  }

  const { honours } = [...awards.values()].reduce((best, award) => (award.worth > best.worth ? award : best));
  return careers.map(
    ({ seat, deeds }) =>
      honours.find((honour) => honour.seat === seat) ?? { seat, merit: "waves", figure: deeds.waves, leads: false },
  );
}

function claimsTo(
  merit: Merit,
  { weight, least, of }: Measure,
  careers: Career[],
): { honour: Honour; worth: number }[] {
  const figures = careers.map(of);
  const best = Math.max(...figures);
  return careers.flatMap(({ seat }, i) => {
    const figure = figures[i]!;
    if (figure < least) return [];
    const leads = careers.length > 1 && figures.every((other, j) => j === i || other < figure);
    const worth = FOR_HAVING_ONE + weight * (figure / best + (leads ? LEAD : 0));
    return { honour: { seat, merit, figure, leads }, worth };
  });
}
