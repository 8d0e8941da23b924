import { balanceMap } from "#shared/authoring/balance.ts";
import { generateWaves } from "#shared/authoring/generate.ts";
import { playTrial } from "#shared/authoring/trial.ts";
import type { Skill } from "#shared/bots/bot.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import { meansByThird } from "#shared/math/averages.ts";
import { builtInPack } from "../../server/packs.ts";
import { ODD_GROUNDS, withoutWaves } from "../support/grounds.ts";

/**
 * How a lone expert and a lone novice fare on normal after Generate, and after Balance: `node tests/bench/authoring.ts
 * [FIRST_SEED] [SETS]`. It prints a line for each set of waves. No seed that is played here was played by Balance.
 */

const [firstSeed = 1000, sets = 2] = process.argv.slice(2).map(Number);
const pack = builtInPack("frontier");
const BUILT_IN = ["meadow", "glacier", "millbrook", "crossroads", "mesa", "tideway", "old-gate", "orchard"];
const grounds = { ...Object.fromEntries(BUILT_IN.map((id) => [id, withoutWaves(pack.maps[id]!)])), ...ODD_GROUNDS };

function play(map: MapRow, skill: Skill, seed: number) {
  const { lostAt, stopped, waves } = playTrial(pack, map, { mode: "normal", team: [skill], seed });
  const thirds = meansByThird(waves.map(({ pressure }) => pressure ?? 0)).map((third) => Math.round(100 * third!));
  return { won: !lostAt && !stopped, lives: waves.at(-1)!.lives, thirds };
}

let seed = firstSeed;
for (let set = 0; set < sets; set++) {
  for (const [ground, map] of Object.entries(grounds)) {
    const generated = generateWaves(pack, map, (seed += 10));
    const before = process.cpuUsage();
    const { map: balanced, matches } = balanceMap(pack, generated, seed);
    const seconds = Math.round(process.cpuUsage(before).user / 1e5) / 10;
    const [onGenerated, onBalanced] = [generated, balanced].map((each) => ({
      expert: play(each, "expert", seed),
      novice: play(each, "novice", seed),
    }));
    console.log(JSON.stringify({ ground, generated: onGenerated, balanced: onBalanced, matches, seconds }));
  }
}
