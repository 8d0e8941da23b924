import { type Amount, amountOf, type Grade } from "./amounts.ts";
import type { Arms, Weapon } from "./arms.ts";
import { afterShield, canHit, countsAgainst, typeFactor } from "./defences.ts";
import { deedsOf, isAimed, kindOfEffect } from "./effects.ts";
import type { Ability, BuffRow } from "./schema/ability.ts";
import type { Pack } from "./schema/pack.ts";
import { type CreepSpec, tablesOf, type TowerSpec } from "./tables.ts";
import { TICKS_PER_SECOND } from "./units.ts";
import { PLAIN, type Stat } from "./words.ts";

/** Estimates, from a pack's numbers alone, of how a tower fares against a creep. The HUD's hints and the bots use them. */

/** A stream of one kind of creep. */
export interface Crowd {
  creep: CreepSpec;
  hp: number;
  /** Creeps to a unit of road; 0 for one that comes alone. */
  density: number;
}

export interface Matchup {
  /** A second, over all the creeps that it touches. */
  damage: number;
  /** For the creeps in its range, on average: the share of speed taken, and of damage added. */
  slow: number;
  physical: number;
  spell: number;
}

/** Hits wasted on each kill: half of the last one, and those that were still in the air. */
const WASTE = { instant: 0.5, flying: 0.9 };
/** A tower aims at the head of a file, so a burst catches creeps mostly on one side. In radii of road. */
const BURST_LENGTH = 1.2;

/** Of its range, the length of road that a piercing shot is taken to follow. */
const LINE_LENGTH = 0.45;
/** The share of its time that a soldier fights, and is not walking or fallen. */
const ON_DUTY = 0.6;
/** The same against a creep that it cannot stop. */
const IN_PASSING = 0.2;
/** A creep that is blocked is held for only this share of its way through the barracks' range. */
const HELD = 0.5;
/** Traps are laid between waves too, and wait. */
const STOCKED = 1.15;
/** The share of the creeps under fire that die each second. */
const DYING = 0.3;

/** A tower or a hero. */
type Fighting = Arms & Pick<TowerSpec, "squad"> & { blocks?: number };

export function matchupOf(
  pack: Pack,
  spec: Fighting,
  crowd: Crowd,
  grade: Grade = { level: spec.level, rank: 0 },
): Matchup {
  const { weapon } = spec;
  const { creep, density } = crowd;
  const matchup = { damage: 0, slow: 0, physical: 0, spell: 0 };
  const raw = weapon && canHit(weapon.hits, creep) ? hitOf(pack, spec, weapon, creep, grade) : 0;
  const hit = afterShield(raw, creep);
  const isBlocked = !creep.flies && !creep.immune.includes("block") && creep.size !== "boss";
  const soldiers = spec.squad && (isBlocked ? ON_DUTY : IN_PASSING) * spec.squad.count;
  const attacks = hit > 0 ? ((soldiers ?? 1) * TICKS_PER_SECOND) / spec.cooldown : 0;
  const inRange = 1 + 1.5 * spec.range * density;
  const struck = !weapon ? 0 : weapon.kind === "trap" ? STOCKED : Math.min(weapon.targets, inRange);
  if (soldiers && isBlocked) matchup.slow += Math.min(1, soldiers / inRange) * HELD;
  const victims = weapon && hit > 0 ? victimsOf(weapon, spec.range, density) : [];
  let touched = 0;
  for (const { count, share } of victims) {
    touched += count;
    const waste = weapon!.kind === "laser" || weapon!.kind === "beam" ? WASTE.instant : WASTE.flying;
    matchup.damage += attacks * struck * count * useful(afterShield(raw * share, creep), crowd.hp, waste);
  }

  for (const ability of spec.abilities) {
    const uses = {
      attack: attacks * struck,
      damage: attacks * struck * touched,
      // Each creep that a hero holds bites it about once a second.
      hurt: isBlocked && weapon?.kind === "melee" ? ON_DUTY * Math.min(spec.blocks ?? 0, inRange) : 0,
      enter: creep.speed * (density * 1.5 || 0.01),
    };
    const often = ability.on === "periodic" || ability.on === "aura" ? Infinity : (uses[ability.on as "attack"] ?? 0);
    const rate = Math.min(
      (often * chanceOf(ability, creep, grade)) / (ability.count ?? 1),
      1 / Math.max(ability.every, 0.01),
    );
    if (rate > 0) addAbility(matchup, pack, spec, ability, crowd, { rate, hit, inRange, grade });
  }
  matchup.slow = Math.min(0.8, matchup.slow);
  return matchup;
}

