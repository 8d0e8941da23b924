import fc from "fast-check";
import { isBuildable } from "#shared/content/map/layout.ts";
import { TARGETINGS } from "#shared/content/words.ts";
import { distanceSquared } from "#shared/math/geometry.ts";
import { apply } from "#shared/sim/apply.ts";
import { type Match, specOf } from "#shared/sim/match.ts";
import type { Order } from "#shared/sim/orders/order.ts";
import { step } from "#shared/sim/step.ts";
import { allCells } from "./sim.ts";

const KINDS = "place place place upgrade upgrade max refit sell wave wave join leave hero hero power power rally boon";

/** A move names its cell and tower by two free numbers, so that most moves mean something in any match. */
const move = fc.record({
  kind: fc.constantFrom(...KINDS.split(" ")),
  seat: fc.constantFrom(0, 0, 0, 1, 2, 3),
  a: fc.nat(),
  b: fc.nat(),
  wait: fc.nat(90),
});
export const moves = fc.array(move, { minLength: 40, maxLength: 100 });

const sites = new WeakMap();

/** The cells nearest to the first entry, where there is fighting within a short match, and the buildable ones. */
function sitesOf(layout) {
  if (!sites.has(layout)) {
    const away = (cell) => distanceSquared(cell, layout.routes[0][0]);
    const cells = allCells(layout).sort((a, b) => away(a) - away(b));
    sites.set(layout, [cells.slice(0, 40), cells.filter((cell) => isBuildable(layout, cell)).slice(0, 40)]);
  }
  return sites.get(layout);
}

export function orderFor(match: Match, { kind, seat, a, b }): Order {
  const pick = (items, n) => items[n % items.length];
  const { towers, seats, wave } = match.world;
  const tower = pick(towers, a);
  const id = tower?.id ?? 0;
  const spec = tower && specOf(match, tower);
  const [near, buildable] = sitesOf(match.layout);
  const hero = seats[seat]?.hero;
  const orders = {
    place: { type: "place", tower: pick(Object.keys(match.pack.towers), b), ...pick(buildable, a) },
    upgrade: { type: "upgrade", id, from: spec?.level ?? 1, branch: spec && pick(spec.next, b)?.branch },
    refit: { type: "upgrade", id, targeting: pick(TARGETINGS, b) },
    sell: { type: "sell", id },
    wave: { type: "next-wave", wave: wave + 1 },
    join: { type: "take-seat", hero: pick(Object.keys(match.pack.heroes), a) },
    leave: { type: "leave-seat" },
    hero: { type: "place", hero: true, ...pick(near, a) },
    power: { type: "place", power: pick(match.pack.heroes[hero?.kind ?? ""]?.powers ?? [], b) ?? "", ...pick(near, a) },
    rally: {
      type: "place",
      rally:
        pick(
          towers.filter(({ rally }) => rally),
          a,
        )?.id ?? id,
      ...pick(near, b),
    },
    boon: { type: "upgrade", boon: pick(hero?.offer ?? [], a) ?? "" },
  };
  return orders[kind === "max" ? "upgrade" : kind];
}

export function play(match: Match, list, tick: (match: Match) => void = step) {
  for (const next of list) {
    for (let i = next.kind === "max" ? 4 : 1; i > 0; i--) apply(match, next.seat, orderFor(match, next));
    for (let i = 0; i < next.wait; i++) tick(match);
  }
}

/** Moves that bring out every part of the medley on both its maps, in under two minutes of play. The first seat stays. */
export const BUSY_MOVES = fc
  .sample(move, { seed: 6, numRuns: 130 })
  .filter(({ kind, seat }) => kind !== "leave" || seat > 0)
  .map((each) => ({ ...each, wait: each.wait >> 1 }));
