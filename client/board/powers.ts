import type { PowerSpec } from "#shared/content/tables.ts";
import type { Point } from "#shared/math/geometry.ts";
import { lit, WHITE } from "../art/kit/palette.ts";
import { PARTICLES } from "../art/particles.ts";
import { GROUND_RADIUS } from "../art/powers/ground.ts";
import { powerArt } from "../art/powers/index.ts";
import { settings } from "../settings.ts";
import { LINGERING, type ZoneView } from "../view/zones.ts";
import { DISC, putCircle, putRim } from "./marks.ts";
import { SHOWS } from "./power-shows.ts";
import type { Scene } from "./scene.ts";
import { EMBLEMS } from "./sprites.ts";

/** A power is drawn from the tick alone, so it holds still in a pause and is the same for one who comes in midway. */

/** Ticks for which a landing flashes and its badge stands, and over which its ground spreads. */
const FLASH_TICKS = 14;
const BADGE_TICKS = 28;
const SPREAD_TICKS = 5;
/** In units: however small its circle, the shock of its landing runs so far. */
const LEAST_SHOCK = 110;
/** The ground of a lasting power pales to this, so that the road shows. */
const LASTING_OPACITY = 0.85;

export function drawZones(scene: Scene): void {
  const { tick } = scene.view;
  for (const zone of scene.view.zones.all) {
    if (tick < zone.castAt) continue;
    if (tick < zone.landsAt) drawWarning(scene, zone);
    else drawLanded(scene, zone, tick - zone.landsAt);
  }
}

/** What falls, rises and whirls in them, over all that stands there. */
export function playPowers(scene: Scene): void {
  const { tick, zones } = scene.view;
  for (const zone of zones.all) {
    if (tick < zone.castAt) continue;
    drawBadge(scene, zone);
    if (zone.landsAt === Infinity || settings.reducedMotion.peek()) continue;
    const { colour, piece = PARTICLES.chevron } = powerArt(zone.power.look);
    const { x, y, landsAt, until, power } = zone;
    const stage = { x, y, radius: power.radius, colour, piece, age: tick - landsAt, lasts: until - landsAt };
    SHOWS[power.look].play(scene, stage);
  }
}

/** The area of a power that is being aimed. */
export function drawAim({ floor, signs }: Scene, power: PowerSpec, at: Point, opacity: number): void {
  const { colour, icon, ground } = powerArt(power.look);
  floor
    .put(ground, at.x, at.y)
    .scaled(power.radius / GROUND_RADIUS)
    .faded(opacity * 0.5);
  putRim(signs, at, power.radius, lit(colour, 0.6), opacity, true);
  signs.put(icon, at.x, at.y).scaled(0.8).faded(opacity);
}

/** From the cast until it lands, a ring closes on its middle. */
function drawWarning(scene: Scene, zone: ZoneView): void {
  const { view, floor } = scene;
  const { power, castAt, landsAt } = zone;
  const { colour } = powerArt(power.look);
  putCircle(floor, zone, power.radius, colour);
  const closed = landsAt === Infinity ? 0 : (view.tick - castAt) / (landsAt - castAt);
  if (!settings.reducedMotion.peek()) putRim(floor, zone, power.radius * (1 - closed), WHITE, 0.8);
}

function drawLanded(scene: Scene, zone: ZoneView, age: number): void {
  const { view, floor, glare, signs } = scene;
  const { x, y, power, until } = zone;
  const { colour, ground } = powerArt(power.look);
  const isStill = settings.reducedMotion.peek();
  const spread = isStill ? 1 : 1 - 0.7 * Math.max(0, 1 - age / SPREAD_TICKS) ** 2;
  const left = Math.min(1, (1 - (view.tick - until) / LINGERING) * 1.5);
  const opacity = Math.max(LASTING_OPACITY, 1 - age / 90) * left;
  floor
    .put(ground, x, y)
    .scaled((spread * power.radius) / GROUND_RADIUS)
    .turned(isStill ? 0 : age * (SHOWS[power.look].spin ?? 0))
    .faded(opacity);

  const flash = 1 - age / FLASH_TICKS;
  if (flash > 0 && !isStill) {
    const size = (power.radius * 1.5) / DISC;
    glare
      .put(PARTICLES.glow, x, y)
      .scaled(size)
      .tinted(colour)
      .faded(flash * flash * 0.6);
    signs
      .put(PARTICLES.ring, x, y)
      .scaled((Math.max(LEAST_SHOCK, power.radius * 1.45) * (1 - 0.6 * flash ** 3)) / DISC)
      .tinted(lit(colour, 0.6))
      .faded(flash * flash * 1.2);
  }
}

/** Which power it is and whose, at its upper edge where it hides no creep in it. */
function drawBadge({ view, signs, legible }: Scene, { x, y, power, owner, landsAt }: ZoneView): void {
  const opacity = Math.min(1, 3 * (1 - (view.tick - landsAt) / BADGE_TICKS));
  if (opacity <= 0) return;
  const top = Math.max(0, y - power.radius);
  const size = 1.3 * legible;
  signs.put(powerArt(power.look).icon, x, top).scaled(size).faded(opacity);
  if (!owner || view.team.players.size === 1) return;
  signs
    .put(EMBLEMS[owner.colour]!, x + 11 * size, top + 7 * size)
    .scaled(0.5 * size)
    .faded(opacity);
}
