import type { CreepSpec } from "../content/tables.ts";
import { drawByWeight, randomBelow, randomItem, type Seeded } from "../math/random.ts";
import type { Roster } from "./roster.ts";

/** What a wave is for. */
export type Role = "opening" | "debut" | "theme" | "peak" | "breather" | "boss";

/** A wave before it has numbers. The first of its kinds leads it. */
export interface Beat {
  role: Role;
  kinds: CreepSpec[];
}

const OPENING_WAVES = 3;
/** A peak comes after so many waves, or one more, and a breather follows it. */
const PEAK_EVERY = 5;
/** The share of the waves by which every kind has come. */
const DEBUTS_END = 0.8;
/** A set of so many waves meets a boss halfway too. */
const TWO_BOSSES = 26;

/** What the kinds of a themed wave can have in common. */
const THEMES: ((creep: CreepSpec) => unknown)[] = [
  ({ flies }) => flies,
  ({ category }) => category,
  ({ armour }) => armour,
];

/** The shape of a match: which kinds come in each wave, and why. */
export function outlineWaves({ troops, bosses }: Roster, waves: number, random: Seeded): Beat[] {
  const roles = rolesOf(waves, bosses.length > 0, random);
  const debuts = debutsIn(roles, troops);
  const lastSeen = new Map<CreepSpec, number>();

  return roles.map((role, wave): Beat => {
    const known = [...lastSeen.keys()];
    const debutant = debuts.includes(wave) ? troops[known.length] : undefined;
    const boss = role === "boss" ? bosses[wave === waves - 1 ? 0 : 1 % bosses.length] : undefined;
    const kinds = [boss ?? debutant ?? []].flat();
    /** Adds a known kind: one that fits if there is any, and rather one that has been away for long. */
    function add(fits: (creep: CreepSpec) => boolean): void {
      const free = known.filter((creep) => !kinds.includes(creep));
      const rested = free.filter((creep) => lastSeen.get(creep)! < wave - 1);
      const choice = [rested.filter(fits), rested.filter(isCommon), free].find(({ length }) => length > 0);
      if (choice) kinds.push(drawByWeight(random, choice, (creep) => wave - lastSeen.get(creep)!)!);
    }

    if (kinds.length === 0) add(role === "peak" ? isHeavy : role === "breather" ? isLight : isCommon);
    const theme = randomItem(random, THEMES)!;
    const suits = (creep: CreepSpec): boolean => isCommon(creep) && theme(creep) === theme(kinds[0]!);
    const size = Math.max(isCommon(kinds[0]!) ? 1 : 2, sizeOf(role, wave, !!debutant));
    for (let more = size - kinds.length; more > 0; more--) add(debutant ? isLight : suits);
    for (const creep of kinds) if (creep !== boss) lastSeen.set(creep, wave);
    return { role: debutant && role !== "opening" ? "debut" : role, kinds };
  });
}

function rolesOf(waves: number, hasBoss: boolean, random: Seeded): Role[] {
  const roles = Array.from({ length: waves }, (_, wave): Role => (wave < OPENING_WAVES ? "opening" : "theme"));
  const peaks: number[] = [];
  // Counted back from the end, so that the last waves build up to the boss.
  for (let wave = waves - 1; wave >= PEAK_EVERY; wave -= PEAK_EVERY + randomBelow(random, 2)) peaks.push(wave);
  for (const wave of peaks) roles.fill("peak", wave, wave + 1).fill("breather", wave + 1, wave + 2);
  if (hasBoss) roles[waves - 1] = "boss";
  if (hasBoss && waves >= TWO_BOSSES) roles[peaks[peaks.length >> 1]!] = "boss";
  return roles;
}

/** The waves that each bring in one new kind: the opening while they are light ones, and then an even spread. */
function debutsIn(roles: Role[], troops: CreepSpec[]): number[] {
  const kinds = troops.length;
  const firstTricky = troops.findIndex((creep, i) => i > 0 && !isLight(creep));
  const gentle = Math.min(Math.ceil(kinds / 2), firstTricky < 0 ? kinds : firstTricky);
  const waves = [...roles.keys()];
  const opening = waves.filter((wave) => roles[wave] === "opening").slice(0, gentle);
  const free = waves.filter((wave) => roles[wave] === "theme" && wave < DEBUTS_END * roles.length);
  const later = Math.min(free.length, kinds - opening.length);
  return [...opening, ...Array.from({ length: later }, (_, i) => free[Math.floor((i * free.length) / later)]!)];
}

/** The kinds in a wave. A new kind has the stage to itself for as long as one kind can carry a wave's bounty. */
function sizeOf(role: Role, wave: number, hasDebutant: boolean): number {
  if (role === "opening") return 1;
  if (hasDebutant || role === "breather") return wave < 9 ? 1 : 2;
  return wave < (role === "theme" ? 16 : 10) ? 2 : 3;
}

function isCommon({ size }: CreepSpec): boolean {
  return size !== "champion" && size !== "boss";
}

function isHeavy({ size, lives }: CreepSpec): boolean {
  return size === "champion" || lives > 1;
}

function isLight(creep: CreepSpec): boolean {
  return isCommon(creep) && !creep.hidden && !creep.flies && creep.abilities.length === 0;
}
