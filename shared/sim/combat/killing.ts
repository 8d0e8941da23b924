import { toHundredths } from "../../content/units.ts";
import { bountyOf, removeCreep } from "../actors/creeps.ts";
import { noteKill } from "../chronicle/noting.ts";
import { announce, kindOf, type Match } from "../match.ts";
import { payBounty } from "../team/income.ts";
import type { Creep, Source, Tower } from "../world.ts";
import { restat } from "./buffs.ts";
import { bonusOf, factor, fromBuffs } from "./stats.ts";
import { trigger, triggerFrom } from "./triggers.ts";

/** A creep dies once and pays once: gold and score to the team, and experience to the tower that killed it. */
export function kill(match: Match, source: Source | null, creep: Creep): void {
  const { world } = match;
  const kind = kindOf(match, creep);
  const bonus = fromBuffs(match, creep, "bounty") + (source ? bonusOf(match, source, "bounty") : 0);
  const bounty = toHundredths(bountyOf(match, creep) * factor(bonus));
  removeCreep(match, creep);
  noteKill(match, source, creep);
  const paid = payBounty(match, creep, bounty);
  world.score += bounty;
  announce(match, { type: "death", tick: world.tick, creep: creep.id, bounty: paid });
  trigger(match, "death", creep);
  if (!source) return;

  world.seats[source.seat]!.kills++;
  triggerFrom(match, "kill", source, creep);
  const tower = match.towers.get(source.tower);
  if (tower) credit(match, tower, kind.experience);
}

function credit(match: Match, tower: Tower, experience: number): void {
  const { ranks } = match.pack;
  tower.kills++;
  match.observer.towerChanged?.(tower);
  if (!ranks) return;
  tower.experience += experience;
  while (tower.rank < ranks.top && tower.experience >= ranks.first + ranks.step * tower.rank) {
    tower.experience -= ranks.first + ranks.step * tower.rank++;
    restat(match, tower);
    trigger(match, "rank", tower);
  }
}
