import { Command, Option } from "commander";
import { pino } from "pino";
import { builtInPacks, withCustomPacks } from "../packs.ts";
import { startServer } from "../server.ts";
import { PATIENCE } from "../services.ts";
import { wholeNumber } from "./arguments.ts";
import { banner } from "./banner.ts";
import { typedPath } from "./typed-path.ts";

interface ServeOptions {
  port: number;
  host: string;
  packs?: string;
}

export function serveCommand(): Command {
  const portVariable = process.env.PORT && !process.env.HOLDLINE_PORT ? "PORT" : "HOLDLINE_PORT";
  return new Command("serve")
    .description("serve the page, the API and the rooms on one port")
    .addOption(setting("--port <number>", "the port").env(portVariable).default(2567).argParser(wholeNumber(0, 65535)))
    .addOption(setting("--host <address>", "the address to listen on").default("0.0.0.0"))
    .addOption(setting("--packs <dir>", "add each pack folder inside this one").argParser(typedPath))
    .action(serve);
}

/** A flag that is also an environment variable. */
function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`HOLDLINE_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

async function serve({ port, host, packs: folder }: ServeOptions): Promise<void> {
  const packs = folder ? withCustomPacks(folder, console.error) : builtInPacks();
  const server = await startServer({ packs, log: pino(), patience: PATIENCE }, port, host);
  console.log(banner(host, server.port));
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => void server.close().then(() => process.exit(0)));
  }
}
