import { Command, Option } from "commander";
import { type Skill, SKILLS } from "#shared/bots/bot.ts";
import { botMatch, playOut } from "#shared/bots/play.ts";
import { MAX_SEATS, TICKS_PER_SECOND } from "#shared/content/units.ts";
import { recordOf, type Result } from "#shared/record/record.ts";
import { describeLimit } from "#shared/sim/budget.ts";
import { choose } from "../packs.ts";
import { wholeNumber } from "./arguments.ts";
import { namedPack, writeOut } from "./files.ts";

interface SimulateOptions {
  pack: string;
  map?: string;
  mode?: string;
  seed: number;
  players: number;
  bot: Skill;
  out?: string;
  json?: boolean;
}

export function simulateCommand(): Command {
  return new Command("simulate")
    .description("play a match with bots, with no server")
    .requiredOption("--pack <id or folder>", "the pack")
    .option("--map <id>", "the map (default: the pack's first)")
    .option("--mode <id>", "the mode (default: normal)")
    .option("--seed <number>", "the seed", wholeNumber(0, 0xffff_ffff), 1)
    .option("--players <number>", "how many bots", wholeNumber(1, MAX_SEATS), 1)
    .addOption(new Option("--bot <skill>", "how they play").choices(SKILLS).default("expert"))
    .option("--out <file>", "write the match's record")
    .option("--json", "print the result as JSON")
    .action(simulate);
}

function simulate(options: SimulateOptions): void {
  const { seed, players: seats, bot, out } = options;
  const pack = namedPack(options.pack);
  const { map, mode } = choose(new Map([[pack.id, pack]]), { map: options.map, mode: options.mode });
  const { match, checkpoints } = playOut(botMatch(pack, { map, mode, seed, seats }, bot));
  const record = recordOf(match, checkpoints, Array(seats).fill(`${bot} bot`));
  console.log(formatResult(record.result, options.json));
  if (out) writeOut(out, JSON.stringify(record));
}

export function formatResult(result: Result, json = false): string {
  if (json) return JSON.stringify(result);
  const { outcome, wave, lives, score, ticks, hash, limit } = result;
  const minutes = (ticks / TICKS_PER_SECOND / 60).toFixed(1);
  const line = `${outcome} at wave ${wave}, with ${lives} lives and a score of ${score}, after ${minutes} minutes (hash ${hash})`;
  return limit ? `${line}. ${describeLimit(limit)}` : line;
}
