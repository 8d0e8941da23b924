import { z } from "zod";
import { hashOf } from "../math/hash.ts";
import { IN_THE_WAY } from "./map/footpath.ts";
import { groundOf, isBuiltOn, isWalked, LEGEND } from "./map/layout.ts";
import { isForShow } from "./schema/fields.ts";
import type { MapRow } from "./schema/map.ts";
import { type Pack, pack as packSchema } from "./schema/pack.ts";
import type { TowerRow } from "./schema/tower.ts";
import { withAdded } from "./tables.ts";

const keys = new WeakMap<Pack, Map<string, string>>();

/**
 * 16 hex digits that change when, and only when, a change to the pack affects play on this map in this mode.
 * High scores are stored under it, so the key of an unchanged pack must be the same in every release.
 */
export function playKeyOf(pack: Pack, map: string, mode: string): string {
  const known = keys.get(pack) ?? new Map<string, string>();
  keys.set(pack, known);
  const choice = `${map}/${mode}`;
  if (!known.has(choice)) known.set(choice, hashOf(whatIsPlayed(pack, map, mode)));
  return known.get(choice)!;
}

function whatIsPlayed(pack: Pack, mapId: string, modeId: string): unknown {
  const { growth = pack.growth, teamHp = pack.teamHp, ...map } = pack.maps[mapId]!;
  const mode = pack.modes[modeId]!;
  const draws = mode.endless || map.waves.length === 0;
  const hasHeroes = Object.keys(pack.heroes).length > 0;
  const hasWalkers = hasHeroes || Object.values(pack.towers).some(({ squad }) => squad);
  const boons = hasHeroes ? pack.boons : {};
  // A team's creeps follow either `teamHp` or its income and the edges, and the other's fields are passed over.
  const followsIncome = !!pack.teamIncome;
  const has = new Set(groundOf(map).cells);
  const floods = has.has("ford") ? map.floods.toSorted((a, b) => a - b) : [];
  const played: MapRow = {
    ...map,
    rows: withoutScenery(map, hasWalkers),
    teamEdge: followsIncome ? map.teamEdge : undefined,
    fronts: map.fronts.toSorted((a, b) => a.route - b.route),
    gates: map.gates.toSorted((a, b) => a.route - b.route),
    floods,
    notes: map.notes.filter(({ reward }) => reward > 0).sort((a, b) => a.wave - b.wave),
  };
  const narrowed: Partial<Pack> = {
    ...pack,
    id: "",
    growth,
    terrain: {
      ...packSchema.shape.terrain.parse(undefined),
      ...(has.has("high") && { highGround: pack.terrain.highGround }),
      ...(has.has("bridge") && { bridgePace: pack.terrain.bridgePace }),
      ...(floods.length > 0 && { floodPace: pack.terrain.floodPace, floodBuff: pack.terrain.floodBuff }),
    },
    pacing: hasHeroes ? pack.pacing : { ...pack.pacing, haste: 0 },
    ...(followsIncome ? { teamHp: undefined, teamHpGrows: undefined } : { teamHp }),
    endlessGroups: draws ? pack.endlessGroups : undefined,
    boons,
    boonOffers: Object.keys(boons).length > 0 ? pack.boonOffers : undefined,
    maps: { map: played },
    modes: { mode: followsIncome ? mode : { ...mode, teamEdge: undefined, firstTeamEdge: undefined } },
    towers: mapValues(pack.towers, withBranchesResolved),
    creeps: draws ? pack.creeps : mapValues(pack.creeps, (creep) => ({ ...creep, endless: undefined })),
  };
  const { creeps, buffs = {}, powers = {}, damageTable: _, ...rest } = essence(packSchema, narrowed) as Partial<Pack>;
  // Two rules read a table in the order of its rows: the draw for endless waves, and who has which hero by default.
  const drawn = Object.keys(creeps!).filter((id) => creeps![id]!.endless);
  const heroOrder = Object.keys(pack.heroes);

  const named = namesReached([rest, drawn], [creeps!, buffs, powers]);
  const used = <T>(table: Record<string, T>): [string, T][] =>
    Object.entries(table)
      .filter(([id]) => named.has(id))
      .sort(([a], [b]) => (a < b ? -1 : 1));
  const factors = used(pack.damageTable).flatMap(([attack, row]) =>
    used(row).flatMap(([armour, factor]) => (factor === 1 ? [] : [[attack, armour, factor]])),
  );
  const ofHeroes = hasHeroes && { heroOrder, powers: used(powers) };
  return { ...rest, drawn, creeps: used(creeps!), buffs: used(buffs), factors, ...ofHeroes };
}

/** Of a cell that creeps do not walk and no one builds on, the rules ask only whether heroes and soldiers can cross it. */
function withoutScenery({ kind, rows }: MapRow, hasWalkers: boolean): string[] {
  function asPlayed(mark: string): string {
    const terrain = LEGEND[mark]!;
    if (isWalked(kind, terrain) || isBuiltOn(kind, terrain)) return mark;
    return hasWalkers && !IN_THE_WAY.includes(terrain) ? "_" : " ";
  }
  return rows.map((row) => row.replace(/./g, asPlayed));
}

/** Names are for show, except that they decide which ability a branch replaces. So that is settled first. */
function withBranchesResolved(family: TowerRow): TowerRow {
  const branches = mapValues(family.branches ?? {}, (branch) => ({
    ...branch,
    weapon: branch.weapon ?? {},
    squad: family.squad && (branch.squad ?? {}),
    abilities: withAdded(family.abilities, branch.abilities),
  }));
  return { ...family, branches };
}

/** A value without the fields that are for show, and without those at their default, which a later release may add. */
function essence(schema: z.core.$ZodType, value: unknown): unknown {
  if (value === undefined || isForShow(schema)) return undefined;
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) {
    const [own, usual] = [value, schema.parse(undefined)].map((one) => essence(schema.unwrap(), one));
    return hashOf(own) === hashOf(usual) ? undefined : own;
  }
  if (typeof value !== "object") return value;
  if (schema instanceof z.ZodOptional) return essence(schema.unwrap(), value);
  if (schema instanceof z.ZodArray) return (value as unknown[]).map((item) => essence(schema.element, item));
  if (schema instanceof z.ZodUnion) {
    const option = schema.options.find((option) => z.safeParse(option, value).success);
    return essence(option!, value);
  }
  const fields = value as Record<string, unknown>;
  if (schema instanceof z.ZodObject) return mapValues(fields, (field, key) => essence(schema.shape[key], field));
  if (schema instanceof z.ZodRecord) return mapValues(fields, (row) => essence(schema.valueType, row));
  return value;
}

/** Every word in `start`, and in each row that such a word is the id of. No field that holds an id can be missed. */
function namesReached(start: unknown, tables: Record<string, unknown>[]): Set<string> {
  const names = new Set<string>();
  function collect(value: unknown): void {
    if (typeof value === "string") names.add(value);
    else if (typeof value === "object" && value) Object.values(value).forEach(collect);
  }
  collect(start);
  for (const name of names) for (const table of tables) if (Object.hasOwn(table, name)) collect(table[name]);
  return names;
}

function mapValues<T, U>(table: Record<string, T>, change: (value: T, key: string) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value, key)]));
}
