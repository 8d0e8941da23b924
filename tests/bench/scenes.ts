import { join } from "node:path";
import { mapIds } from "#shared/content/choices.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import { pack as packSchema } from "#shared/content/schema/pack.ts";
import { CELL, cellOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import { apply } from "#shared/sim/apply.ts";
import { createMatch } from "#shared/sim/create.ts";
import type { Match } from "#shared/sim/match.ts";
import type { Command } from "#shared/sim/orders/order.ts";
import { pointAlong } from "#shared/sim/space/trajectory.ts";
import { loadPack } from "../../server/packs.ts";

const written = loadPack(join(import.meta.dirname, "packs", "stress"));
const heavy = written.maps[mapIds(written)[0]!]!;

/** The heavy map ten times over, two across and five down, far enough apart that no tower reaches the next copy. */
function tenfold(): MapRow {
  const gap = 4;
  const [across, down] = [heavy.rows[0]!.length + gap, heavy.rows.length + gap];
  const copies = Array.from({ length: 10 }, (_, i) => ([x, y]: [number, number]): [number, number] => [
    x + (i % 2) * across,
    y + (i >> 1) * down,
  ]);
  const band = Array.from({ length: down }, (_, y) => (heavy.rows[y] ?? "").padEnd(across, ".").repeat(2));
  return {
    ...heavy,
    name: "Tenfold",
    order: 1,
    rows: Array.from({ length: 5 }, () => band).flat(),
    routes: heavy.routes.flatMap((route) => copies.map((move) => route.map(move))),
    towers: copies.flatMap((move) => heavy.towers.map(({ tower, at }) => ({ tower, at: move(at) }))),
    waves: [heavy.waves[0]!.map((group) => ({ ...group, count: 100_000, interval: group.interval / 10 }))],
  };
}

/** 64 × 64 cells, with seven walls that the way winds round. About one in four of their towers shoots. */
function maze(): MapRow {
  const towers = [7, 15, 23, 31, 39, 47, 55].flatMap((x, wall) =>
    Array.from({ length: 60 }, (_, i): MapRow["towers"][number] => ({
      tower: i % 4 === 0 ? "gun" : "wall",
      at: [x, wall % 2 === 0 ? i : 63 - i],
    })),
  );
  const ogres = { creep: "ogre", count: 50, interval: 0.3, route: 1, hp: 1 };
  return {
    ...heavy,
    name: "Maze",
    order: 2,
    kind: "maze",
    rows: Array.from({ length: 64 }, () => ".".repeat(64)),
    routes: [
      [
        [0, 0],
        [63, 0],
      ],
    ],
    towers,
    // In ten packs along the whole way, with room to build between them.
    waves: [Array.from({ length: 10 }, (_, i) => ({ ...ogres, delay: 33 * i }))],
  };
}

/** The pack as it is written, with the two maps that would be too long to write. */
export const stress = packSchema.parse({ ...written, maps: { heavy, tenfold: tenfold(), maze: maze() } });

/** The seconds of play after which each map is full. */
export const FILLED = { heavy: 30, tenfold: 30, maze: 315 };
export type Scene = keyof typeof FILLED;

/** With wave 1 called. */
export function startScene(map: Scene): Match {
  const match = createMatch(stress, { map, mode: "normal", seed: 1, seats: 1, wallets: "separate", firstTower: 1 });
  apply(match, 0, { type: "next-wave", wave: 1 });
  return match;
}

/** A wall on the creeps' very way, so that the route changes. Each `nth` is somewhere else along it. */
export function wallInTheWay(match: Match, nth: number): Command {
  const route = match.routes.get(match.world.entries[0]!.ground)!;
  const at: Point = pointAlong(route, CELL + ((nth * 0.618) % 1) * (route.length - 2 * CELL));
  return { type: "place", tower: "wall", x: cellOf(at.x), y: cellOf(at.y) };
}
