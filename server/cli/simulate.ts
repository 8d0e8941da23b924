import { Command, Option } from "commander";
import { type Skill, SKILLS } from "#shared/bots/bot.ts";
import { botMatch, playOut } from "#shared/bots/play.ts";
import { MAX_SEATS, TICKS_PER_SECOND } from "#shared/content/units.ts";
import { recordOf, type Result } from "#shared/record/record.ts";
import { describeLimit } from "#shared/sim/budget.ts";
import { type Census, censusOf } from "../balance/census.ts";
import { chooseVariant } from "../variants.ts";
import { calendarDate, listOf, wholeNumber } from "./arguments.ts";
import { namedPack, writeOut } from "./files.ts";
import { bySeat, lineUp, skill } from "./teams.ts";

interface SimulateOptions {
  pack: string;
  map?: string;
  mode?: string;
  stage?: string;
  challenge?: boolean;
  daily?: string;
  twist?: string[];
  seed: number;
  players: number;
  bot: Skill;
  team?: Skill[];
  hero?: string[];
  out?: string;
  json?: boolean;
}

export function simulateCommand(): Command {
  return new Command("simulate")
    .description("play a match with bots, with no server")
    .requiredOption("--pack <id or folder>", "the pack, which may be zipped")
    .option("--map <id>", "the map (default: the pack's first)")
    .option("--mode <id>", "the mode (default: normal)")
    .option("--stage <id>", "a stage of the campaign, in place of a map and mode")
    .option("--challenge", "play the stage as its challenge")
    .addOption(
      new Option("--daily <date>", "that day's challenge, as YYYY-MM-DD").argParser(calendarDate).conflicts("seed"),
    )
    .option("--twist <ids>", "twists, with commas between", listOf(String))
    .option("--seed <number>", "the seed", wholeNumber(0, 0xffff_ffff), 1)
    .option("--players <number>", "how many bots", wholeNumber(1, MAX_SEATS), 1)
    .addOption(new Option("--bot <skill>", "how they play").choices(SKILLS).default("expert"))
    .addOption(
      new Option("--team <skills>", "a bot for each seat, with commas between")
        .argParser(bySeat(skill))
        .conflicts(["bot", "players"]),
    )
    .option("--hero <ids>", "the heroes of the first seats (default: all different)", bySeat(String))
    .option("--out <file>", "write the match's record")
    .option("--json", "print the result as JSON")
    .action(simulate);
}

function simulate(options: SimulateOptions): void {
  const { out } = options;
  const team = options.team ?? Array<Skill>(options.players).fill(options.bot);
  const seats = team.length;
  const offered = namedPack(options.pack);
  const wish = { ...options, pack: offered.id, twists: options.twist };
  const { pack, map, mode, seed = options.seed } = chooseVariant(new Map([[offered.id, offered]]), wish);
  const heroes = options.hero && lineUp(pack, options.hero, seats);
  const { match, checkpoints } = playOut(botMatch(pack, { map, mode, seed, seats, heroes }, team));
  const record = recordOf(
    match,
    checkpoints,
    team.map((bot) => `${bot} bot`),
  );
  console.log(formatResult({ ...record.result, ...censusOf(match) }, options.json));
  if (out) writeOut(out, JSON.stringify(record));
}

export function formatResult(result: Result & Partial<Census>, json = false): string {
  if (json) return JSON.stringify(result);
  const { outcome, wave, lives, score, ticks, hash, limit } = result;
  const minutes = (ticks / TICKS_PER_SECOND / 60).toFixed(1);
  const line = `${outcome} at wave ${wave}, with ${lives} lives and a score of ${score}, after ${minutes} minutes (hash ${hash})`;
  return limit ? `${line}. ${describeLimit(limit)}` : line;
}
