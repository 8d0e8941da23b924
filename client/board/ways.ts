import type { Point } from "#shared/sim/geometry.ts";
import { waysThrough } from "#shared/sim/map/maze.ts";
import { cellOf } from "#shared/sim/units.ts";
import { GOLD, WHITE } from "../art/kit/index.ts";
import { PARTICLES } from "../art/particles.ts";
import type { Cue } from "../view/cues.ts";
import type { Focus } from "./overlay.ts";
import type { Scene } from "./scene.ts";

/** Cells a second at which the arrows march. */
const MARCH = 0.9;

/** On a maze, the way that creeps take now, and the way that they would take round the ghost. */
export class Ways {
  #present?: Point[][];

  draw(scene: Scene, cues: Cue[], { ghost }: Focus): void {
    const { view } = scene;
    if (view.map.kind !== "maze") return;
    if (!this.#present || cues.some(({ type }) => type === "built" || type === "removed" || type === "jump")) {
      const built = [...view.towers.values()].map(({ x, y }) => view.orient({ x: cellOf(x), y: cellOf(y) }));
      this.#present = waysThrough(view.map, built)?.walks ?? [];
    }
    for (const cells of this.#present) drawWay(scene, cells, WHITE, ghost?.ways ? 0.3 : 0.75);
    for (const cells of ghost?.ways ?? []) drawWay(scene, cells, GOLD, 1);
  }
}

function drawWay({ view, floor, time }: Scene, cells: Point[], colour: string, opacity: number): void {
  const share = (time * MARCH) % 1;
  for (let i = 1; i < cells.length; i++) {
    const from = view.centreOf(cells[i - 1]!);
    const to = view.centreOf(cells[i]!);
    floor
      .put(PARTICLES.chevron, from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share)
      .turned(Math.atan2(to.y - from.y, to.x - from.x))
      .tinted(colour)
      .faded(opacity);
  }
}
