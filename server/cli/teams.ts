import { InvalidArgumentError } from "commander";
import { type Skill, SKILLS } from "#shared/bots/bot.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { checkHero } from "../packs.ts";
import { listOf } from "./arguments.ts";

/** The flags with which `simulate` and `balance` seat their bots. */

export function skill(text: string): Skill {
  if (SKILLS.includes(text as Skill)) return text as Skill;
  throw new InvalidArgumentError(`Choose from: ${SKILLS.join(", ")}.`);
}

/** A commander parser for a list with one item for each seat. */
export function bySeat<T>(parse: (text: string) => T): (text: string) => T[] {
  return (text) => {
    const items = listOf(parse)(text);
    if (items.length <= MAX_SEATS) return items;
    throw new InvalidArgumentError(`A team has at most ${MAX_SEATS} seats.`);
  };
}

/** The heroes of the first seats. A list that is longer than the team is cut short. */
export function lineUp(pack: Pack, heroes: string[], seats: number): string[] {
  for (const hero of heroes) checkHero(pack, hero);
  return heroes.slice(0, seats);
}
