import { readdirSync, readFileSync } from "node:fs";
import { MAP_LIMITS } from "#shared/protocol/map-limits.ts";

const CASES = "tests/cases/heavy";

/** The maps of the heavy packs, as they are written. */
export const HEAVY_MAPS = Object.fromEntries(
  readdirSync(CASES).map((name) => [name, readFileSync(`${CASES}/${name}/maps/m.yaml`, "utf8")]),
);

const { width, height, routes, waves, groups, creepsInWave, towers, notes, corners } = MAP_LIMITS;
const times = <T>(count: number, make: (i: number) => T) => Array.from({ length: count }, (_, i) => make(i));
const line = (mark: string) => mark.repeat(width);
const across = (y: number) => [0, width - 1].map((x) => [x, y]);

/** As many as a wave may have, all at once, and too strong to kill. */
const crowdOf = (...kinds: string[]) =>
  kinds.map((creep) => ({ creep, count: Math.floor(creepsInWave / kinds.length), interval: 0, hp: 1000 }));

const strip = (...kinds: string[]) => ({
  rows: [line("."), line("#"), line("."), line(".")],
  routes: [across(1)],
  towers: kinds.length > 0 ? times(towers, (i) => ({ tower: kinds[i % kinds.length], at: [i >> 1, 2 * (i % 2)] })) : [],
});

const field = { kind: "maze", rows: times(height, () => line(".")), waves: times(waves, () => crowdOf("rat")) };

/** Rows of road, joined at alternate ends. */
const serpent = times(height, (y) =>
  y % 2 === 0 ? line("#") : y % 4 === 1 ? "#".padStart(width, ".") : "#".padEnd(width, "."),
);
const [head, tail] = [0, height - 2].map((y) => [0, y]);
/** Each way along it has two corners to a row. */
const serpentRoutes = Math.min(routes, Math.floor(corners / height));

/** The same shapes with the creeps and towers of `frontier`, each cut to just inside the limits of a shared map. */
export const EDGE_MAPS = Object.fromEntries(
  Object.entries({
    "creep-aura": { ...strip(), waves: times(waves, () => crowdOf("drummer", "shaman", "warden")) },
    "spawn-periodic": { ...strip(), waves: times(waves, () => crowdOf("lich", "treant")) },
    "shots-in-flight": { ...strip("archer", "missile"), waves: times(waves, () => crowdOf("golem")) },
    "trigger-queue": {
      ...strip("lightning", "cannon", "fire", "drum"),
      waves: times(waves, () => crowdOf("slime", "sapper").map((group) => ({ ...group, hp: 0.01 }))),
    },
    "waves-pile-up": { ...strip(), waves: times(waves, () => [{ creep: "golem", hp: 1000 }]) },
    maze: { ...field, routes: [across(height / 2)] },
    "maze-exits": { ...field, routes: times(routes, (i) => across((i * height) / routes)) },
    road: { rows: serpent, routes: [[head, tail]], waves: times(waves, () => crowdOf("rat")) },
    // The most that there is to read, check and lay out.
    everything: {
      rows: serpent,
      routes: times(serpentRoutes, () => times(28, (i) => [width / 2, 2 * i])),
      waves: times(waves, () => crowdOf(...times(groups / waves, () => "rat"))),
      notes: times(notes, (i) => ({ wave: i + 1, message: "n".repeat(200), reward: 100_000 })),
      towers: times(towers, (i) => ({ tower: "archer", at: [1 + (i >> 1), 1 + 2 * (i % 2)] })),
    },
  }).map(([name, map]) => [name, JSON.stringify({ name, ...map })]),
);
