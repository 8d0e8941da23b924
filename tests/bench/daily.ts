import type { Skill } from "#shared/bots/bot.ts";
import { botMatch, playOut } from "#shared/bots/play.ts";
import { builtInPacks } from "../../server/packs.ts";
import { chooseVariant } from "../../server/variants.ts";

/**
 * Has bots play daily challenges: `node tests/bench/daily.ts FIRST_DATE DAYS SEATS`. A day's seed is fixed, so each try
 * is with other heroes.
 */

const TRIES = 3;
const DAY = 24 * 3600 * 1000;

const [first = "", days = "60", seats = "1"] = process.argv.slice(2);
const packs = builtInPacks();

/** The try that won, from 1, or 0. */
function winningTry(date: string, skill: Skill, day: number): number {
  const { pack, map, mode, seed } = chooseVariant(packs, { daily: date });
  const all = Object.keys(pack.heroes);
  for (let nth = 0; nth < (all.length > 0 ? TRIES : 1); nth++) {
    const lineUp = Array.from({ length: Number(seats) }, (_, seat) => all[(day + 3 * nth + seat) % all.length] ?? null);
    const { match } = playOut(botMatch(pack, { map, mode, seed: seed!, seats: lineUp.length, heroes: lineUp }, skill));
    if (match.world.phase === "won") return nth + 1;
  }
  return 0;
}

const results = Array.from({ length: Number(days) }, (_, day) => {
  const date = new Date(Date.parse(first) + day * DAY).toISOString().slice(0, 10);
  const tries = { expert: winningTry(date, "expert", day), novice: winningTry(date, "novice", day) };
  const { pack, map } = chooseVariant(packs, { daily: date });
  console.log(date, map, pack.variant!.twists.join(), JSON.stringify(tries));
  return tries;
});
for (const skill of ["expert", "novice"] as const) {
  const won = results.map((tries) => tries[skill]).filter(Boolean);
  console.log(`${skill}: ${won.length} of ${days} days, ${won.filter((nth) => nth === 1).length} at the first try`);
}
