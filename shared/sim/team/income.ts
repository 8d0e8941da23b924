import { MAX_SEATS, toHundredths } from "../../content/units.ts";
import type { Match } from "../match.ts";
import { counts, passOnUnclaimed } from "../orders/wallets.ts";
import type { Creep, Seat, World } from "../world.ts";

/**
 * What the team is given. All of it is measured against playing straight: so many seats that counted from the start.
 * `world.share` is what a lone player would have been given by now.
 */

/** The seats that count. With none, the match is played as by one. */
export function teamSize({ seats }: World): number {
  let size = 0;
  for (const seat of seats) if (counts(seat)) size++;
  return Math.max(1, size);
}

/** What so many seats earn together, in lone players' incomes. */
function incomeOf({ pack, world }: Match, seats: number): number {
  return (world.team && pack.teamIncome?.[seats - 2]) || seats;
}

/** All that so many seats would have been given by now, had they played straight. */
export function straightGold(match: Match, seats: number): number {
  const start = toHundredths(match.mode.gold);
  return seats * start + Math.floor(incomeOf(match, seats) * (match.world.share - start));
}

/** What a seat that does not count holds back from play. */
function setAside(seat: Seat): number {
  const { gold, standing } = seat;
  return counts(seat) ? 0 : Math.min(gold - standing!.promised, standing!.granted);
}

/** All that the team has been given, spent or not, but for what lies unspent with those who do not count. */
export function goldInPlay({ seats }: World): number {
  return seats.reduce((sum, seat) => sum + seat.standing!.granted - setAside(seat), 0);
}

/** Each seat's part of what a lone player would be paid. */
export function seatShare(match: Match, amount: number): number {
  const seats = teamSize(match.world);
  const income = incomeOf(match, seats);
  return income === seats ? amount : Math.floor((amount * income) / seats);
}

/** Pays the seats that count their part of what a lone player would get, and returns that part. */
export function payTeam(match: Match, amount: number): number {
  const { world } = match;
  const part = seatShare(match, amount);
  world.share += amount;
  for (const seat of world.seats) {
    if (!counts(seat)) continue;
    seat.gold += part;
    if (seat.standing) seat.standing.granted += part;
  }
  passOnUnclaimed(world);
  promiseCatchUp(match);
  return part;
}

/** More lairs bring more creeps, and no more gold. */
export function payBounty(match: Match, creep: Creep, bounty: number): number {
  const crowd = match.waves.get(creep.wave)?.fronts?.crowd;
  return payTeam(match, crowd ? Math.round(bounty / crowd) : bounty);
}

/**
 * Keeps in the wallet of each seat that does not count what it would take to bring the team up to playing straight
 * with one more. So it can build at once, and if it never does, it leaves no mark.
 */
export function promiseCatchUp(match: Match): void {
  const { seats } = match.world;
  if (seats.every((seat) => counts(seat) || !seat.taken)) return;
  const inPlay = goldInPlay(match.world);
  const shortfall = straightGold(match, seats.filter(counts).length + 1) - inPlay;
  const start = toHundredths(match.mode.gold);
  // A newcomer to a team that is ahead still gets a start, and the creeps answer that too. Not without end, though.
  const joinsTeam = seats.filter(({ taken }) => taken).length > 1;
  const least = joinsTeam && inPlay <= straightGold(match, MAX_SEATS) ? start : 0;
  for (const seat of seats) {
    if (counts(seat) || !seat.taken) continue;
    const standing = seat.standing!;
    const own = seat.gold - standing.promised;
    standing.promised = Math.max(0, shortfall - setAside(seat), standing.status === "new" ? least - own : 0);
    seat.gold = own + standing.promised;
  }
}

/** Before wave 1 time is free and a sale returns everything, and a wave can be dragged out. Neither may pay without end. */
export function isEarning({ world }: Match, isBoundedByWave = false): boolean {
  return world.wave > 0 && (isBoundedByWave || world.tick <= (world.team?.earnsUntil ?? Infinity));
}
