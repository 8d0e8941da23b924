import { Command, Option } from "commander";
import type { Skill } from "#shared/bots/bot.ts";
import { mapIds } from "#shared/content/choices.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { heroSummaryOf } from "../balance/hero-summary.ts";
import { balancePage } from "../balance/page.ts";
import { runTrials } from "../balance/pool.ts";
import { rowsOf, sharesOf } from "../balance/summary.ts";
import { courseTable, heroTables, limitTables, rowTable, shareTable, totalTable } from "../balance/tables.ts";
import type { Trial } from "../balance/trial.ts";
import { type Ground, packFor } from "../balance/variants.ts";
import { UserError } from "../errors.ts";
import { unknown } from "../packs.ts";
import { listOf, repeated, wholeNumber } from "./arguments.ts";
import { namedPack, writeOut } from "./files.ts";
import { formatTable } from "./table.ts";
import { bySeat, lineUp, skill } from "./teams.ts";

interface BalanceOptions {
  pack: string;
  map?: string[];
  mode?: string[];
  stage?: string[];
  challenge?: boolean;
  twist?: string[];
  margin?: boolean;
  bot: Skill[];
  players: number[];
  team?: Skill[][];
  hero?: string[][];
  seeds: number;
  firstSeed: number;
  family?: string[];
  maxLevel?: number;
  out: string;
  json?: boolean;
}

const MOST_SEEDS = 1000;

export function balanceCommand(): Command {
  return new Command("balance")
    .description("play every map, mode and team size of a pack with bots, on all cores")
    .requiredOption("--pack <id or folder>", "the pack, which may be zipped")
    .option("--map <ids>", "only these maps, with commas between", listOf(String))
    .option("--mode <ids>", "only these modes", listOf(String))
    .addOption(
      new Option("--stage <ids>", "these stages, in place of maps and modes; `each` plays them all")
        .argParser(listOf(String))
        .conflicts(["map", "mode"]),
    )
    .option("--challenge", "play the stages as their challenges")
    .option("--twist <ids>", "add these twists to every match", listOf(String))
    .option("--bot <skills>", "the bots", listOf(skill), ["expert"])
    .option("--players <numbers>", "the team sizes", listOf(wholeNumber(1, MAX_SEATS)), [1, 2, 4, 8])
    .addOption(
      new Option("--team <skills>", "a bot for each seat; give it again for another team")
        .argParser(repeated(bySeat(skill)))
        .conflicts(["bot", "players"]),
    )
    .option(
      "--hero <ids>",
      "the heroes of the first seats; give it again for others; `each` gives all seats each in turn",
      repeated(bySeat(String)),
    )
    .option("--first-seed <number>", "the seed to start from", wholeNumber(0, 0xffff_ffff - MOST_SEEDS), 1)
    .option("--seeds <number>", "matches for each of those", wholeNumber(1, MOST_SEEDS), 5)
    .option("--family <ids>", "hold the bots to one tower family at a time; `each` tries them all", listOf(String))
    .option("--max-level <number>", "hold the bots to the levels up to this", wholeNumber(1, 11))
    .option("--margin", "find how far creeps' hit points can be raised before the bots lose, in 5 more matches each")
    .option("--out <file>", "the page with the plots", "balance.html")
    .option("--json", "print the figures as JSON")
    .action(balance);
}

async function balance(options: BalanceOptions): Promise<void> {
  const pack = namedPack(options.pack);
  const trials = trialsFor(pack, options);
  const findings = await runTrials(pack, trials, !!options.margin, (done) => showProgress(done, trials.length));
  const rows = rowsOf(findings);
  const shares = sharesOf(pack, findings);
  const heroics = heroSummaryOf(pack, findings);
  const tables = [
    rowTable(rows),
    totalTable(rows),
    shareTable(shares),
    courseTable(rows),
    ...heroTables(heroics),
    ...limitTables(rows),
  ];
  console.log(options.json ? JSON.stringify({ rows, shares, ...heroics }) : tables.map(formatTable).join("\n\n"));
  writeOut(options.out, balancePage(pack, rows, tables));
  console.error(`The plots are in ${options.out}.`);
}

function among(what: string, wanted: string[] | undefined, known: string[]): string[] {
  const stray = wanted?.find((id) => !known.includes(id) && id !== "each");
  if (stray !== undefined) throw unknown(what, stray, known);
  return !wanted || wanted.includes("each") ? known : wanted;
}

function trialsFor(pack: Pack, options: BalanceOptions): Trial[] {
  const { maxLevel, firstSeed, seeds } = options;
  const families = options.family ? among("family", options.family, Object.keys(pack.towers)) : [undefined];
  const sides = sidesFor(pack, options, families);
  return groundsFor(pack, options).flatMap((ground) => {
    // A twist can take the heroes away.
    const heroless = Object.keys(packFor(pack, ground).heroes).length === 0 && { heroes: undefined };
    return sides.flatMap((side) =>
      Array.from({ length: seeds }, (_, i) => ({ ...ground, ...side, ...heroless, maxLevel, seed: firstSeed + i })),
    );
  });
}

function groundsFor(pack: Pack, { map: maps, mode: modes, stage: stages, challenge, twist }: BalanceOptions): Ground[] {
  if (!stages) {
    return among("map", maps, mapIds(pack)).flatMap((map) =>
      among("mode", modes, Object.keys(pack.modes)).map((mode) => ({ map, mode, challenge, twists: twist })),
    );
  }
  // A stage that is named has to have what is asked of it, and `each` takes those that do.
  const isPlayed = (id: string): boolean => !challenge || stages.includes(id) || !!pack.stages[id]!.challenge;
  const played = among("stage", stages, Object.keys(pack.stages)).filter(isPlayed);
  if (played.length === 0) throw new UserError(`The pack ${pack.id} has no ${challenge ? "challenges" : "stages"}.`, 2);
  return played.map((stage) => {
    const { map, mode } = pack.stages[stage]!;
    return { map, mode, stage, challenge, twists: twist };
  });
}

type Side = Pick<Trial, "bot" | "team" | "family" | "seats" | "heroes">;

/** Everyone who is to play each map and mode. */
function sidesFor(
  pack: Pack,
  { team: teams, bot: bots, players, hero }: BalanceOptions,
  families: (string | undefined)[],
): Side[] {
  const sides: Side[] = teams
    ? teams.flatMap((team) => families.map((family) => ({ bot: team[0]!, team, family, seats: team.length })))
    : bots.flatMap((bot) => families.flatMap((family) => players.map((seats) => ({ bot, family, seats }))));
  const everyHero = Object.keys(pack.heroes).map((id) => Array<string>(MAX_SEATS).fill(id));
  const lists = hero?.flatMap((list) => (list.join() === "each" && everyHero.length > 0 ? everyHero : [list]));
  return lists
    ? sides.flatMap((side) => lists.map((list) => ({ ...side, heroes: lineUp(pack, list, side.seats) })))
    : sides;
}

/** A bar that redraws itself on a terminal; elsewhere, a line for each tenth. */
function showProgress(done: number, total: number): void {
  const filled = Math.floor((30 * done) / total);
  const bar = `[${"#".repeat(filled).padEnd(30, "·")}] ${done}/${total} matches`;
  if (process.stderr.isTTY) process.stderr.write(`\r${bar}${done === total ? "\n" : ""}`);
  else if (Math.floor((10 * done) / total) > Math.floor((10 * (done - 1)) / total)) console.error(bar);
}
