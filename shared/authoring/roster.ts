import { canHit, typeFactor } from "../content/defences.ts";
import { revealersOf } from "../content/describe-combinations.ts";
import { deedsOf } from "../content/effects.ts";
import type { Pack } from "../content/schema/pack.ts";
import { type CreepSpec, tablesOf } from "../content/tables.ts";
import { PLAIN } from "../content/words.ts";
import { median } from "../math/averages.ts";
import { drawByWeight, nextRandom, randomItem, type Seeded } from "../math/random.ts";

/** The kinds of creep in one set of waves. */
export interface Roster {
  /** In the order in which they are brought in, the plainest first. */
  troops: CreepSpec[];
  /** The last boss first. */
  bosses: CreepSpec[];
}

/** The kinds in a set, for each of its waves. */
const KINDS_A_WAVE = 0.6;
/** How many times likelier the creeps of a set's favoured category are. */
const FAVOUR = 3;
/** How far chance moves a kind from its place in the order, as `demandOf` counts. */
const SHUFFLE = 1.6;

/** The first flyer has at most so many kinds before it. */
const FLYERS_BY = 5;

/** A set has one of each of these, if the pack has. */
const STAPLES: ((creep: CreepSpec) => boolean)[] = [
  ({ flies, hidden }) => flies && !hidden,
  ({ size }) => size === "mass",
  ({ size }) => size === "champion",
];

/** Without `canReachFlyers`, as when no tower can stand near their way, it has none. */
export function drawRoster(pack: Pack, waves: number, canReachFlyers: boolean, random: Seeded): Roster {
  const all = tablesOf(pack).creepSpecs;
  const fair = orElse(
    leadersOf(pack).filter((creep) => canReachFlyers || !creep.flies),
    all,
  );
  const bosses = fair.filter(({ size }) => size === "boss");
  const pool = orElse(
    fair.filter((creep) => !bosses.includes(creep)),
    fair,
  );
  const usualBounty = median(pool.map(({ bounty }) => bounty)) || 1;
  const demand = (creep: CreepSpec): number => demandOf(creep, usualBounty);
  const favoured = randomItem(random, pool)!.category;
  const weight = ({ category }: CreepSpec): number => (category === favoured ? FAVOUR : 1);

  // The first is the plainest and, of those that ask about as little, the commonest in endless waves.
  const mostWeight = Math.max(1, ...pool.map(({ endless }) => endless?.weight ?? 0));
  const oddness = (creep: CreepSpec): number => demand(creep) - (creep.endless?.weight ?? 0) / mostWeight;
  const troops = pool.toSorted((a, b) => oddness(a) - oddness(b)).slice(0, 1);
  function add(isFit: (creep: CreepSpec) => boolean, weightOf = weight): void {
    const left = pool.filter((creep) => isFit(creep) && !troops.includes(creep));
    if (left.length > 0 && troops.length < waves * KINDS_A_WAVE) troops.push(drawByWeight(random, left, weightOf)!);
  }
  // The second and third waves need kinds that ask little.
  const isEasy = (creep: CreepSpec): boolean => demand(creep) < demand(troops[0]!) + SHUFFLE;
  for (const isFit of [isEasy, ...STAPLES, isEasy]) add(isFit, (creep) => weight(creep) / (1 + demand(creep)));
  for (let i = 0; i < waves; i++) add(() => true);

  const places = new Map(troops.map((creep, i) => [creep, i && 1 + demand(creep) + SHUFFLE * nextRandom(random)]));
  // Players must learn early that they need towers for the air.
  const flyer = troops.slice(1).find(({ flies, hidden }) => flies && !hidden);
  const others = [...places.values()].sort((a, b) => a - b);
  if (flyer) places.set(flyer, Math.min(places.get(flyer)!, (others[FLYERS_BY] ?? Infinity) - 0.01));
  const odds = new Map(bosses.map((boss) => [boss, weight(boss) * nextRandom(random)]));
  return {
    troops: troops.sort((a, b) => places.get(a)! - places.get(b)!),
    // A pack that draws some of its bosses keeps the others for waves that were written around them.
    bosses: orElse(
      bosses.filter(({ endless }) => endless),
      bosses,
    ).sort((a, b) => odds.get(b)! - odds.get(a)!),
  };
}

function orElse<T>(wanted: T[], otherwise: T[]): T[] {
  return wanted.length > 0 ? wanted : otherwise;
}

const leaders = new WeakMap<Pack, CreepSpec[]>();

/** The creeps that can lead a group: none that is only another's young or next phase, and none that has no answer. */
function leadersOf(pack: Pack): CreepSpec[] {
  if (leaders.has(pack)) return leaders.get(pack)!;
  const { creepSpecs, specs } = tablesOf(pack);
  const offspring = new Set(
    creepSpecs.flatMap(({ becomes, abilities }) => [
      becomes?.creep,
      ...abilities.flatMap(({ effects }) => effects.map((effect) => deedsOf(effect).children?.creep)),
    ]),
  );
  const canReveal = revealersOf(pack).towers.length > 0;
  const canHurt = (creep: CreepSpec): boolean =>
    specs.some(({ weapon }) => weapon && canHit(weapon.hits, creep) && typeFactor(pack, weapon.attack, creep) > 0);
  const found = creepSpecs.filter(
    (creep) => (creep.endless || !offspring.has(creep.kind)) && (canReveal || !creep.hidden) && canHurt(creep),
  );
  leaders.set(pack, found);
  return found;
}

/** How much a kind asks of a player: about 1 for each trait that needs an answer, and more for a large creep. */
function demandOf(creep: CreepSpec, usualBounty: number): number {
  const traits: [has: unknown, weight: number][] = [
    [creep.hidden, 2.5],
    [creep.size === "champion", 0.5],
    [creep.size === "mass", 0.6],
    [creep.flies, 1.2],
    [creep.armour !== PLAIN, 0.2],
    [creep.shield >= creep.hp / 10, 1],
    [creep.barrier, 1.2],
    [creep.spellImmune, 0.8],
    [creep.immune.length, 1],
    [creep.abilities.length, 1],
    [creep.bite, 0.8],
    [creep.speed / creep.hp > 5, 0.3],
  ];
  return traits.reduce((sum, [has, weight]) => sum + (has ? weight : 0), Math.min(1.5, creep.bounty / usualBounty));
}

/** Whether a player would want a word of warning before it first comes. */
export function needsWarning({ hidden, barrier, spellImmune, immune, abilities, size }: CreepSpec): boolean {
  return hidden || spellImmune || size === "boss" || barrier + immune.length + abilities.length > 0;
}
