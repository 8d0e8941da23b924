import { CELL, TICKS_PER_SECOND } from "#shared/content/units.ts";
import { MOWER_SPEED } from "#shared/sim/systems/lanes.ts";
import { PARTICLES } from "../art/particles.ts";
import { MOWER } from "../art/towers/mower.ts";
import type { Scene } from "./scene.ts";

export function drawMowers({ view, defence, particles }: Scene): void {
  for (const { route, startedAt } of view.mowers) {
    const [entry, exit] = [route.corners[0]!, route.corners.at(-1)!];
    const way = Math.sign(entry.x - exit.x);
    const driven = startedAt > 0 ? (Math.max(0, view.tick - startedAt) * MOWER_SPEED) / TICKS_PER_SECOND : 0;
    const x = exit.x + way * (driven - CELL * 0.85);
    defence.put(MOWER, x, exit.y + (driven > 0 ? Math.sin(view.tick * 2) : 0)).scaled(way, 1);
    if (driven === 0) continue;
    const clippings = { life: 0.4, from: 0.7, to: 0.4, colour: "#7fcf4a", vy: -60, gravity: 260 };
    particles.spray(defence, PARTICLES.shard, x, exit.y + 6, 1, 40, clippings);
  }
}
