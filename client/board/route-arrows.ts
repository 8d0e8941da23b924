import { waysThrough } from "#shared/content/map/maze.ts";
import { CELL, cellOf } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { GOLD, WHITE } from "../art/kit/palette.ts";
import { PARTICLES } from "../art/particles.ts";
import { settings } from "../settings.ts";
import type { Cue } from "../view/cues.ts";
import type { Focus } from "./overlay.ts";
import type { Scene } from "./scene.ts";

/** Cells a second at which the arrows march. */
const ARROW_SPEED = 0.9;

const FLYER_COLOUR = "#9fdcff";
const GATE_COLOUR = "#ff7a4a";

/**
 * Arrows on the ground: on a maze, the way that creeps take now and the way that they would take round the ghost;
 * on a road, its direction until the first wave shows it; and the line that flyers take when they are next.
 * A route whose gate is shut has them in another colour, at the start and in the wave before it opens.
 */
export class RouteArrows {
  #maze?: Point[][];

  draw(scene: Scene, cues: Cue[], { ghost }: Focus): void {
    const { view } = scene;
    const { kind, routes } = view.map;
    const among = <T>(entries: number[], ways: readonly T[]): T[] => ways.filter((_, entry) => entries.includes(entry));
    const open = <T>(ways: readonly T[]): T[] => among(view.open, ways);
    const drawGated = (ways: Point[][]): void => {
      const isNext = (entry: number): boolean => view.openNext.includes(entry);
      for (const entry of view.nextGates) {
        if (isNext(entry) || view.wave === 0 || (ghost && kind === "maze"))
          drawWay(scene, ways[entry] ?? [], GATE_COLOUR, isNext(entry) ? 0.9 : 0.4);
      }
    };
    if (view.flyersComing)
      for (const route of among(view.openNext, routes)) drawWay(scene, [route[0]!, route.at(-1)!], FLYER_COLOUR, 0.7);
    if (kind !== "maze") {
      drawGated(routes);
      if (view.wave === 0 && kind !== "lanes") for (const route of open(routes)) drawWay(scene, route, WHITE, 0.6);
      return;
    }

    if (!this.#maze || cues.some(({ type }) => type === "built" || type === "removed" || type === "jump")) {
      const built = [...view.towers.values()].map(({ x, y }) => view.orient({ x: cellOf(x), y: cellOf(y) }));
      this.#maze = waysThrough(view.map, built)?.walks ?? [];
    }
    drawGated(ghost?.ways ?? this.#maze);
    for (const cells of open(this.#maze)) drawWay(scene, cells, WHITE, ghost?.ways ? 0.3 : 0.8);
    for (const cells of open(ghost?.ways ?? [])) drawWay(scene, cells, GOLD, 1);
  }
}

function drawWay({ view, floor, loopTime }: Scene, cells: Point[], colour: string, opacity: number): void {
  let along = settings.reducedMotion.peek() ? CELL / 2 : ((loopTime * ARROW_SPEED) % 1) * CELL;
  for (let i = 1; i < cells.length; i++) {
    const from = view.centreOf(cells[i - 1]!);
    const to = view.centreOf(cells[i]!);
    const length = distance(from, to);
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    for (; along < length; along += CELL) {
      const share = along / length;
      floor
        .put(PARTICLES.chevron, from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share)
        .turned(angle)
        .tinted(colour)
        .faded(opacity);
    }
    along -= length;
  }
}
