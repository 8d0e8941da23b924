import { cellAt } from "#shared/content/map/footpath.ts";
import type { Point } from "#shared/math/geometry.ts";
import { kitOf, type Match } from "#shared/sim/match.ts";
import type { LogEntry, Order } from "#shared/sim/orders/order.ts";
import type { Script } from "./load-process.ts";

/** What the players of the benchmarks' rooms send. */

/** A refit every 10 s. It is free, and is logged and saved before its answer like any other command. */
export function plainScript({ world }: Match, seat: number): Script | undefined {
  const tower = world.towers.find((each) => each.seat === seat);
  return tower && { requests: [{ type: "upgrade", id: tower.id, targeting: "first" }], interval: 10_000 };
}

/** Rounds of 24 s. With more, a script would outlast the rest of its match. */
const ROUNDS = 12;
const POINTS_A_COMMAND = 3;

/**
 * A request a second. Every fourth is a command, and the others move the cursor. In a minute that makes 7.5 moves of the
 * hero, 2.5 casts and 5 purchases, which are those that the bot of this seat went on to make.
 */
export function honestScript(match: Match, seat: number, sequel: LogEntry[]): Script {
  const own = sequel.filter((entry) => entry.seat === seat).map(({ order }) => order);
  const standing = new Set(match.towers.keys());
  const purchases = own.filter(
    (order) => "tower" in order || "boon" in order || ("from" in order && standing.has(order.id)),
  );
  const { kind } = match.world.seats[seat]!.hero!;
  const { powers } = kitOf(match, seat).heroes.get(kind)!;
  const towers = match.world.towers.filter((tower) => tower.seat === seat);
  const places = [...own.filter((order) => "hero" in order || "power" in order), ...towers.map(cellAt)] as Point[];
  const place = (nth: number): Point => ({ x: places[nth % places.length]!.x, y: places[nth % places.length]!.y });

  const commands = Array.from({ length: ROUNDS }, (_, round): Order[] => {
    const move = (nth: number): Order => ({ type: "place", hero: true, ...place(3 * round + nth) });
    const buy = (nth: number): Order => purchases[2 * round + nth] ?? move(nth + 1);
    return [
      move(0),
      buy(0),
      move(1),
      { type: "place", power: powers[round % powers.length]!, ...place(round) },
      move(2),
      buy(1),
    ];
  }).flat();
  const requests = commands.flatMap((command, i) => [
    command,
    ...Array.from({ length: POINTS_A_COMMAND }, (_, j) => ({ type: "point", ...place(POINTS_A_COMMAND * i + j) })),
  ]);
  return { requests, interval: 1000 };
}
