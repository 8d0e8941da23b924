import type { Group, MapRow } from "../content/schema/map.ts";

/** Edits of a map's waves, which count from 0 here. Notes, floods and gates keep to their waves through them all. */

/** As the schema has them: the waves of a map, and the groups of a wave. */
export const MOST_WAVES = 200;
export const MOST_GROUPS = 32;
/** A gate that was open from wave 1 would be no gate. */
const FIRST_GATE_WAVE = 2;

export function insertWave(map: MapRow, at: number, groups: Group[]): MapRow {
  const waves = map.waves.toSpliced(at, 0, groups);
  // A wave added at the end takes what was waiting there.
  return at >= map.waves.length ? { ...map, waves } : renumbered(map, waves, (old) => (old < at ? old : old + 1));
}

/** The copy follows the original, and floods if that does. A note is said once, so it has none. */
export function copyWave(map: MapRow, wave: number): MapRow {
  const copied = insertWave(map, wave + 1, structuredClone(map.waves[wave]!));
  return map.floods.includes(wave + 1) ? withFlood(copied, wave + 1, true) : copied;
}

/** Its note and flood go with it. A gate that opened with it opens with the wave that takes its place. */
export function removeWave(map: MapRow, wave: number): MapRow {
  const bare = withNote(withFlood(map, wave, false), wave, { message: "", reward: 0 });
  const waves = map.waves.toSpliced(wave, 1);
  return renumbered(bare, waves, (old) => (old > wave || old === waves.length ? old - 1 : old));
}

export function moveWave(map: MapRow, from: number, to: number): MapRow {
  const waves = map.waves.toSpliced(from, 1).toSpliced(to, 0, map.waves[from]!);
  return renumbered(map, waves, (old) => {
    if (old === from) return to;
    const without = old > from ? old - 1 : old;
    return without >= to ? without + 1 : without;
  });
}

function renumbered(map: MapRow, waves: Group[][], placeOf: (old: number) => number): MapRow {
  const numberOf = (old: number): number => Math.min(MOST_WAVES, placeOf(old - 1) + 1);
  return {
    ...map,
    waves,
    notes: map.notes.map((note) => ({ ...note, wave: numberOf(note.wave) })).sort((a, b) => a.wave - b.wave),
    floods: map.floods.map(numberOf).sort((a, b) => a - b),
    gates: map.gates.map((gate) => ({ ...gate, wave: Math.max(FIRST_GATE_WAVE, numberOf(gate.wave)) })),
  };
}

/** A wave that is left with no group is removed. */
export function withGroups(map: MapRow, wave: number, groups: Group[]): MapRow {
  return groups.length > 0 ? { ...map, waves: map.waves.with(wave, groups) } : removeWave(map, wave);
}

/** A note that neither says nor pays anything is removed. */
export function withNote(map: MapRow, wave: number, note: Omit<MapRow["notes"][0], "wave">): MapRow {
  const others = map.notes.filter((other) => other.wave !== wave + 1);
  const own = note.message || note.reward > 0 ? [{ wave: wave + 1, message: note.message, reward: note.reward }] : [];
  return { ...map, notes: [...others, ...own].sort((a, b) => a.wave - b.wave) };
}

export function withFlood(map: MapRow, wave: number, floods: boolean): MapRow {
  const others = map.floods.filter((number) => number !== wave + 1);
  return { ...map, floods: floods ? [...others, wave + 1].sort((a, b) => a - b) : others };
}

/** Has the gate on the route with this number open with a wave. */
export function withGateAt(map: MapRow, wave: number, route: number): MapRow {
  const opening = { route, wave: Math.max(FIRST_GATE_WAVE, wave + 1) };
  return { ...map, gates: map.gates.map((gate) => (gate.route === route ? opening : gate)) };
}
