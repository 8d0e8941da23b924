import { CELL } from "#shared/content/units.ts";
import type { Drawing, TowerArt } from "../drawing.ts";
import { byTier } from "./tiers.ts";

/** A tower's art is drawn tall, as the menus show it. On the board it is made squat, so that it hides no other cell. */

/** In units below the middle of the cell: where the art's footing ends, and where that goes on the board. */
const FOOT = 14;
const FLOOR = CELL / 2 - 1;
const ROOM = FLOOR + CELL / 2;
/** The most that each tier is scaled by. It leaves ground between neighbours, and an upgrade is seen to grow. */
const SCALES = [0.76, 0.82, 0.88] as const;
/** It is at most so much wider than its art's proportions. */
const MOST_SQUAT = 1.3;

/** Its turret stays in the cell too, wherever it points. */
export function fitToCell(art: TowerArt, tier: number): TowerArt {
  const { base, turret, mount, barrel, fence } = art;
  if (fence) return art;
  const reach = turret ? turret.left + turret.width : 0;
  const tall = Math.min(byTier(tier, SCALES), ROOM / (FOOT + Math.max(-base.top, reach - mount.y)));
  const wide = Math.min(byTier(tier, SCALES), tall * MOST_SQUAT);
  const drop = FLOOR - FOOT * tall;
  const arm = Math.min(tall, CELL / 2 / reach);
  return {
    base: resized(base, wide, tall, drop),
    turret: turret && resized(turret, arm, arm, 0),
    mount: { x: mount.x * wide, y: mount.y * tall + drop },
    barrel: barrel * arm,
  };
}

function resized(art: Drawing, wide: number, tall: number, drop: number): Drawing {
  return {
    left: art.left * wide,
    top: art.top * tall + drop,
    width: art.width * wide,
    height: art.height * tall,
    paint(pen) {
      pen.save();
      pen.transform(wide, 0, 0, tall, 0, drop);
      art.paint(pen);
      pen.restore();
    },
  };
}
