#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { UserError } from "../errors.ts";
import { ROOT } from "../paths.ts";
import { balanceCommand } from "./balance.ts";
import { checkCommand } from "./check.ts";
import { mapsCommand } from "./maps.ts";
import { serveCommand } from "./serve.ts";
import { simulateCommand } from "./simulate.ts";
import { verifyCommand } from "./verify.ts";

const EXAMPLES = `
Examples:
  holdline                                  serve on port 2567, and print the links
  holdline serve --port 8080 --packs packs  serve, with your own packs too
  holdline check packs/my-pack              find every fault in a pack
  holdline simulate --pack frontier --players 4 --out match.json
  holdline verify match.json                play a record again
  holdline balance --pack cookie            measure a pack with bots
  holdline maps list                        see the maps that players have shared

Each flag of serve is also an environment variable: see holdline serve --help.`;

const program = new Command("holdline")
  .description("A co-op tower defence for 1 to 8 players that opens from a link.")
  .version(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version)
  .addHelpText("after", EXAMPLES)
  .exitOverride();
for (const command of [
  serveCommand(),
  checkCommand(),
  simulateCommand(),
  verifyCommand(),
  balanceCommand(),
  mapsCommand(),
])
  program.addCommand(command.copyInheritedSettings(program), { isDefault: command.name() === "serve" });

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message by now.
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : 2);
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exit(error.exitCode);
}
