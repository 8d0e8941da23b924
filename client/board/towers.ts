import type { TowerSpec } from "#shared/content/tables.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { distanceSquared, type Point } from "#shared/math/geometry.ts";
import { WHITE } from "../art/kit/palette.ts";
import type { CreepView } from "../view/creep-view.ts";
import type { TowerView } from "../view/cues.ts";
import type { Fences } from "../view/fences.ts";
import { drawBadges } from "./badges.ts";
import type { Batch } from "./batch.ts";
import { drawStun } from "./buffs.ts";
import { bodyHeight } from "./creeps.ts";
import { putBar } from "./marks.ts";
import type { Scene } from "./scene.ts";
import { artOf } from "./sprites.ts";

/** In seconds. */
const RECOIL_SECONDS = 0.18;
const POP_SECONDS = 0.3;
const RESTING_ANGLE = -0.45;
/** The towers of others stand a little in the shade. */
const SHADE = "#dfdde8";

/** How a tower stands. None of it is synced: a turret follows the creep that it shot last, or is about to shoot. */
interface Pose {
  angle: number;
  target?: CreepView;
  firedAt: number;
  changedAt: number;
}

const poses = new WeakMap<TowerView, Pose>();

export function poseOf(tower: TowerView): Pose {
  let pose = poses.get(tower);
  if (!pose) poses.set(tower, (pose = { angle: RESTING_ANGLE, firedAt: -Infinity, changedAt: -Infinity }));
  return pose;
}

export function aimTurrets({ view }: Scene): void {
  for (const event of view.coming) {
    const tower = event.type === "shot" && view.towers.get(event.tower);
    if (tower) poseOf(tower).target = view.creeps.get(event.creep);
  }
}

/** Points a turret at a place, and returns where its muzzle then is. */
export function aimAt(tower: TowerView, at: Point): Point {
  const { mount, barrel } = artOf(tower.spec);
  const pose = poseOf(tower);
  pose.angle = Math.atan2(at.y - tower.y - mount.y, at.x - tower.x - mount.x);
  return { x: tower.x + mount.x + Math.cos(pose.angle) * barrel, y: tower.y + mount.y + Math.sin(pose.angle) * barrel };
}

export function drawTower(scene: Scene, tower: TowerView): void {
  const { view, time, defence, fences } = scene;
  const { spec, x, y } = tower;
  const pose = poseOf(tower);
  follow(scene, tower, pose);
  const recoil = Math.max(0, 1 - (time - pose.firedAt) / RECOIL_SECONDS);
  const pop = Math.max(0, 1 - (time - pose.changedAt) / POP_SECONDS);
  const stretch = 1 + Math.sin(pop * 2 * Math.PI) * -0.22 * pop - recoil * 0.04;
  const tint = tower.owner === view.team.eyes || view.team.players.size === 1 ? WHITE : SHADE;
  putTower(defence, fences, spec, tower, { angle: pose.angle, stretch, kick: recoil * 2, tint });
  drawBadges(scene, tower);
  if (tower.health < 1) putBar(scene.signs, x, y - 14, 18, tower.health);
  if (tower.stunned) drawStun(scene, x, y - 11);
}

/** How one picture of a tower differs from the tower at rest. */
type Bearing = Partial<Record<"opacity" | "angle" | "stretch" | "kick", number> & { tint: string }>;

export function putTower(batch: Batch, fences: Fences, spec: TowerSpec, at: Point, bearing: Bearing): void {
  const { x, y } = at;
  const { opacity = 1, tint = WHITE, angle = RESTING_ANGLE, stretch = 1, kick = 0 } = bearing;
  const { base, turret, mount, fence } = artOf(spec);
  const runs = fence ? fences.joinsOf(at).map((side) => fence[side]) : [];
  for (const run of runs) batch.put(run, x, y).tinted(tint).faded(opacity);
  batch
    .put(fence && runs.length > 0 ? fence.post : base, x, y)
    .scaled(2 - stretch, stretch)
    .tinted(tint)
    .faded(opacity);
  if (!turret) return;
  const cos = Math.cos(angle);
  // Mirrored when it points west, so that its lit side stays on top.
  batch
    .put(turret, x + mount.x - cos * kick, y + mount.y * stretch - Math.sin(angle) * kick)
    .scaled(1, cos < 0 ? -1 : 1)
    .turned(angle)
    .tinted(tint)
    .faded(opacity);
}

function follow({ view, elapsed }: Scene, tower: TowerView, pose: Pose): void {
  const { target } = pose;
  if (!target) return;
  const { range } = tower;
  const { weapon } = tower.spec;
  if (!weapon || target.goneAt <= view.tick || distanceSquared(tower, target) > range * range * 1.5) {
    pose.target = undefined;
    return;
  }
  const { mount } = artOf(tower.spec);
  const goal = Math.atan2(target.y - bodyHeight(target) - tower.y - mount.y, target.x - tower.x - mount.x);
  const off = Math.atan2(Math.sin(goal - pose.angle), Math.cos(goal - pose.angle));
  const most = ((weapon.turn * Math.PI) / 180) * TICKS_PER_SECOND * elapsed;
  pose.angle += Math.max(-most, Math.min(most, off * Math.min(1, elapsed * 25)));
}