/** Before any shield. */
function hitOf(pack: Pack, spec: Arms, weapon: Weapon, creep: CreepSpec, grade: Grade): number {
  const bonus = (stat: Stat): number =>
    spec.modifiers
      .filter((modifier) => modifier.stat === stat && (modifier.against.length === 0 || countsAgainst(modifier, creep)))
      .reduce((sum, { amount }) => sum + amountOf(amount, grade), 0);
  const extra = amountOf(weapon.critMultiplier, grade) + bonus("critMultiplier") - 1;
  const critical = 1 + (amountOf(weapon.critChance, grade) + bonus("critChance")) * extra;
  // A ramp has time to build only on what takes long to kill.
  const ramp = 1 + (weapon.ramp?.most ?? 0) * (creep.size === "boss" || creep.size === "champion" ? 0.8 : 0.35);
  return (
    spec.damage *
    (1 + bonus("damage")) *
    (1 + bonus("attackSpeed")) *
    critical *
    ramp *
    typeFactor(pack, weapon.attack, creep)
  );
}

/** What a hit takes off a creep on average, given that a kill wastes some hits and that none kills twice. */
function useful(hit: number, hp: number, waste: number): number {
  return Math.min((hit * hp) / (hp + waste * hit), hp / (0.5 + waste));
}

/** The creeps that one shot touches on average, by the share of its damage that they take. */
function victimsOf(
  { splash, bounce, pierce }: Weapon,
  range: number,
  density: number,
): { count: number; share: number }[] {
  const victims = [{ count: 1 + Math.min(Math.max(0, pierce - 1), LINE_LENGTH * range * density), share: 1 }];
  splash.forEach(({ radius, share }, i) =>
    victims.push({ count: BURST_LENGTH * (radius - (splash[i - 1]?.radius ?? 0)) * density, share }),
  );
  const onwards = Math.min(0.95, bounce.range * density * 0.85);
  for (let i = 0, count = onwards, share = 1 - bounce.loss; i < bounce.count; i++) {
    victims.push({ count, share });
    [count, share] = [count * onwards, share * (1 - bounce.loss)];
  }
  return victims;
}

function chanceOf({ when, chance, chanceAgainst }: Ability, creep: CreepSpec, grade: Grade): number {
  if (when.size && !when.size.includes(creep.size)) return 0;
  if (when.category && !when.category.includes(creep.category ?? "")) return 0;
  // It holds for only the end of a creep's life, when only that much of the creep is left to gain.
  const { healthBelow = 1 } = when;
  return amountOf(chanceAgainst[creep.size] ?? chance, grade) * healthBelow * healthBelow;
}

interface Use {
  /** Uses a second. */
  rate: number;
  hit: number;
  inRange: number;
  grade: Grade;
}

function addAbility(matchup: Matchup, pack: Pack, spec: Arms, ability: Ability, crowd: Crowd, use: Use): void {
  const { creep, hp, density } = crowd;
  const { hit, inRange, grade } = use;
  for (const effect of ability.effects) {
    const { weigh } = kindOfEffect(effect);
    if (!weigh || !isAimed(effect) || effect.to === "self" || effect.to === "towers" || effect.to === "allies")
      continue;
    if (!canHit(effect.hits, creep)) continue;
    const radius = effect.to === "creeps" ? amountOf(effect.radius ?? spec.range, grade) : 0;
    const rate = use.rate * Math.min(effect.most ?? Infinity, 1 + BURST_LENGTH * radius * density);
    weigh(effect, {
      hp,
      hit,
      value: (amount) => amountOf(amount, grade),
      addDamage(damage, attack) {
        matchup.damage += rate * useful(damage * typeFactor(pack, attack, creep), hp, WASTE.instant);
      },
      addLoss(loss) {
        matchup.damage += rate * loss;
      },
      addHalt(seconds) {
        if (!creep.immune.includes("stun")) matchup.slow += Math.min(1, (rate * seconds) / inRange);
      },
      addSetback(distance) {
        if (!creep.immune.includes("push")) matchup.slow += Math.min(1, (rate * distance) / creep.speed / inRange);
      },
      addBuff(id, strength, seconds?: Amount) {
        const buff = pack.buffs[id]!;
        const lasting = rate * amountOf(seconds ?? buff.seconds, grade);
        // The more creeps bear it, the more uses only refresh it or pile it up.
        const bearers =
          ability.on === "aura" ? inRange : (lasting * inRange) / Math.max(inRange, lasting + inRange / 2);
        const dose = strength * Math.min(buff.stacks, Math.max(1, lasting / inRange));
        addBuff(matchup, pack, buff, crowd, dose * bearers, (dose * bearers) / inRange, grade);
      },
    });
  }
}

