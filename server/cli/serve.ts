import { Command, Option } from "commander";
import { pino } from "pino";
import { builtInPacks, withCustomPacks } from "../packs.ts";
import { startServer } from "../server.ts";
import { LIMITS, PATIENCE } from "../services.ts";
import { usualDataFolder } from "../store/open.ts";
import { Store } from "../store/store.ts";
import { wholeNumber, yesOrNo } from "./arguments.ts";
import { banner } from "./banner.ts";
import { typedPath } from "./typed-path.ts";

interface ServeOptions {
  port: number;
  host: string;
  packs?: string;
  data: string;
  database?: string;
  keepDays: number;
  trustProxy: boolean;
  maxRooms: number;
  maxSpectators: number;
  maxCreates: number;
  maxWrongCodes: number;
}

export function serveCommand(): Command {
  const portVariable = process.env.PORT && !process.env.HOLDLINE_PORT ? "PORT" : "HOLDLINE_PORT";
  return new Command("serve")
    .description("serve the page, the API and the rooms on one port")
    .addOption(setting("--port <number>", "the port").env(portVariable).default(2567).argParser(wholeNumber(0, 65535)))
    .addOption(setting("--host <address>", "the address to listen on").default("0.0.0.0"))
    .addOption(
      setting("--data <dir>", "where SQLite keeps the matches").default(usualDataFolder()).argParser(typedPath),
    )
    .addOption(setting("--database <url>", "keep them in PostgreSQL instead"))
    .addOption(
      setting("--keep-days <number>", "how long matches are kept").default(30).argParser(wholeNumber(1, 36_500)),
    )
    .addOption(setting("--packs <dir>", "add each pack folder inside this one").argParser(typedPath))
    .addOption(switchSetting("--trust-proxy", "believe the address that a proxy in front forwards"))
    .addOption(limit("--max-rooms", "rooms in this process", LIMITS.rooms))
    .addOption(limit("--max-spectators", "spectators in a room", LIMITS.spectators))
    .addOption(limit("--max-creates", "new rooms a minute from one address", LIMITS.creates))
    .addOption(limit("--max-wrong-codes", "wrong codes a minute from one address", LIMITS.wrongCodes))
    .action(serve);
}

/** A flag that is also an environment variable. */
function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`HOLDLINE_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

/** Commander would take any value of a plain switch's variable for "on", even `false`. */
function switchSetting(flag: string, description: string): Option {
  return setting(`${flag} [true|false]`, description).preset("true").default(false).argParser(yesOrNo);
}

function limit(flag: string, description: string, usual: number): Option {
  return setting(`${flag} <number>`, `the most ${description}`).default(usual).argParser(wholeNumber(1, 1_000_000));
}

async function serve(options: ServeOptions): Promise<void> {
  const { port, host, packs: folder, data, database, keepDays, trustProxy } = options;
  const { maxRooms: rooms, maxSpectators: spectators, maxCreates: creates, maxWrongCodes: wrongCodes } = options;
  const limits = { rooms, spectators, creates, wrongCodes };
  const packs = folder ? withCustomPacks(folder, console.error) : builtInPacks();
  const log = pino();
  const store = await Store.open(database ? { database } : { data }, keepDays, log);
  const server = await startServer({ packs, store, log, patience: PATIENCE, limits, trustProxy }, port, host);
  console.log(banner(host, server.port));
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => void server.close().then(() => process.exit(0)));
  }
}
