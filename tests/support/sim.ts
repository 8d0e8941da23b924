import { defaultMode, mapIds } from "#shared/content/choices.ts";
import { isBuildable, type Layout, terrainAt } from "#shared/content/map/layout.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { apply } from "#shared/sim/apply.ts";
import { createMatch } from "#shared/sim/create.ts";
import type { GameEvent } from "#shared/sim/events.ts";
import type { Match, Settings } from "#shared/sim/match.ts";
import type { Order } from "#shared/sim/orders/order.ts";
import { step } from "#shared/sim/step.ts";
import { builtInPacks } from "../../server/packs.ts";

export const PACKS = builtInPacks();
export const classic = PACKS.get("classic")!;

export function newMatch(pack: Pack, settings: Partial<Settings> = {}) {
  const defaults = { map: mapIds(pack)[0], mode: defaultMode(pack), seed: 1, seats: 1, firstTower: 1 };
  return createMatch(pack, { ...defaults, wallets: "separate", ...settings });
}

/** A copy of a pack in which every mode starts with this much gold. */
export function withGold(pack: Pack, gold: number): Pack {
  const modes = Object.entries(pack.modes).map(([id, mode]) => [id, { ...mode, gold }]);
  return { ...pack, modes: Object.fromEntries(modes) };
}

/** Applies an order that must be accepted, and returns the id of the tower that it built, if any. */
export function must(match: Match, order: Order, seat = 0) {
  const answer = apply(match, seat, order);
  if (!answer.ok) throw new Error(`${JSON.stringify(order)} was refused: ${answer.reason}`);
  return answer.id!;
}

export function refusal(match: Match, order: Order, seat = 0) {
  const answer = apply(match, seat, order);
  return answer.ok ? undefined : answer.reason;
}

export function run(match: Match, ticks: number) {
  for (let i = 0; i < ticks; i++) step(match);
}

export function runUntil(match: Match, done: () => unknown, limit = 100_000) {
  for (let i = 0; !done(); i++) {
    if (i === limit) throw new Error(`Still waiting after ${limit} ticks.`);
    step(match);
  }
}

/** Each seat's gold in coins. */
export function gold(match: Match) {
  return match.world.seats.map((seat) => seat.gold / 100);
}

export function recordEvents(match: Match) {
  const events: GameEvent[] = [];
  match.observer.happened = (event) => events.push(event);
  return events;
}

export function allCells({ width, height }: Layout) {
  return Array.from({ length: width * height }, (_, i) => ({ x: i % width, y: Math.floor(i / width) }));
}

/** The buildable cells that touch the road, nearest to the entry first. */
export function roadside(layout: Layout) {
  const entry = layout.routes[0][0];
  const away = ({ x, y }) => Math.abs(x - entry.x) + Math.abs(y - entry.y);
  const touches = ({ x, y }) =>
    [-1, 1].some((d) => terrainAt(layout, { x: x + d, y }) === "road" || terrainAt(layout, { x, y: y + d }) === "road");
  return allCells(layout)
    .filter((cell) => isBuildable(layout, cell) && touches(cell))
    .sort((a, b) => away(a) - away(b));
}
