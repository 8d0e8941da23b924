import type { Group, MapRow } from "../content/schema/map.ts";
import type { Pack } from "../content/schema/pack.ts";
import type { CreepSpec } from "../content/tables.ts";
import { clamp } from "../math/averages.ts";
import { mix, nextRandom, rolls, type Seeded } from "../math/random.ts";
import { type Customs, customsOf } from "./customs.ts";
import { Forecast } from "./defence.ts";
import { type Beat, outlineWaves, type Role } from "./outline.ts";
import { drawRoster, needsWarning } from "./roster.ts";
import { weighWaves } from "./weighing.ts";

/** Each length of match, against the pack's usual one. */
export const LENGTHS = { short: 0.55, usual: 1, long: 1.4 };
export type Length = keyof typeof LENGTHS;

/** What each role makes of the usual load (see defence.ts) and bounty. */
const ROLES: Record<Role, { load: number; bounty: number }> = {
  opening: { load: 0.9, bounty: 1 },
  debut: { load: 0.9, bounty: 0.95 },
  theme: { load: 1, bounty: 1 },
  peak: { load: 1.2, bounty: 1.15 },
  breather: { load: 0.65, bounty: 0.95 },
  boss: { load: 1.15, bounty: 0.8 },
};
/** The seconds over which a wave comes: at first, added by each wave, and at most. */
const SECONDS = { first: 13, rise: 0.65, most: 26 };
/** Seconds between the starts of a wave's groups. */
const STAGGER = 3;
/** The creeps of a group at most, and how far it may stray from the pace that its kind has in endless waves. */
const MOST_CREEPS = 60;
const PACE = { quickest: 0.7, slowest: 2 };
/** Flyers come only if at least this share of the towers would reach their way. */
const LEAST_AIR_COVER = 0.15;
/** How often a mixed wave on several routes sends each kind by a route of its own. */
const PINCER_CHANCE = 0.35;

export function wavesIn(pack: Pack, length: Length): number {
  return Math.round(customsOf(pack).waves * LENGTHS[length]);
}

/** The map with a new set of waves, its growth and its notes. The same seed gives the same set. */
export function generateWaves(pack: Pack, map: MapRow, seed: number, length: Length = "usual"): MapRow {
  const random = { random: mix(seed) };
  const customs = customsOf(pack);
  const count = wavesIn(pack, length);
  const timed = withinWaves(map, count);
  const forecast = new Forecast(pack, timed, seed);
  const { air } = forecast.defenceFor(count, Infinity);
  const beats = outlineWaves(drawRoster(pack, count, air.ofAny >= LEAST_AIR_COVER, random), count, random);
  const drafts = beats.map((beat, wave) =>
    onRoutes(groupsOf(pack, customs, beat, wave, random), timed, forecast.openIn(wave), random),
  );

  const weights = beats.map(({ role }) => ROLES[role].load);
  const { waves, growth } = weighWaves(pack, timed, forecast, drafts, weights);
  return { ...timed, waves, growth, notes: warningsFor(beats) };
}

/** Floods after the last wave are dropped, and a gate that would never open does so two thirds of the way through. */
function withinWaves(map: MapRow, count: number): MapRow {
  const late = Math.round((2 * count) / 3);
  return {
    ...map,
    floods: map.floods.filter((wave) => wave <= count),
    gates: map.gates.map((gate) => (gate.wave > count ? { ...gate, wave: late } : gate)),
  };
}

/** The counts and times of a wave. Its kinds share its bounty. */
function groupsOf({ pacing }: Pack, customs: Customs, { role, kinds }: Beat, wave: number, random: Seeded): Group[] {
  const troops = kinds.filter(({ size }) => size !== "boss").length || 1;
  const bounty = (ROLES[role].bounty * (customs.firstBounty + customs.bountyRise * wave)) / troops;
  const usual = Math.min(SECONDS.most, SECONDS.first + SECONDS.rise * wave) * (0.9 + 0.2 * nextRandom(random));
  const seconds = pacing.kind === "timer" ? Math.min(usual, 0.7 * pacing.seconds) : usual;
  return kinds.map((creep, i) => {
    // Whoever is large follows an escort.
    const place = isLarge(kinds[0]!) ? (i + kinds.length - 1) % kinds.length : i;
    const delay = Math.round(Math.min(place * STAGGER, seconds / 3));
    return { creep: creep.kind, ...streamOf(creep, bounty, seconds - delay), delay, route: "each", hp: 1 };
  });
}

function isLarge({ size }: CreepSpec): boolean {
  return size === "boss" || size === "champion";
}

function streamOf(creep: CreepSpec, bounty: number, seconds: number): Pick<Group, "count" | "interval"> {
  if (creep.size === "boss") return { count: 1, interval: 1 };
  const pace = creep.endless?.interval;
  const paid = creep.bounty > 0 ? bounty / creep.bounty : seconds / (pace || 2);
  const fitting = pace ? 1 + seconds / (PACE.quickest * pace) : Infinity;
  const count = Math.round(clamp(Math.min(paid, fitting), 1, MOST_CREEPS));
  const interval = Math.min(seconds / Math.max(1, count - 1), pace ? PACE.slowest * pace : Infinity);
  return { count, interval: Math.max(0.1, Math.round(interval * 10) / 10) };
}

/** A group on a route of its own would not grow with the fronts, so a map that has those sends none. */
function onRoutes(groups: Group[], { kind, fronts }: MapRow, open: number[], random: Seeded): Group[] {
  if (kind === "lanes") return groups.map((group) => ({ ...group, route: "random" }));
  const canSplit = fronts.length === 0 && open.length > 1 && groups.length === open.length;
  if (!canSplit || !rolls(random, PINCER_CHANCE)) return groups;
  const first = Math.floor(nextRandom(random) * open.length);
  return groups.map((group, i) => ({ ...group, route: open[(first + i) % open.length]! + 1 }));
}

/** The pack's own words on each kind that needs an answer, as it first comes. */
function warningsFor(beats: Beat[]): MapRow["notes"] {
  return beats.flatMap(({ kinds: [leader] }, wave) => {
    const isNew = beats.findIndex(({ kinds }) => kinds.includes(leader!)) === wave;
    const message = `${leader!.name}: ${leader!.description}`;
    const isWorthSaying = isNew && needsWarning(leader!) && leader!.description !== "" && message.length <= 240;
    return isWorthSaying ? [{ wave: wave + 1, message, reward: 0 }] : [];
  });
}
