import { amountOf, type Grade, UNGRADED } from "../content/amounts.ts";
import { tablesWith } from "../content/boons.ts";
import { deedsOf } from "../content/effects.ts";
import { type Crowd, matchupOf } from "../content/matchups.ts";
import type { HeroSpec, Tables, TowerSpec } from "../content/tables.ts";
import { sumOf } from "../sim/combat/stats.ts";
import type { Match } from "../sim/match.ts";
import type { Command } from "../sim/orders/order.ts";
import { teamSize } from "../sim/team/income.ts";
import { type Caster, powerWorth } from "./blows.ts";
import { casterOf, secondsGained } from "./casting.ts";
import { EFFORT } from "./effort.ts";
import { favoursOf } from "./posts.ts";
import { powerOf, reveals } from "./support.ts";
import type { Front } from "./threats.ts";

/** The share of a seat's towers that its hero or a power is taken to be near. */
const NEARBY = 0.4;
/** The share of a creep's hit points that towers take each second, and what a second of blocking one is worth of that. */
const FIRE = 0.1;
const BLOCKING = 0.3;
/** The share of a wave for which a tower or hero has something to hit. A power's cooldown runs through all of it. */
const BUSY = 0.5;
/** How much of a bonus to range shows up as damage. */
const REACH = 0.8;
/** Seconds between uses of an ability that waits for an event, such as a kill. */
const SELDOM = 5;
/** How many of the coming groups it judges by. */
const MOST_CROWDS = 8;

/** Takes the boon on offer that adds most to its damage a second against the coming waves. */
export function bestBoon(match: Match, seat: number, fronts: Front[]): Command | undefined {
  const { offer, boons } = match.world.seats[seat]!.hero!;
  const threats = fronts.flatMap((front) => front.threats);
  const crowds = threats.filter((_, i) => i % Math.ceil(threats.length / MOST_CROWDS) === 0);
  const caster = casterOf(match, seat);
  const damagesWith = (held: string[]): number[] => {
    match.budget.spend(EFFORT.actor * held.length * match.tables.arms.length);
    const kit = tablesWith(match.pack, held);
    return crowds.map((crowd) => damageOf(caster, seat, kit, crowd));
  };
  const now = damagesWith(boons);
  // The damage that it would supply, of what each group takes to stop.
  const gainOf = (boon: string): number =>
    damagesWith([...boons, boon]).reduce((sum, then, i) => sum + (then && crowds[i]!.need * (1 - now[i]! / then)), 0);
  const [best] = offer
    .map((boon) => {
      const gainers = match.pack.boons[boon]!.team ? teamSize(match.world) : 1;
      return { boon, gain: gainOf(boon) * gainers };
    })
    .sort((a, b) => b.gain - a.gain);
  return best && { type: "upgrade", boon: best.boon };
}

/** A second, from a seat's towers, hero and powers, were these its tables. */
function damageOf(caster: Caster, seat: number, kit: Tables, crowd: Crowd): number {
  const { match, grade } = caster;
  const hero = kit.heroes.get(match.world.seats[seat]!.hero!.kind)!;
  const underFire = FIRE * crowd.hp;
  const rate = (arms: TowerSpec | HeroSpec, at?: Grade): number => {
    match.budget.spend(EFFORT.matchup * (1 + arms.abilities.length));
    const { damage, slow, physical, spell } = matchupOf(match.pack, arms, crowd, at);
    const reach = 1 + REACH * sumOf(arms.modifiers, "range", at ?? UNGRADED);
    return reach * (damage + (slow + physical + spell) * underFire);
  };
  const own = match.world.towers.filter((tower) => tower.seat === seat);
  const lamps = [hero, ...own.map(({ spec }) => kit.specs[spec]!)].filter((arms) => reveals(match, arms)).length;
  const seen = crowd.creep.hidden ? (lamps + 1) / (lamps + 2) : 1;
  const towers = own.reduce((sum, tower) => sum + seen * powerOf(match, tower) * rate(kit.specs[tower.spec]!), 0);
  const favour = favoursOf(match, hero).reduce((sum, { boost }) => sum + boost * NEARBY * towers, 0);

  const victim = { creep: crowd.creep, hp: crowd.hp, buffs: [], underFire };
  const powers = hero.powers.reduce((sum, id) => {
    const power = kit.powers.get(id)!;
    const caught = (1 + 2 * power.radius * crowd.density) * powerWorth(caster, power, victim);
    return sum + (caught + secondsGained(match, power) * NEARBY * towers) / power.cooldown;
  }, 0);
  const blocking = hero.weapon.kind === "melee" && !crowd.creep.flies ? hero.blocks * BLOCKING * underFire : 0;
  return towers + favour + rate(hero, grade) + blocking + (powers * (1 + hasteOf(hero, grade))) / BUSY;
}

/** The seconds that a hero takes off the wait for its powers, each second. */
function hasteOf({ abilities }: HeroSpec, grade: Grade): number {
  let haste = 0;
  for (const { on, every, effects } of abilities) {
    for (const effect of effects)
      haste += amountOf(deedsOf(effect).hastens ?? 0, grade) / (on === "periodic" ? every : Math.max(every, SELDOM));
  }
  return haste;
}