function addBuff(
  matchup: Matchup,
  pack: Pack,
  buff: BuffRow,
  { creep, hp, density }: Crowd,
  bearers: number,
  share: number,
  grade: Grade,
): void {
  for (const { stat, amount } of buff.modifiers) {
    const change = amountOf(amount, grade) * share;
    if (stat === "moveSpeed" && !creep.immune.includes("slow")) matchup.slow -= change;
    if (stat === "armour") matchup.physical -= change;
    if (stat === "spellDamageTaken") matchup.spell += change;
  }
  for (const effect of buff.abilities.flatMap(({ on, effects }) => (on === "death" ? effects : []))) {
    const { damage } = deedsOf(effect);
    if (!damage || !isAimed(effect)) continue;
    const caught = BURST_LENGTH * amountOf(effect.radius ?? 0, grade) * density;
    const each = amountOf(damage.amount, grade) * typeFactor(pack, damage.attack, creep);
    matchup.damage += DYING * bearers * caught * useful(each, hp, WASTE.instant);
  }
  for (const effect of buff.periodic?.effects ?? []) {
    const { damage } = deedsOf(effect);
    if (!damage) continue;
    const each = (amountOf(damage.amount, grade) * typeFactor(pack, damage.attack, creep)) / buff.periodic!.every;
    // Its bearer is the one being shot at, and often dies before the buff has run its course.
    matchup.damage += (bearers * each * hp) / (hp + 1.5 * each * amountOf(buff.seconds, grade));
  }
}

const counters = new WeakMap<CreepSpec, TowerSpec[]>();

/** The three tower families that gain most against this creep, compared with a creep that has no traits. */
export function countersOf(pack: Pack, creep: CreepSpec): TowerSpec[] {
  if (!counters.has(creep)) counters.set(creep, findCounters(pack, creep));
  return counters.get(creep)!;
}

function findCounters(pack: Pack, creep: CreepSpec): TowerSpec[] {
  const edge = (spec: TowerSpec): number => edgeOf(pack, spec, creep);
  return [...tablesOf(pack).towers.values()]
    .filter((spec) => spec.weapon && edge(spec) > 0)
    .sort((a, b) => edge(b) - edge(a))
    .slice(0, 3);
}

/** How many times more a tower or hero is worth against this creep than against one that has no traits. */
export function edgeOf(pack: Pack, spec: Fighting, creep: CreepSpec): number {
  const { creepSpecs } = tablesOf(pack);
  const speed = creepSpecs.reduce((sum, kind) => sum + kind.speed, 0) / creepSpecs.length;
  const plain: CreepSpec = {
    ...creep,
    speed,
    size: "normal",
    flies: false,
    armour: PLAIN,
    shield: 0,
    spellImmune: false,
    immune: [],
  };
  const worth = (kind: CreepSpec, interval: number): number => {
    const alone = kind.size === "boss" || kind.size === "champion";
    const { damage, slow } = matchupOf(pack, spec, {
      creep: kind,
      hp: kind.hp * 4,
      density: alone ? 0 : 1 / (kind.speed * interval),
    });
    return damage * (1 + (slow * 4 * kind.speed) / speed);
  };
  return worth(creep, creep.endless?.interval || 1) / (worth(plain, 1.3) || 0.01);
}
