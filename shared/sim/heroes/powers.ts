import { terrainAt } from "../../content/map/layout.ts";
import { toTicks } from "../../content/units.ts";
import type { Point } from "../../math/geometry.ts";
import { middleOfCell } from "../actors/fighters.ts";
import { noteCast } from "../chronicle/noting.ts";
import { perform } from "../combat/effects.ts";
import { sourceOf } from "../combat/stats.ts";
import { COST } from "../costs.ts";
import { announce, defenderOf, kitOf, type Match, newExtraId } from "../match.ts";
import { type Answer, DONE, refuse } from "../orders/order.ts";
import { heroOf } from "./heroes.ts";

/** A power reaches any cell of the map, wherever its hero is and even while that has fallen. */
export function castPower(match: Match, seat: number, id: string, cell: Point): Answer {
  const { world } = match;
  const { tick } = world;
  const { hero } = world.seats[seat]!;
  const kit = kitOf(match, seat);
  const slot = hero ? kit.heroes.get(hero.kind)!.powers.indexOf(id) : -1;
  if (!hero || slot < 0) return refuse("invalid");
  if (!terrainAt(match.layout, cell)) return refuse("not-buildable");
  if (tick < hero.readyAt[slot]!) return refuse("cooling");

  const { index, cooldown, radius, delay, lasts } = kit.powers.get(id)!;
  const at = middleOfCell(cell);
  const landsAt = tick + Math.max(1, toTicks(delay));
  const source = { ...sourceOf(match, heroOf(match, seat)!), power: id };
  hero.readyAt = hero.readyAt.map((ready, i) => (i === slot ? tick + Math.max(1, toTicks(cooldown)) : ready));
  const zone = { id: newExtraId(match), ...at, source, radius, nextAt: landsAt, until: landsAt + toTicks(lasts) };
  world.zones = [...(world.zones ?? []), zone];
  noteCast(match, seat);
  announce(match, { type: "cast", tick, seat, power: index, ...at, radius: Math.round(radius) });
  return DONE;
}

/** The powers on the board land, go on and end. */
export function pulseZones(match: Match): void {
  const { world } = match;
  if (!world.zones?.length) return;
  match.budget.spend(COST.actor * world.zones.length);
  for (const zone of world.zones) {
    if (world.tick < zone.nextAt) continue;
    const { source } = zone;
    const { effects, every, strength } = kitOf(match, source.seat).powers.get(source.power!)!;
    zone.nextAt += toTicks(every);
    perform(match, effects, { source, self: defenderOf(match, source), circle: zone, scale: strength, damage: 0 });
  }
  const isOver = ({ until }: { until: number }): boolean => world.tick >= until;
  if (world.zones.some(isOver)) world.zones = world.zones.filter((zone) => !isOver(zone));
}
