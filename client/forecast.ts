import type { Layout } from "#shared/content/map/layout.ts";
import type { Group } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { lastWave } from "#shared/sim/match.ts";
import { openEntries, sentFrom } from "#shared/sim/team/fronts.ts";
import { isFlooded } from "#shared/sim/terrain/crossings.ts";
import { roundGates } from "#shared/sim/terrain/gates.ts";

/** As far as the expert bot reads. */
const WAVES_AHEAD = 5;

export interface WaveAhead {
  number: number;
  counts: { kind: string; least: number; most: number }[];
  /** How many lairs it comes from. */
  lairs: number;
  /** What becomes of the land in it. */
  changes: LandChange[];
  message: string;
  /** In coins, to a lone player. */
  reward: number;
}

/** A gate opens; the fords flood, stay flooded, or are dry again. */
export type LandChange = "gate" | "flood" | "flooded" | "ebb";

/** What the wave with this number brings for the team at its present size. One after the last brings nothing. */
export function landChanges(
  pack: Pack,
  state: Pick<MatchState, "map" | "mode" | "teamSize">,
  number: number,
): LandChange[] {
  const map = pack.maps[state.map]!;
  if (number > (lastWave({ map, mode: pack.modes[state.mode]! }) || Infinity)) return [];
  const open = openEntries(map, map.routes.length, state.teamSize, number);
  const opens = map.gates.some(({ route, wave }) => wave === number && open.includes(route - 1));
  const [was, is] = [isFlooded(map, number - 1), isFlooded(map, number)];
  const changes: Record<LandChange, boolean> = { gate: opens, flood: is && !was, flooded: is && was, ebb: was && !is };
  return (Object.keys(changes) as LandChange[]).filter((change) => changes[change]);
}

/** The coming waves as the team would meet them at its present size, and whether those after them are left to chance. */
export function forecast(
  pack: Pack,
  { routes }: Layout,
  state: Pick<MatchState, "map" | "mode" | "wave" | "teamSize" | "upcoming">,
): { waves: WaveAhead[]; isDrawn: boolean } {
  const map = pack.maps[state.map]!;

  function describe(index: number): WaveAhead {
    const openTo = (seats: number): number[] => openEntries(map, routes.length, seats, index + 1);
    const open = openTo(state.teamSize);
    const sent = (groups: Group[]): Pick<Group, "creep" | "count" | "route">[] =>
      sentFrom(roundGates(map, groups, index + 1), open, openTo(1).length);
    const written = map.waves[index] ?? [];
    const [fewest, fullest] = [
      sent(written),
      sent(written.map((group) => ({ ...group, count: Math.max(group.count, group.upTo ?? 0) }))),
    ];
    const total = (groups: typeof fewest, kind: string): number =>
      groups.reduce((sum, { creep, count }) => sum + (creep === kind ? count : 0), 0);
    // The next wave's numbers have been drawn already.
    const counts =
      index === state.wave
        ? Array.from(state.upcoming, ([kind, count]) => ({ kind, least: count, most: count }))
        : Array.from(new Set(fewest.map(({ creep }) => creep)), (kind) => ({
            kind,
            least: total(fewest, kind),
            most: total(fullest, kind),
          }));
    const named = new Set(fewest.map(({ route }) => route));
    const comesByAll = named.size === 0 || named.has("each") || named.has("random");
    const used = open.filter((entry) => comesByAll || named.has(entry + 1));
    const lairs = new Set(used.map((entry) => JSON.stringify(routes[entry]![0]))).size;
    const { message = "", reward = 0 } = map.notes.find(({ wave }) => wave === index + 1) ?? {};
    return { number: index + 1, counts, lairs, changes: landChanges(pack, state, index + 1), message, reward };
  }

  const known = state.upcoming.size === 0 ? 0 : Math.min(WAVES_AHEAD, Math.max(1, map.waves.length - state.wave));
  return {
    waves: Array.from({ length: known }, (_, i) => describe(state.wave + i)),
    isDrawn: known < WAVES_AHEAD && lastWave({ map, mode: pack.modes[state.mode]! }) === 0,
  };
}
