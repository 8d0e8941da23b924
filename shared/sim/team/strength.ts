import { MAX_SEATS } from "../../content/units.ts";
import { MAX_HP } from "../actors/creeps.ts";
import { COST } from "../costs.ts";
import { changed, type Match } from "../match.ts";
import { goldInPlay, straightGold, teamSize } from "./income.ts";

/** How the creeps grow with the waves and with the team. */

/** What the hit points of a wave's creeps are multiplied by, if it began now. */
export function strengthOf(match: Match, number: number): number {
  return growthOf(match, number, match.mode.hp * teamFactor(match, number));
}

/** What `start` has grown to by a wave. */
export function growthOf({ pack, map, budget }: Match, number: number, start = 1): number {
  const { linear, compound } = map.growth ?? pack.growth;
  let strength = start * (1 + linear * (number - 1));
  if (compound === 0) return strength;
  // Wave by wave, since a power would round differently from engine to engine.
  budget.spend(COST.glance * number);
  for (let wave = 1; wave < number && strength < MAX_HP; wave++) strength *= 1 + compound;
  return strength;
}

/**
 * Gold and strength move together. A team that has more gold in play than playing straight would have given it, as
 * when someone has left, meets creeps that are as much stronger, and no weaker than a larger team with that gold would.
 */
export function teamFactor(match: Match, wave: number): number {
  const { world } = match;
  const seats = teamSize(world);
  const straight = straightFactor(match, seats, wave);
  const [inPlay, due] = world.team ? [goldInPlay(world), straightGold(match, seats)] : [0, 0];
  if (inPlay <= due) return straight;
  return Math.max((straight * inPlay) / Math.max(1, due), factorForGold(match, inPlay, wave));
}

/** Between those of the two teams that would have had a little less and a little more, by playing straight. */
function factorForGold(match: Match, gold: number, wave: number): number {
  let seats = 1;
  while (seats < MAX_SEATS && straightGold(match, seats + 1) <= gold) seats++;
  const [less, factor] = [straightGold(match, seats), straightFactor(match, seats, wave)];
  if (seats === MAX_SEATS) return (factor * gold) / Math.max(1, less);
  const share = (gold - less) / (straightGold(match, seats + 1) - less);
  return factor + share * (straightFactor(match, seats + 1, wave) - factor);
}

function straightFactor(match: Match, seats: number, wave: number): number {
  const { pack, map, world } = match;
  if (world.team && pack.teamIncome) {
    const edge = modeEdge(match, seats, wave) * (map.teamEdge?.[seats - 2] ?? 1);
    const alone = straightGold(match, 1);
    return edge * (alone > 0 ? straightGold(match, seats) / alone : 1);
  }
  // A team has only its seats' gold at first. Its shared slows and auras make it worth more than that later on.
  const full = (map.teamHp ?? pack.teamHp)[seats - 2] ?? 1;
  if (!pack.teamHpGrows || full <= seats || wave >= map.waves.length) return full;
  return seats + ((full - seats) * (wave - 1)) / (map.waves.length - 1);
}

/** A team starts no stronger than its gold. Its shared slows, auras and combinations tell only later. */
function modeEdge({ map, mode }: Match, seats: number, wave: number): number {
  const last = mode.teamEdge?.[seats - 2] ?? 1;
  const first = mode.firstTeamEdge?.[seats - 2];
  if (first === undefined || wave >= map.waves.length) return last;
  return first + ((last - first) * Math.max(0, wave - 1)) / Math.max(1, map.waves.length - 1);
}

/** Once the team has grown, the waves under way grow with it, the creeps on the board too. None grows weaker. */
export function answerTeam(match: Match): void {
  const { world } = match;
  if (!world.team) return;
  const growth = new Map<number, number>();
  for (const wave of world.waves) {
    const factor = teamFactor(match, wave.number);
    if (factor <= wave.teamFactor!) continue;
    const times = factor / wave.teamFactor!;
    wave.teamFactor = factor;
    for (const strong of [wave, ...wave.children]) strong.strength = Math.min(MAX_HP, strong.strength * times);
    growth.set(wave.number, times);
  }
  if (growth.size === 0) return;
  match.budget.spend(COST.restat * match.creeps.size);
  for (const creep of match.creeps.values()) {
    const times = Math.min(growth.get(creep.wave) ?? 1, MAX_HP / creep.maxHp);
    creep.hp *= times;
    creep.maxHp *= times;
    if (creep.barrier) creep.barrier *= times;
    changed(match, creep);
  }
}
