import type { PowerSpec, TowerSpec } from "#shared/content/tables.ts";
import { centreOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import { GOLD, WHITE } from "../art/kit/palette.ts";
import { MARKS, putCircle } from "./marks.ts";
import type { Scene } from "./scene.ts";
import { putTower } from "./towers.ts";

/** What this player is pointing at. Cells are the map's own. */
export interface Focus {
  /** The tower about to be built and, on a maze, the ways that creeps would then take. */
  ghost?: { spec: TowerSpec; cell: Point; valid: boolean; ways?: Point[][] };
  /** Builds that the server has yet to confirm. */
  pending?: { spec: TowerSpec; cell: Point }[];
  /** The cell cursor of a keyboard or a gamepad. */
  cursor?: Point;
  /** The ids of the tower under the pointer, and of what is selected. */
  hovered?: number;
  tower?: number;
  creep?: number;
  /** The key of the fighter that is under the pointer or selected, and of such a plan. */
  fighter?: string;
  plan?: string;
  /** Our own keys in `players` and in `fighters`. */
  player?: string;
  hero?: string;
  /** The power about to be cast. */
  aim?: { power: PowerSpec; cell: Point };
  /** Our hero or a barracks' flag waits to be told where to go. There is no `cell` until something points at one. */
  ordering?: ({ what: "hero" } | { what: "rally"; tower: number }) & { cell?: Point; valid?: boolean };
  /** Whether to leave out the cursor of this `person`. */
  muted?: (person: string) => boolean;
}

const INVALID = "#ff5a47";

/** The ghost, the selection and their ranges. */
export function drawOverlay(scene: Scene, focus: Focus): void {
  const { view, floor, signs, time } = scene;
  const { ghost } = focus;
  const tower = view.towers.get(focus.tower ?? 0);
  const selected = tower ?? view.creeps.get(focus.creep ?? 0);
  const hovered = view.towers.get(focus.hovered ?? 0);
  if (hovered && hovered !== tower) putRange(scene, hovered, hovered.spec, hovered.range, WHITE);
  for (const { spec, cell } of focus.pending ?? []) {
    const { x, y } = view.centreOf(cell);
    putTower(signs, spec, x, y, 0.7 + Math.sin(time * 10) * 0.12);
  }
  if (focus.cursor) {
    const { x, y } = view.centreOf(focus.cursor);
    signs.put(MARKS.corners, x, y).tinted(GOLD);
  }
  if (ghost) {
    const { x, y } = view.centreOf(ghost.cell);
    const colour = ghost.valid ? WHITE : INVALID;
    putRange(scene, { x, y }, ghost.spec, ghost.spec.range, colour);
    floor.put(MARKS.cell, x, y).tinted(colour);
    putTower(signs, ghost.spec, x, y, ghost.valid ? 0.85 : 0.4);
    if (!ghost.valid) signs.put(MARKS.cross, x, y).tinted(colour);
  }
  if (tower) putRange(scene, tower, tower.spec, tower.range, WHITE);
  if (selected) floor.put(MARKS.corners, selected.x, selected.y).scaled(1.08 + Math.sin(time * 5) * 0.04);
}

function putRange({ view, floor }: Scene, at: Point, spec: TowerSpec, range: number, colour: string): void {
  if (spec.weapon?.reach !== "lane") return putCircle(floor, at, range, colour);
  const entry = view.layout.routes.find((route) => centreOf(route[0]!.y) === at.y)?.[0];
  const length = entry ? Math.max(-range, Math.min(range, centreOf(entry.x) - at.x)) : 0;
  floor
    .put(MARKS.bar, at.x, at.y)
    .scaled(length / 10, 2.4)
    .tinted(colour)
    .faded(0.22);
}
