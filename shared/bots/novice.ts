import type { TowerSpec } from "../content/tables.ts";
import { type Match, specOf } from "../sim/match.ts";
import type { Command } from "../sim/orders.ts";
import { mix, randomItem, rolls, type Seeded } from "../sim/random.ts";
import { type Bot, type Brief, callWhenClear, ownGold } from "./bot.ts";
import { buildableCells, isFree, presentRoutes, Survey } from "./survey.ts";

const UPGRADE_CHANCE = 0.45;
/** The chance that it is watching the fight, and not its gold. */
const DISTRACTED = 0.7;
/** How many cells it glances at before it takes the best of them. */
const GLANCES = 5;

/** Builds whatever takes its fancy somewhere near the road, and now and then upgrades it. It plans for nothing. */
export function novice(brief: Brief): Bot {
  const random: Seeded = { random: mix(brief.seed + brief.seat) };
  const allows = brief.allows ?? (() => true);

  function upgrade(match: Match, gold: number): Command | undefined {
    const tower = randomItem(
      random,
      match.world.towers.filter(({ seat }) => seat === brief.seat),
    );
    const next = tower && randomItem(random, specOf(match, tower).next.filter(allows));
    return next && next.cost <= gold
      ? { type: "upgrade", id: tower.id, from: next.level - 1, branch: next.branch }
      : undefined;
  }

  function build(match: Match, spec: TowerSpec): Command | undefined {
    const survey = new Survey(presentRoutes(match).filter((_, i) => i % 2 === 0));
    const cells = buildableCells(match.layout);
    const [seen] = Array.from({ length: GLANCES }, () => randomItem(random, cells)!)
      .filter((cell) => isFree(match, cell))
      .map((cell) => ({ cell, road: survey.cover(cell, spec).flat().length }))
      .sort((a, b) => b.road - a.road);
    return seen && (seen.road > 0 || !spec.weapon) ? { type: "place", tower: spec.kind, ...seen.cell } : undefined;
  }

  return (match) => {
    const gold = ownGold(match, brief);
    const useful = (spec: TowerSpec): boolean => spec.weapon !== undefined || spec.hp > 0;
    const towers = [...match.tables.towers.values()].filter((spec) => useful(spec) && allows(spec));
    const fancy = randomItem(
      random,
      towers.filter((spec) => spec.cost <= gold),
    );
    if (match.world.wave === 0)
      return (fancy && build(match, fancy)) ?? (fancy && rolls(random, 0.9) ? undefined : callWhenClear(match, brief));
    if (rolls(random, DISTRACTED)) return undefined;
    // It waits until it could have any of them, or it would only ever buy the cheapest.
    const prices = towers.map(({ cost }) => cost).sort((a, b) => a - b);
    if (!fancy || gold < prices[Math.floor(prices.length * 0.7)]!) return undefined;
    return rolls(random, UPGRADE_CHANCE) ? upgrade(match, gold) : build(match, fancy);
  };
}
