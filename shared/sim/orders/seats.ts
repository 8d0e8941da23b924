import { MAX_SEATS } from "../../content/units.ts";
import { offerBoons, refreshKits } from "../heroes/boons.ts";
import { dismissHero, heroFor, raiseHero } from "../heroes/heroes.ts";
import type { Match } from "../match.ts";
import { promiseCatchUp } from "../team/income.ts";
import { newStanding, standDown } from "../team/standing.ts";
import { answerTeam } from "../team/strength.ts";
import type { Seat, World } from "../world.ts";
import { type Answer, DONE, refuse } from "./order.ts";
import { passOnUnclaimed } from "./wallets.ts";

/** Where the team is weighed, a seat's gold is promised to it afterwards. Otherwise it has what every seat has had. */
export function newSeat({ team, share }: Pick<World, "team" | "share">): Seat {
  const seat = { gold: team ? 0 : share, taken: true, kills: 0, damage: 0, spent: 0 };
  return team ? { ...seat, standing: newStanding() } : seat;
}

/** The seat that a newcomer gets: an empty one before a new one. */
export function freeSeat({ seats }: World): number | undefined {
  const empty = seats.findIndex((seat) => !seat.taken);
  if (empty >= 0) return empty;
  return seats.length < MAX_SEATS ? seats.length : undefined;
}

export function takeSeat(match: Match, index: number, hero?: string): Answer {
  const { world } = match;
  const seat = world.seats[index];
  if (seat ? seat.taken : index !== freeSeat(world)) return refuse("not-allowed");
  if (hero !== undefined && !match.tables.heroes.has(hero)) return refuse("invalid");
  if (seat) seat.taken = true;
  else world.seats.push(newSeat(world));
  const { standing } = world.seats[index]!;
  if (standing) standing.isLate = world.wave > 0;
  raiseHero(match, index, hero ?? heroFor(match, index));
  seatsChanged(match);
  return DONE;
}

export function leaveSeat(match: Match, index: number): Answer {
  match.world.seats[index]!.taken = false;
  dismissHero(match, index);
  standDown(match, index, "new");
  seatsChanged(match);
  return DONE;
}

function seatsChanged(match: Match): void {
  passOnUnclaimed(match.world);
  promiseCatchUp(match);
  answerTeam(match);
  refreshKits(match);
  offerBoons(match);
}
