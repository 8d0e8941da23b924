import { type Amount, scaled } from "./amounts.ts";
import type { BuffRow, Effect } from "./schema/ability.ts";
import type { Pack } from "./schema/pack.ts";
import { PLAIN } from "./words.ts";

/**
 * What each kind of effect means to all but the simulation: the checks, the tooltips and the bots ask here, and name no
 * kind. Once a kind has a shape in schema/ability.ts, the type checker asks for its row here and in
 * sim/combat/effects.ts.
 */

/** What an effect brings about. A name that points into the pack comes from the effect's field of the same name. */
export interface Deeds {
  damage?: { amount: Amount; attack: string; element?: string };
  kills?: boolean;
  /** As a share of full hit points. */
  healing?: Amount;
  gold?: Amount;
  /** Seconds off the wait for powers. */
  hastens?: Amount;
  buff?: string;
  /** What that buff's numbers are multiplied by. */
  strength?: Amount;
  /** The buff that it takes off. */
  cleanses?: string;
  children?: { creep: string; count: number };
}

/** The pieces of an effect's sentence, at its bearer's level and rank. */
export interface Wording {
  pack: Pack;
  /** Such as " creeps in range" and " to creeps in range". Each is empty where it goes without saying. */
  whom: string;
  toWhom: string;
  /** What its damage and healing are multiplied by. */
  scale: number;
  /** What holds the effect. */
  within: "ability" | "aura" | "buff" | "power";
  value(amount: Amount): number;
  figure(amount: Amount): string;
  percent(amount: Amount): string;
  distance(amount: Amount): string;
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
  /** Units of road that the creep loses. */
  addSetback(distance: number): void;
  addBuff(id: string, strength: number, seconds?: Amount): void;
}

interface EffectKind<E extends Effect> {
  deeds(effect: E): Deeds;
  describe(effect: E, wording: Wording): string;
  /** Its worth to a bot against creeps. Null if it does them no harm. */
  weigh: ((effect: E, scales: Scales) => void) | null;
}

/** In seconds: the longest that a buff can last, which no creep outlives. */
const FOR_GOOD = 3600;

/** A new kind goes last, since a `blast` event gives an effect by its place here. */
const KINDS: { [E in Effect as E["do"]]: EffectKind<E> } = {
  damage: {
    deeds: ({ amount, attack, element }) => ({ damage: { amount, attack, element } }),
    describe({ amount, ofHit, ofAttack, attack, element, critChance, critMultiplier = 2 }, wording) {
      const { toWhom, scale, value, figure, percent } = wording;
      const type = [attack !== PLAIN && attack, "damage", element && element !== attack && `(${element})`]
        .filter(Boolean)
        .join(" ");
      const shares = [
        value(ofHit) > 0 && `${percent(scaled(ofHit, scale))} of the hit`,
        ofAttack !== undefined && `${percent(scaled(ofAttack, scale))} of its attack`,
      ].filter(Boolean);
      const parts = value(amount) > 0 || shares.length === 0 ? [figure(scaled(amount, scale)), ...shares] : shares;
      const critical = critChance ? `, or ${figure(critMultiplier)} × that ${percent(critChance)} of the time` : "";
      return `deals ${parts.join(" plus ")}${shares.length > 0 ? " as extra" : ""} ${type}${toWhom}${critical}`;
    },
    weigh({ amount, ofHit, ofAttack = 0, attack, critChance = 0, critMultiplier = 2 }, { hit, value, addDamage }) {
      const critical = 1 + value(critChance) * (value(critMultiplier) - 1);
      addDamage((value(amount) + (value(ofHit) + value(ofAttack)) * hit) * critical, attack);
    },
  },

  buff: {
    deeds: ({ buff, strength }) => ({ buff, strength }),
    describe({ buff, seconds }, { pack, whom, toWhom, within, value, figure }) {
      const row = pack.buffs[buff]!;
      const lasts = seconds ?? row.seconds;
      const time = within === "aura" ? "" : value(lasts) >= FOR_GOOD ? " for good" : ` for ${figure(lasts)} s`;
      return onlyReveals(row)
        ? `reveals${whom.replace(/^ creeps/, " hidden creeps")}${time}`
        : `applies ${row.name}${toWhom}${time}`;
    },
    weigh: ({ buff, strength = 1, seconds }, { value, addBuff }) => addBuff(buff, value(strength), seconds),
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
    describe: ({ share }, { whom, scale, percent }) => `heals${whom} by ${percent(scaled(share, scale))}`,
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

  push: {
    deeds: () => ({}),
    describe: (effect, { whom, distance }) => `knocks${whom} back by ${distance(effect.distance)}`,
    weigh: ({ distance }, { value, addSetback }) => addSetback(value(distance)),
  },

  pull: {
    deeds: () => ({}),
    describe: (effect, { whom, distance }) => `pulls${whom} inwards by up to ${distance(effect.distance)}`,
    weigh: null,
  },

  cleanse: {
    deeds: ({ buff }) => ({ cleanses: buff }),
    describe: ({ buff }, { pack, whom }) => `removes ${pack.buffs[buff]!.name}${whom && ` from${whom}`}`,
    weigh: null,
  },

  hasten: {
    deeds: ({ seconds }) => ({ hastens: seconds }),
    describe: ({ seconds }, { figure }) => `takes ${figure(seconds)} s off the wait for powers`,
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

export function onlyReveals({ reveals, modifiers, periodic, abilities }: BuffRow): boolean {
  return reveals && !periodic && modifiers.length + abilities.length === 0;
}

/** An effect that touches towers, creeps or allies. */
export type Aimed = Extract<Effect, { to: string }>;

export function isAimed(effect: Effect): effect is Aimed {
  return "to" in effect;
}

/** Whether it touches all in a circle. */
export function isArea(effect: Effect): effect is Aimed & { to: "creeps" | "towers" | "allies" } {
  return isAimed(effect) && effect.to !== "target" && effect.to !== "self";
}
