import type { Point } from "#shared/math/geometry.ts";
import { creepArt } from "../art/creeps/index.ts";
import { ICONS, seatColour } from "../art/icons.ts";
import { lit, WHITE } from "../art/kit/palette.ts";
import { PARTICLES } from "../art/particles.ts";
import { settings } from "../settings.ts";
import { CreepView } from "../view/creep-view.ts";
import type { PlanView } from "../view/cues.ts";
import type { PlayerView } from "../view/team.ts";
import { putName } from "./callouts.ts";
import { MARKS } from "./marks.ts";
import type { Focus } from "./overlay.ts";
import { drawAim } from "./powers.ts";
import { putRange, rangeAt } from "./ranges.ts";
import type { Scene } from "./scene.ts";
import { EMBLEMS } from "./sprites.ts";
import { putTower } from "./towers.ts";

/** In seconds: how long a ping stays, and how long a cursor keeps its name after it last moved. */
const PING_SECONDS = 3;
const NAMED_SECONDS = 1.5;

interface Cursor extends Point {
  movedAt: number;
}

/** What team-mates show one another: plans, cursors and pings. */
export class TeamMarks {
  #pings: { at: Point; colour: number; since: number }[] = [];
  readonly #cursors = new WeakMap<PlayerView, Cursor>();

  pinged({ time }: Scene, at: Point, colour: number): void {
    this.#pings.push({ at, colour, since: time });
  }

  draw(scene: Scene, focus: Focus): void {
    const { view, time } = scene;
    for (const plan of view.plans) drawPlan(scene, plan, plan.key === focus.plan);
    for (const [key, player] of view.team.players) {
      if (player.cursor && key !== view.team.self && !focus.muted?.(player.person))
        drawCursor(scene, player, this.#glide(scene, player, view.centreOf(player.cursor)));
      else this.#cursors.delete(player);
    }
    this.#pings = this.#pings.filter(({ since }) => time - since < PING_SECONDS);
    for (const { at, colour, since } of this.#pings) drawPing(scene, at, colour, time - since);
  }

  /** A cursor comes a cell at a time, a few times a second. */
  #glide({ time, elapsed }: Scene, player: PlayerView, to: Point): Cursor {
    const cursor = this.#cursors.get(player) ?? { ...to, movedAt: time };
    const share = settings.reducedMotion.peek() ? 1 : Math.min(1, elapsed * 12);
    if (Math.abs(to.x - cursor.x) + Math.abs(to.y - cursor.y) > 1) cursor.movedAt = time;
    cursor.x += (to.x - cursor.x) * share;
    cursor.y += (to.y - cursor.y) * share;
    this.#cursors.set(player, cursor);
    return cursor;
  }
}

/** A planned upgrade leaves the tower in sight, until it is pointed at. */
function drawPlan(scene: Scene, plan: PlanView, isPointedAt: boolean): void {
  const { floor, signs } = scene;
  const { x, y, spec, isUpgrade } = plan;
  const colour = seatColour(plan.colour);
  if (isPointedAt) putRange(scene, plan, spec, rangeAt(scene.view, spec, plan), lit(colour));
  floor.put(MARKS.cell, x, y).tinted(colour);
  if (!isUpgrade || isPointedAt)
    putTower(signs, scene.fences, spec, plan, { opacity: isPointedAt ? 0.95 : 0.72, tint: lit(colour, 0.6) });
  signs
    .put(MARKS.corners, x, y)
    .scaled(0.95)
    .tinted(isPointedAt ? WHITE : lit(colour, 0.2));
  if (isUpgrade)
    signs
      .put(MARKS.pointer, x - 10, y - 19)
      .scaled(1.3, -1.3)
      .tinted(lit(colour, 0.2));
  else signs.put(EMBLEMS[plan.colour]!, x - 11, y + 10.5).scaled(0.38);
  signs.put(ICONS.plan, x + 11, y - 12).scaled(0.5);
}

function drawCursor(scene: Scene, player: PlayerView, cursor: Cursor): void {
  const { signs, time, legible } = scene;
  const { holdsPower, holdsTower } = player;
  const { x, y } = cursor;
  if (holdsPower) drawAim(scene, holdsPower, cursor, 0.7);
  else if (holdsTower) putTower(signs, scene.fences, holdsTower, cursor, { opacity: 0.35 });
  signs
    .put(MARKS.arrow, x + 3, y + 3)
    .scaled(legible)
    .tinted(seatColour(player.colour))
    .faded(0.7);
  const [left, below] = [x + 3 + 7 * legible, y + 3 + 14 * legible];
  const named = Math.min(0.9, 2 * (holdsPower ? 1 : NAMED_SECONDS - (time - cursor.movedAt)));
  if (named > 0.35) putName(scene, player, left, below, named);
  else
    signs
      .put(EMBLEMS[player.colour]!, left + 5.5 * legible, below)
      .scaled(0.45 * legible)
      .faded(0.5);
}

/** One that names a creep goes along with it, and stays where it ends. */
function drawPing({ signs, legible }: Scene, at: Point, seat: number, age: number): void {
  const { x, y } = at;
  const [colour, opacity] = [seatColour(seat), 2 * (PING_SECONDS - age)];
  const isStill = settings.reducedMotion.peek();
  for (const lag of isStill ? [] : [0, 0.35, 0.7]) {
    const spread = (age - lag) / 1.1;
    if (spread > 0 && spread < 1)
      signs
        .put(PARTICLES.ring, x, y)
        .scaled(0.3 + 2 * Math.sqrt(spread))
        .tinted(colour)
        .faded(2 * (1 - spread));
  }
  const top =
    y -
    (at instanceof CreepView ? creepArt(at.spec.look).height + 6 : 20) -
    (isStill ? 0 : Math.abs(Math.sin(age * 5)) * 4);
  signs.put(MARKS.corners, x, y).tinted(lit(colour, 0.2)).faded(opacity);
  signs
    .put(MARKS.pointer, x, top)
    .scaled(1.3 * legible)
    .tinted(colour)
    .faded(opacity);
  signs
    .put(EMBLEMS[seat]!, x, top - 15 * legible)
    .scaled(0.75 * legible)
    .faded(opacity);
}
