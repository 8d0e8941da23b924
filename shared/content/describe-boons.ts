import { UNGRADED } from "./amounts.ts";
import { changesFamily } from "./boons.ts";
import { describeAbility, describeEffects, namesOf } from "./describe-abilities.ts";
import { heroAt, pulsesOf } from "./describe-heroes.ts";
import { type Bearer, cells, counted, describeModifier, figure, sentence, signedPercent } from "./describe-numbers.ts";
import type { BoonRow } from "./schema/hero.ts";
import type { Pack } from "./schema/pack.ts";

/** Whom a boon is for, and what they gain. `rank` is the hero's. */
export function describeBoon(pack: Pack, boon: BoonRow, rank = 0): string {
  const bearer: Bearer = boon.towers ? { ...UNGRADED, is: "families" } : heroAt(rank);
  const gains = [...boon.modifiers.map((modifier) => describeModifier(modifier, bearer)), ...weaponGains(pack, boon)];
  const abilities = boon.abilities.map((ability) => describeAbility(pack, ability, bearer));
  return [
    describeGains(gainersOf(pack, boon), gains, abilities),
    boon.power && describePowerGains(pack, boon.power, rank),
  ]
    .filter(Boolean)
    .join(" ");
}

/** A boon's words speak to its taker. If it `isTheirs`, they are turned to speak of them. */
export function forReader(words: string, isTheirs: boolean): string {
  return isTheirs ? words.replaceAll(/\bYour\b/g, "Their").replaceAll(/\byour\b/g, "their") : words;
}

function describeGains(gainers: string, gains: string[], more: string[]): string {
  const text = [...(gains.length > 0 ? [`${gains.join(", ")}.`] : []), ...more].join(" ");
  return text && `${gainers}: ${text.charAt(0).toLowerCase()}${text.slice(1)}`;
}

function gainersOf(pack: Pack, { towers, team }: BoonRow): string {
  if (!towers) return team ? "Every hero" : "Your hero";
  return `${team ? "Everyone's" : "Your"} towers${towers === "all" ? "" : ` ${namesOf(pack, towers)}`}`;
}

function weaponGains(pack: Pack, boon: BoonRow): string[] {
  const { towers, blocks } = boon;
  const { targets = 0, pierce = 0, bounces = 0, splash = 0, hits, element } = boon.weapon ?? {};
  const kinds = Object.entries(pack.towers).flatMap(([id, row]) => (changesFamily(boon, id) && row.weapon?.kind) || []);
  const shoots = !towers || kinds.some((kind) => kind !== "trap" && kind !== "melee");
  const gains = [
    blocks > 0 && (towers ? `+${counted(blocks, "soldier")}` : `+${counted(blocks, "creep")} blocked`),
    targets > 0 && shoots && `+${counted(targets, "target")}`,
    targets > 0 && kinds.includes("trap") && `+${counted(targets, "trap")}`,
    pierce > 0 && `+${counted(pierce, "creep")} pierced`,
    bounces > 0 && `+${counted(bounces, "bounce")}`,
    splash > 0 && `+${cells(splash)} of splash`,
    hits && (hits === "both" ? "hits flyers too" : `hits only ${hits} creeps`),
    element && `hits count as ${element}`,
  ];
  return gains.filter((gain) => typeof gain === "string");
}

function describePowerGains(pack: Pack, gains: NonNullable<BoonRow["power"]>, rank: number): string {
  const { id, cooldown, radius, strength, lasts, effects } = gains;
  const power = pack.powers[id]!;
  const strikes = pulsesOf({ ...power, lasts: power.lasts + lasts }) - pulsesOf(power);
  const changes = [
    lasts > 0 && (power.lasts > 0 ? `lasts ${figure(lasts)} s longer` : `+${counted(strikes, "strike")}`),
    strength !== 0 && `${signedPercent(strength)} strength`,
    radius !== 0 && `${signedPercent(radius)} radius`,
    cooldown !== 0 && `${signedPercent(cooldown)} cooldown`,
  ].filter((change) => typeof change === "string");
  const added = effects
    ? [sentence(`also ${describeEffects(pack, effects, heroAt(rank, 1 + strength), "power")}`)]
    : [];
  return describeGains(power.name, changes, added);
}
