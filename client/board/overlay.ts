import type { PowerSpec, TowerSpec } from "#shared/content/tables.ts";
import type { Point } from "#shared/math/geometry.ts";
import { rallyFlag } from "../art/fighters/index.ts";
import { ICONS } from "../art/icons.ts";
import { GOLD, WHITE } from "../art/kit/palette.ts";
import type { TowerView } from "../view/cues.ts";
import { asBuilt } from "../view/kits.ts";
import { putName } from "./callouts.ts";
import { chestOf } from "./fighters.ts";
import { heightText, putSign } from "./landmarks.ts";
import { MARKS, putRim } from "./marks.ts";
import { drawAim } from "./powers.ts";
import { INVALID, putAuras, putHeroRange, putRange, rangeAt } from "./ranges.ts";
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
  /** The ids of the tower or creep under the pointer, and of what is selected. */
  hovered?: number;
  hoveredCreep?: number;
  tower?: number;
  creep?: number;
  /** The key of the fighter that is under the pointer or selected, and of such a plan. */
  fighter?: string;
  plan?: string;
  /** Our own keys in `players` and in `fighters`. */
  player?: string;
  hero?: string;
  /** The key of the player whose towers and hero stand out, if that is not `player`: one whom a spectator follows. */
  eyes?: string;
  /** The power about to be cast. */
  aim?: { power: PowerSpec; cell: Point };
  /** Our hero or a barracks' flag waits to be told where to go. There is no `cell` until something points at one. */
  ordering?: ({ what: "hero" } | { what: "rally"; tower: number }) & { cell?: Point; valid?: boolean };
  /** Whether to leave out the cursor of this `person`. */
  muted?: (person: string) => boolean;
}

/** The ghost, the aim, the selection and their ranges. */
export function drawOverlay(scene: Scene, focus: Focus): void {
  const { view, floor, signs, loopTime, fences } = scene;
  const { ghost, aim, ordering } = focus;
  const tower = view.towers.get(focus.tower ?? 0);
  const selected = tower ?? view.creeps.get(focus.creep ?? 0);
  const hovered = view.towers.get(focus.hovered ?? 0);
  const rallied = ordering?.what === "rally" ? view.towers.get(ordering.tower) : undefined;
  for (const shown of new Set([hovered, tower, rallied])) {
    if (!shown) continue;
    putRange(scene, shown, shown.spec, shown.range, WHITE);
    putAuras(scene, shown, shown);
    if (shown.rally)
      signs.put(rallyFlag(shown.colour), shown.rally.x, shown.rally.y + 4).faded(shown === rallied ? 0.6 : 1);
  }
  for (const { spec, cell } of focus.pending ?? [])
    putTower(signs, fences, spec, view.centreOf(cell), { opacity: 0.7 + Math.sin(loopTime * 10) * 0.12 });
  if (focus.cursor) {
    const { x, y } = view.centreOf(focus.cursor);
    signs.put(MARKS.corners, x, y).tinted(GOLD);
  }
  if (ghost) {
    const at = view.centreOf(ghost.cell);
    const range = rangeAt(view, ghost.spec, at);
    putRange(scene, at, ghost.spec, range, ghost.valid ? WHITE : INVALID);
    putAuras(scene, { spec: ghost.spec, range, rank: 0 }, at);
    const onFlatGround = asBuilt(view.tables, ghost.spec).range;
    if (range > onFlatGround) {
      putRim(floor, at, onFlatGround, WHITE, 0.5, true);
      putSign(
        scene,
        { x: at.x, y: at.y + 24, lean: 0, icon: ICONS.target, text: heightText(view.terrain.highGround) },
        signs,
      );
    }
    putTower(signs, fences, ghost.spec, at, { opacity: ghost.valid ? 0.85 : 0.4 });
    putTarget(scene, at, ghost.valid);
  }
  if (aim) drawAim(scene, aim.power, view.centreOf(aim.cell), 1);
  if (selected) floor.put(MARKS.corners, selected.x, selected.y).scaled(1.08 + Math.sin(loopTime * 5) * 0.04);
  drawHeroes(scene, focus, rallied);
}

/** Where our hero is bound, the range of one that is pointed at, and the flag that is about to be planted. */
function drawHeroes(scene: Scene, focus: Focus, rallied: TowerView | undefined): void {
  const { view, floor, signs } = scene;
  const { what, cell, valid = true } = focus.ordering ?? {};
  const ours = view.fighters.get(Number(focus.hero));
  const ordered = what === "hero" ? ours : undefined;
  const pointed = view.fighters.get(Number(focus.fighter));
  const at = cell && view.centreOf(cell);

  if (ours && ours.isBound) signs.put(rallyFlag(ours.colour), ours.post.x, ours.post.y + 6);
  if (pointed?.hero && pointed !== ordered) {
    putHeroRange(scene, pointed, pointed.isBound ? pointed : pointed.post, WHITE);
    if (pointed.owner && pointed !== ours) putName(scene, pointed.owner, pointed.x - 16, pointed.y + 20, 1);
  }
  if (ordered) {
    putHeroRange(scene, ordered, at && valid ? at : ordered, WHITE);
    const { x, y } = chestOf(ordered);
    floor.put(MARKS.corners, x, y).scaled(1.15, 1.3).tinted(GOLD);
  }
  const bearer = ordered ?? rallied;
  if (!bearer || !at) return;
  signs.put(rallyFlag(bearer.colour), at.x, at.y + 6).faded(valid ? 0.85 : 0.4);
  putTarget(scene, at, valid);
}

function putTarget({ floor, signs }: Scene, { x, y }: Point, isValid: boolean): void {
  floor.put(MARKS.cell, x, y).tinted(isValid ? WHITE : INVALID);
  if (!isValid) signs.put(MARKS.cross, x, y).tinted(INVALID);
}
