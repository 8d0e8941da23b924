import { distance, type Point } from "#shared/math/geometry.ts";
import type { ShotArt } from "../art/drawing.ts";
import { PARTICLES } from "../art/particles.ts";
import { shotArt } from "../art/shots.ts";
import type { DefenderView } from "../view/cues.ts";
import { FighterView } from "../view/fighter-view.ts";
import { bodyOf } from "./creeps.ts";
import { face } from "./fighters.ts";
import { putRay } from "./marks.ts";
import type { Scene } from "./scene.ts";
import { aimAt } from "./towers.ts";

/** Units between the kinks of a bolt, and how far they stray. */
const KINK_SPACING = 13;
const KINK_SPREAD = 6;

export function drawRay(scene: Scene, { colour, jagged }: ShotArt, from: Point, to: Point, width: number): void {
  const { defence, light, view } = scene;
  const kinks = jagged ? Math.ceil(distance(from, to) / KINK_SPACING) : 1;
  let start = from;
  for (let i = 1; i <= kinks; i++) {
    // A bolt takes a new shape every other tick, and so holds still in a pause.
    const shape = Math.floor(view.tick / 2) * 7 + i * 13 + from.x;
    const stray = i === kinks ? 0 : KINK_SPREAD;
    const end = {
      x: from.x + ((to.x - from.x) * i) / kinks + Math.sin(shape * 12.9) * stray,
      y: from.y + ((to.y - from.y) * i) / kinks + Math.sin(shape * 78.2) * stray,
    };
    // The colour is laid on and not added, or it would wash out on snow and sand.
    putRay(defence, start, end, width).tinted(colour);
    putRay(light, start, end, width / 2.5);
    start = end;
  }
}

/** Turns a tower or a hero to a place, and returns where its shots then start. */
export function muzzleOf(defender: DefenderView, at: Point): Point {
  return defender instanceof FighterView ? face(defender, at) : aimAt(defender, at);
}

/** Beams are drawn from synced state, not from events. */
export function drawBeams(scene: Scene): void {
  const { view, light } = scene;
  for (const defender of [...view.towers.values(), ...view.fighters.values()]) {
    const { id, spec, beam } = defender;
    const creep = beam > 0 && view.creeps.get(beam);
    if (!creep || !spec.weapon || creep.bornAt > view.tick) continue;
    const art = shotArt(spec.weapon.look);
    const to = bodyOf(creep);
    const throb = 1 + Math.sin(view.tick * 0.9 + id) * 0.15;
    drawRay(scene, art, muzzleOf(defender, to), to, (3 + spec.level) * throb);
    light
      .put(PARTICLES.glow, to.x, to.y)
      .scaled(0.55 * throb)
      .tinted(art.colour);
  }
}
