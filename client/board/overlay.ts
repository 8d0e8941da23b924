import type { TowerSpec } from "#shared/content/tables.ts";
import type { Point } from "#shared/sim/geometry.ts";
import { centreOf } from "#shared/sim/units.ts";
import { WHITE } from "../art/kit/index.ts";
import { MARKS, putCircle } from "./marks.ts";
import type { Scene } from "./scene.ts";
import { putTower } from "./towers.ts";

/** What this player is pointing at. Cells are the map's own. */
export interface Focus {
  /** The tower about to be built. */
  ghost?: { spec: TowerSpec; cell: Point; valid: boolean };
  /** The id of the selected tower. */
  tower?: number;
}

const INVALID = "#ff5a47";

/** The ghost, the selection and their range circles. */
export function drawOverlay(scene: Scene, { ghost, tower: selected }: Focus): void {
  const { view, floor, signs, time } = scene;
  const tower = view.towers.get(selected ?? 0);
  if (ghost) {
    const { x, y } = view.orient({ x: centreOf(ghost.cell.x), y: centreOf(ghost.cell.y) });
    const colour = ghost.valid ? WHITE : INVALID;
    putCircle(floor, { x, y }, ghost.spec.range, colour);
    floor.put(MARKS.cell, x, y).tinted(colour);
    putTower(signs, ghost.spec, x, y, ghost.valid ? 0.85 : 0.4);
    if (!ghost.valid) signs.put(MARKS.cross, x, y).tinted(colour);
  } else if (tower) {
    putCircle(floor, tower, tower.spec.range, WHITE);
    floor.put(MARKS.corners, tower.x, tower.y).scaled(1.08 + Math.sin(time * 5) * 0.04);
  }
}
