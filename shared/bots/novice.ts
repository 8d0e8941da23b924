import { canHit } from "../content/defences.ts";
import type { TowerSpec } from "../content/tables.ts";
import { mix, randomItem, rolls, type Seeded } from "../math/random.ts";
import { kitOf, type Match, specOf } from "../sim/match.ts";
import { priceNow } from "../sim/orders/building.ts";
import type { Command } from "../sim/orders/order.ts";
import { type Bot, type Brief, callWhenClear, ownGold } from "./bot.ts";
import { EFFORT, think } from "./effort.ts";
import { plainHero } from "./plain-hero.ts";
import { earningsOf, reveals } from "./support.ts";
import { buildableCells, isFree, openLairs, openTracks, presentRoutes, Survey } from "./survey.ts";

const UPGRADE_CHANCE = 0.65;
/** The chance that it is watching the fight, and not its gold. */
const DISTRACTED = 0.6;
/** How many cells it glances at before it takes the best of them. */
const GLANCES = 14;
/** Seconds for which it is willing to save up. */
const LONGEST_SAVING = 60;
/** In a pack whose units earn, it plants about this many earners before it thinks of much else. */
const EARNERS = 5;
/** When it sees hidden creeps coming, it wants a tower that reveals them for every so many that it has. */
const TOWERS_A_LAMP = 5;

/** A tower to build, or the next level of the tower with this id. */
interface Wish {
  spec: TowerSpec;
  id?: number;
}

/** Builds whatever takes its fancy somewhere near the road, and upgrades at random. It sees only the next wave. */
export function novice(brief: Brief): Bot {
  const random: Seeded = { random: mix(mix(brief.seed) + brief.seat) };
  const playHero = plainHero(brief.seat, random);
  let wish: Wish | undefined;

  function fancy(match: Match): Wish | undefined {
    const { world } = match;
    const tables = kitOf(match, brief.seat);
    match.budget.spend(EFFORT.actor * world.towers.length);
    const own = world.towers.filter(({ seat }) => seat === brief.seat);
    const budget = ownGold(match, brief) + (world.wave > 0 ? earningsOf(match, own) * LONGEST_SAVING : 0);
    const isInReach = (spec: TowerSpec): boolean => priceNow(match, spec) <= budget && brief.allows?.(spec) !== false;

    const firsts = [...tables.towers.values()].filter(isInReach);
    const earner = firsts.find((spec) => spec.hp > 0 && spec.isEarner);
    if (earner && own.filter(({ spec }) => spec === earner.index).length < EARNERS) return { spec: earner };

    const coming = world.upcoming.map(({ creep }) => tables.creeps.get(creep)!);
    const lamps = own.filter((tower) => reveals(match, specOf(match, tower))).length;
    const wantsLamp = coming.some(({ hidden }) => hidden) && lamps * TOWERS_A_LAMP < own.length;
    const lamp = wantsLamp && firsts.find((spec) => reveals(match, spec));
    if (lamp) return { spec: lamp };

    const upgrades = own.flatMap((tower) =>
      specOf(match, tower)
        .next.filter(isInReach)
        .map((spec) => ({ spec, id: tower.id })),
    );
    const hasFew = own.filter((tower) => specOf(match, tower).weapon).length < 2 * openLairs(match).length + 1;
    if (upgrades.length > 0 && !hasFew && rolls(random, UPGRADE_CHANCE)) return randomItem(random, upgrades);
    const isUseful = ({ weapon, hp }: TowerSpec): boolean =>
      weapon ? coming.every((creep) => canHit(weapon.hits, creep)) : hp > 0 && !hasFew;
    const spec = randomItem(random, firsts.filter(isUseful));
    return spec ? { spec } : randomItem(random, upgrades);
  }

  function build(match: Match, spec: TowerSpec): Command | undefined {
    const onFoot = openTracks(match).map((isOpen, track) => isOpen && track % 2 === 0);
    const survey = new Survey(match, presentRoutes(match), onFoot);
    const cells = buildableCells(match.layout);
    const [seen] = Array.from({ length: GLANCES }, () => randomItem(random, cells)!)
      .filter((cell) => cell && isFree(match, cell))
      .map((cell) => ({ cell, road: survey.cover(cell, spec).flatMap(({ points }) => points).length }))
      .sort((a, b) => b.road - a.road);
    return seen && (seen.road > 0 || !spec.weapon) ? { type: "place", tower: spec.kind, ...seen.cell } : undefined;
  }

  function decide(match: Match): Command | undefined {
    const hasBegun = match.world.wave > 0;
    if (hasBegun && rolls(random, DISTRACTED)) return undefined;
    const heroic = playHero(match);
    if (heroic) return heroic;
    wish ??= fancy(match);
    if (!wish || priceNow(match, wish.spec) > ownGold(match, brief))
      return hasBegun ? undefined : callWhenClear(match, brief);
    const { spec, id } = wish;
    wish = undefined;
    if (id !== undefined) return { type: "upgrade", id, from: spec.level - 1, branch: spec.branch };
    return build(match, spec) ?? (hasBegun ? undefined : callWhenClear(match, brief));
  }

  return (match) => {
    let command: Command | undefined;
    return think(match, () => (command = decide(match))) ? command : callWhenClear(match, brief);
  };
}
