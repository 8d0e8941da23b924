import { CELL } from "#shared/content/units.ts";
import { buffArt } from "../art/buffs.ts";
import { seatColour } from "../art/icons.ts";
import { GOLD, INK, lit, WHITE } from "../art/kit/palette.ts";
import { settings } from "../settings.ts";
import type { Callout } from "../view/combinations.ts";
import type { PlayerView } from "../view/team.ts";
import { labelOf } from "./labels.ts";
import { MARKS, putFigure } from "./marks.ts";
import type { Scene } from "./scene.ts";
import { EMBLEMS } from "./sprites.ts";

/** In units, at the usual size: a callout's height, how far above its burst it stands, and the room for an emblem. */
const HEIGHT = 31;
const RAISED = 32;
const EMBLEM_WIDTH = 11;
const NAME_SCALE = 0.56;
/** Towers set them off all the time, so one that took no team-mate is said more quietly. */
const LONE_SCALE = 0.75;
const POP_SECONDS = 0.18;
/** With words so much larger than usual, as on a phone, more than the latest would hide the road. */
const CRAMPED = 1.3;

/** Names each combination and its makers, inside the map and clear of one another. */
export function drawCallouts(scene: Scene, callouts: readonly Callout[]): void {
  const { view, legible } = scene;
  const height = HEIGHT * legible;
  const taken: { x: number; y: number; half: number }[] = [];
  for (const callout of legible > CRAMPED ? callouts.slice(-1) : callouts) {
    const half = (widthOfCallout(callout) * legible) / 2;
    const x = Math.max(half, Math.min(view.layout.width * CELL - half, callout.x));
    const isFree = (y: number): boolean =>
      y >= 0 &&
      taken.every((other) => Math.abs(other.y - y) >= height - 1 || Math.abs(other.x - x) > other.half + half);
    const y = rowsFor(scene, callout, x, half).find(isFree) ?? callout.y;
    taken.push({ x, y, half });
    drawCallout(callout.makers.length > 1 ? scene : { ...scene, legible: legible * LONE_SCALE }, callout, x, y);
  }
}

const rows = new WeakMap<Callout, number[]>();

/** Where it may stand, those that hide the fewest creeps first. They are ranked once, so that it does not hop about. */
function rowsFor({ view, legible }: Scene, callout: Callout, x: number, half: number): number[] {
  const height = HEIGHT * legible;
  if (!rows.has(callout)) {
    const below = [...view.creeps.values()].filter((creep) => Math.abs(creep.x - x) < half);
    const hides = (y: number): number => below.filter((creep) => Math.abs(creep.y - y - height / 2) < height).length;
    const yOf = (row: number): number => callout.y - RAISED + row * height;
    const near = [-1, -2, 2, 0].map(yOf).sort((a, b) => hides(a) - hides(b));
    rows.set(callout, [...near, ...[-3, 3, 4, 1].map(yOf)]);
  }
  return rows.get(callout)!;
}

function drawCallout(scene: Scene, callout: Callout, x: number, y: number): void {
  const { signs, time, legible } = scene;
  const { name, look, makers, count, bornAt, until } = callout;
  const pop = settings.reducedMotion.peek() ? 0 : Math.max(0, 1 - (time - bornAt) / POP_SECONDS);
  const [size, opacity] = [legible * (1 + pop * 0.6), (until - time) * 3];
  const [label, { icon }] = [labelOf(name), buffArt(look)];
  const beside = (label.width / 2 + 6) * size;
  const [width, height] = [widthOfCallout(callout), makers.length > 0 ? HEIGHT : 20];
  signs
    .put(MARKS.plate, x, y + (height / 2 - 10.5) * legible)
    .scaled((width * legible) / 100, (height * legible) / 10)
    .tinted(INK)
    .faded(Math.min(1, opacity) * 0.6);
  signs.put(label, x, y).scaled(size).tinted(GOLD).faded(opacity);
  signs
    .put(icon, x - beside, y)
    .scaled(0.55 * size)
    .faded(opacity);
  if (count > 1) putFigure(signs, `×${count}`, x + beside + String(count).length * 2.5 * size, y, size, WHITE, opacity);

  let left = x - (widthOf(makers) * legible) / 2;
  for (const maker of makers) {
    putName(scene, maker, left, y + 13.5 * legible, opacity);
    left += widthOf([maker]) * legible;
  }
}

function widthOfCallout({ name, makers }: Callout): number {
  return Math.max(labelOf(name).width + 56, widthOf(makers) + 22);
}

function widthOf(players: readonly PlayerView[]): number {
  return players.reduce((sum, { name }) => sum + EMBLEM_WIDTH + labelOf(name).width * NAME_SCALE + 3, 0);
}

/** A player's emblem and name, from `left` on. */
export function putName({ signs, legible }: Scene, player: PlayerView, left: number, y: number, opacity: number): void {
  const label = labelOf(player.name);
  signs
    .put(EMBLEMS[player.colour]!, left + (EMBLEM_WIDTH / 2) * legible, y)
    .scaled(0.45 * legible)
    .faded(opacity);
  signs
    .put(label, left + (EMBLEM_WIDTH + (label.width * NAME_SCALE) / 2) * legible, y)
    .scaled(NAME_SCALE * legible)
    .tinted(lit(seatColour(player.colour), 0.7))
    .faded(opacity);
}
