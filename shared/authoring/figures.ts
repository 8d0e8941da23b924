import { broodOf } from "../bots/threats.ts";
import { defaultMode } from "../content/choices.ts";
import type { MapRow } from "../content/schema/map.ts";
import type { Pack } from "../content/schema/pack.ts";
import { type CreepSpec, tablesOf } from "../content/tables.ts";
import { sum } from "../math/averages.ts";
import { bountyOf, usualCount } from "./customs.ts";
import { Forecast } from "./defence.ts";
import { curveOf, growthOn } from "./growth.ts";
import { boldnessOf } from "./weighing.ts";

export type Sort = "ground" | "air" | "boss";

/** A wave as a lone player meets it in the default mode. */
export interface WaveFigures {
  creeps: number;
  /** With barriers, and with about as many young as the creeps will leave. */
  hp: Record<Sort, number>;
  bounty: number;
  /** See defence.ts. */
  load: number;
}

export function sortOf({ size, flies }: CreepSpec): Sort {
  return size === "boss" ? "boss" : flies ? "air" : "ground";
}

/** The map may have faults: a creep that the pack lacks counts for nothing. */
export function figuresOf(pack: Pack, map: MapRow): WaveFigures[] {
  const tables = tablesOf(pack);
  const curve = curveOf(growthOn(pack, map), map.waves.length);
  const loads = new Forecast(pack, map, 0).loads();
  return map.waves.map((written, wave) => {
    const groups = written
      .filter(({ creep }) => tables.creeps.has(creep))
      .map((group) => ({ ...group, count: usualCount(group) }));
    const strength = curve[wave]! * pack.modes[defaultMode(pack)]!.hp;
    const hp = { ground: 0, air: 0, boss: 0 };
    for (const group of groups.flatMap((parents) => [parents, ...broodOf({ tables }, parents)])) {
      const creep = tables.creeps.get(group.creep)!;
      hp[sortOf(creep)] += group.count * group.hp * strength * creep.hp * (1 + creep.barrier);
    }
    const creeps = Math.round(sum(groups.map(({ count }) => count)));
    return { creeps, hp, bounty: bountyOf(pack, written), load: loads[wave]! / boldnessOf(pack) };
  });
}
