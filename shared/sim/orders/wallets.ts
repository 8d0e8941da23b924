import type { Match } from "../match.ts";
import type { Seat, World } from "../world.ts";

/**
 * Every seat keeps its own gold, also when the wallet is shared: then a seat that runs short draws on the others.
 * So a bot can tell what its own share is.
 */

/** Whether a seat adds to the team's income and to the creeps. Under rules that do not weigh the team, all do. */
export function counts({ standing }: Seat): boolean {
  return !standing || standing.status === "counts";
}

/** The gold of a seat that does not count is its own alone. */
export function spendable({ world, settings }: Match, seat: number): number {
  if (settings.wallets === "separate") return world.seats[seat]!.gold;
  return world.seats.reduce((sum, other, i) => sum + (i === seat || counts(other) ? other.gold : 0), 0);
}

/** The caller has checked that `cost` is spendable. Returns what it drew from each wallet. */
export function spend(world: World, seat: number, cost: number): number[] {
  const drawn = world.seats.map(() => 0);
  world.seats[seat]!.spent += cost;
  for (let i = 0, owed = cost; owed > 0; i++) {
    const index = (seat + i) % world.seats.length;
    const payer = world.seats[index]!;
    const part = i === 0 || counts(payer) ? Math.min(owed, payer.gold) : 0;
    payer.gold -= part;
    drawn[index]! += part;
    owed -= part;
  }
  return drawn;
}

/** The reverse of `spend`. Returns the cost. */
export function repay(world: World, seat: number, drawn: readonly number[]): number {
  const cost = drawn.reduce((sum, part) => sum + part, 0);
  world.seats[seat]!.spent -= cost;
  drawn.forEach((part, index) => pay(world, index, part));
  return cost;
}

export function pay(world: World, seat: number, amount: number): void {
  world.seats[seat]!.gold += amount;
  passOnUnclaimed(world);
}

/** Splits the gold of empty seats among the others, those who count first. With every seat empty, it waits for the next player. */
export function passOnUnclaimed({ seats }: World): void {
  for (const empty of seats) {
    if (empty.taken || empty.gold === 0) continue;
    const taken = seats.filter((seat) => seat.taken);
    const heirs = taken.some(counts) ? taken.filter(counts) : taken;
    heirs.forEach((heir, i) => {
      const part = Math.ceil(empty.gold / (heirs.length - i));
      heir.gold += part;
      empty.gold -= part;
    });
  }
}
