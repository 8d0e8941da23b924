#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { UserError } from "../errors.ts";
import { balanceCommand } from "./balance.ts";
import { checkCommand } from "./check.ts";
import { serveCommand } from "./serve.ts";
import { simulateCommand } from "./simulate.ts";
import { verifyCommand } from "./verify.ts";

const program = new Command("holdline")
  .description("A co-op tower defence for 1 to 8 players that opens from a link.")
  .exitOverride();
for (const command of [serveCommand(), checkCommand(), simulateCommand(), verifyCommand(), balanceCommand()])
  program.addCommand(command.copyInheritedSettings(program));

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message by now.
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : 2);
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exit(error.exitCode);
}
