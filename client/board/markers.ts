import type { HeroSpec, CreepSpec } from "#shared/content/tables.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { distanceAt } from "#shared/sim/space/trajectory.ts";
import type { CreepView } from "../view/creep-view.ts";
import type { MatchView } from "../view/match-view.ts";
import type { Box, Camera } from "./camera.ts";

/** Something on the board that a player must not miss. `at` moves with it. */
export type Sighting = { key: string; at: Point } & (
  | { kind: "creeps"; spec: CreepSpec; count: number }
  | { kind: "hero"; spec: HeroSpec; colour: number }
  | { kind: "ping"; colour: number }
  | { kind: "leak" }
);

/** A sighting that is out of view: the pixel of its marker within the rim, and the way to it in radians. */
export type Marker = Sighting & { place: Point; angle: number };

/** Pixels that a marker takes along the rim. */
const SLOT = 48;

/** The markers for all that the camera does not show, each in a place of its own along the inside of `rim`. */
export function markersFor(view: MatchView, camera: Camera, rim: Box, alarms: Sighting[]): Marker[] {
  const sideOf = (at: Point): string | undefined => sideBeyond(camera.free, camera.toWindow(at));
  const unseen = [...alarms, ...(camera.subject ? [] : ourHero(view))].filter(({ at }) => sideOf(at));
  const onRim = (at: Point): Point => {
    const { x, y } = camera.toWindow(at);
    return { x: x - rim.left, y: y - rim.top };
  };
  const slots = slotsAround(rim).filter((slot) => !camera.subject || distance(slot, onRim(camera.subject)) > SLOT);
  return [...crowds(view, sideOf), ...unseen].flatMap((sighting) => {
    const to = onRim(sighting.at);
    const place = slots.sort((a, b) => distance(a, to) - distance(b, to)).shift();
    return place ? { ...sighting, place, angle: Math.atan2(to.y - place.y, to.x - place.x) } : [];
  });
}

function sideBeyond({ left, top, width, height }: Box, { x, y }: Point): string | undefined {
  if (y < top || y > top + height) return y < top ? "above" : "below";
  if (x < left || x > left + width) return x < left ? "left" : "right";
  return undefined;
}

function ourHero(view: MatchView): Sighting[] {
  const hero = [...view.fighters.values()].find((fighter) => view.isOurs(fighter) && !fighter.hasFallen);
  return hero ? [{ key: "hero", kind: "hero", at: hero, spec: hero.hero!, colour: hero.colour }] : [];
}

/** The creeps beyond each side count as one crowd, which stands where the one nearest to the keep is. */
function crowds(view: MatchView, sideOf: (at: Point) => string | undefined): Sighting[] {
  const wayLeft = ({ now }: CreepView): number => now.route.length - distanceAt(now, view.tick);
  const bySide = new Map<string, { leader: CreepView; count: number }>();
  for (const creep of view.creeps.values()) {
    const side = sideOf(creep);
    if (!side) continue;
    const { leader, count } = bySide.get(side) ?? { leader: creep, count: 0 };
    bySide.set(side, { leader: wayLeft(creep) < wayLeft(leader) ? creep : leader, count: count + 1 });
  }
  return [...bySide].map(([key, { leader, count }]) => ({ key, kind: "creeps", at: leader, spec: leader.spec, count }));
}

/** The bottom right corner is left for the button that shows the whole map. */
function slotsAround({ width, height }: Box): Point[] {
  const [xs, ys] = [spreadOver(width), spreadOver(height)];
  const all = ys.flatMap((y, row) => {
    const isEdge = row === 0 || row === ys.length - 1;
    return xs.filter((_, column) => isEdge || column === 0 || column === xs.length - 1).map((x) => ({ x, y }));
  });
  return all.slice(0, -1);
}

function spreadOver(length: number): number[] {
  const count = Math.floor(length / SLOT);
  return Array.from({ length: count }, (_, i) => SLOT / 2 + (i * (length - SLOT)) / Math.max(1, count - 1));
}
