import type { Amount } from "./amounts.ts";
import type { Effect } from "./schema/ability.ts";
import type { Pack } from "./schema/pack.ts";
import { PLAIN } from "./words.ts";

/**
 * What each kind of effect means to all but the simulation: the checks, the tooltips and the bots ask here, and name no
 * kind. Once a kind has a shape in schema/ability.ts, the type checker asks for its row here and in
 * sim/combat/effects.ts.
 */

/** What an effect brings about. A name that points into the pack comes from the effect's field of the same name. */
export interface Deeds {
  damage?: { amount: Amount; attack: string };
  kills?: boolean;
  /** As a share of full hit points. */
  healing?: Amount;
  gold?: Amount;
  buff?: string;
  children?: { creep: string; count: number };
}

/** The pieces of an effect's sentence, at its bearer's level and rank. */
export interface Wording {
  pack: Pack;
  /** Such as " creeps in range" and " to creeps in range". Both are empty for the target. */
  whom: string;
  toWhom: string;
  /** What holds the effect. */
  within: "ability" | "aura" | "buff";
  value(amount: Amount): number;
  figure(amount: Amount): string;
  percent(amount: Amount): string;
  describeBuff(id: string): string;
}

/** Adds up what a tower's effect does to a stream of creeps, each time that it touches one. */
export interface Scales {
  /** Of the creep, and of the weapon's hit on it. */
  hp: number;
  hit: number;
  value(amount: Amount): number;
  addDamage(damage: number, attack: string): void;
  /** Hit points that nothing defends, and of which none are wasted. */
  addLoss(hp: number): void;
  addHalt(seconds: number): void;
  addBuff(id: string): void;
}

interface EffectKind<E extends Effect> {
  deeds(effect: E): Deeds;
  describe(effect: E, wording: Wording): string;
  /** Its worth to a bot against creeps. Null if it does them no harm. */
  weigh: ((effect: E, scales: Scales) => void) | null;
}

/** A new kind goes last, since a `blast` event gives an effect by its place here. */
const KINDS: { [E in Effect as E["do"]]: EffectKind<E> } = {
  damage: {
    deeds: ({ amount, attack }) => ({ damage: { amount, attack } }),
    describe({ amount, ofHit, attack }, { toWhom, value, figure, percent }) {
      const type = attack === PLAIN ? "damage" : `${attack} damage`;
      if (value(ofHit) === 0) return `deals ${figure(amount)} ${type}${toWhom}`;
      const flat = value(amount) > 0 ? `${figure(amount)} plus ` : "";
      return `deals ${flat}a further ${percent(ofHit)} of the hit as ${type}${toWhom}`;
    },
    weigh: ({ amount, ofHit, attack }, { hit, value, addDamage }) =>
      addDamage(value(amount) + value(ofHit) * hit, attack),
  },

  buff: {
    deeds: ({ buff }) => ({ buff }),
    describe({ buff }, { pack, toWhom, within, figure, describeBuff }) {
      const { name, seconds } = pack.buffs[buff]!;
      // A buff that applies a buff names it and does not spell it out, as it may apply itself.
      if (within === "buff") return `applies ${name}`;
      return `applies ${name}${toWhom}${within === "aura" ? "" : ` for ${figure(seconds)} s`}: ${describeBuff(buff)}`;
    },
    weigh: ({ buff }, { addBuff }) => addBuff(buff),
  },

  stun: {
    deeds: () => ({}),
    describe: ({ seconds }, { whom, figure }) => `stuns${whom} for ${figure(seconds)} s`,
    weigh: ({ seconds }, { value, addHalt }) => addHalt(value(seconds)),
  },

  kill: {
    deeds: () => ({ kills: true }),
    describe: ({ to }, { whom }) => (to === "self" ? "is used up" : `kills${whom} outright`),
    // By then the creep has usually lost some of its hit points.
    weigh: (_, { hp, hit, addLoss }) => addLoss(Math.max(0, hp * 0.7 - hit)),
  },

  heal: {
    deeds: ({ share }) => ({ healing: share }),
    describe: ({ share }, { whom, percent }) => `heals${whom} by ${percent(share)}`,
    weigh: null,
  },

  spawn: {
    deeds: ({ creep, count }) => ({ children: { creep, count } }),
    describe: ({ creep, count }, { pack }) => `brings ${count} × ${pack.creeps[creep]!.name}`,
    weigh: null,
  },

  gold: {
    deeds: ({ amount }) => ({ gold: amount }),
    describe: ({ amount }, { pack, figure }) => `earns ${figure(amount)} ${pack.currency}`,
    weigh: null,
  },
};

export const EFFECTS = Object.keys(KINDS) as Effect["do"][];

export function kindOfEffect(effect: Effect): EffectKind<Effect> {
  return KINDS[effect.do] as EffectKind<Effect>;
}

export function deedsOf(effect: Effect): Deeds {
  return kindOfEffect(effect).deeds(effect);
}

/** An effect that touches towers or creeps. */
export type Aimed = Extract<Effect, { to: string }>;

export function isAimed(effect: Effect): effect is Aimed {
  return "to" in effect;
}

/** Whether it touches all in a circle. */
export function isArea(effect: Effect): effect is Aimed & { to: "creeps" | "towers" } {
  return isAimed(effect) && (effect.to === "creeps" || effect.to === "towers");
}
