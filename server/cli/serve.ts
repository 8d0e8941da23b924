import { Command, type Option } from "commander";
import { SHARING, type Sharing } from "#shared/protocol/shared-maps.ts";
import { UserError } from "../errors.ts";
import { builtInPacks, withCustomPacks } from "../packs.ts";
import { LIMITS, type Limits, servicesWith } from "../services.ts";
import { wholeNumber, yesOrNo } from "./arguments.ts";
import { banner } from "./banner.ts";
import { openLog } from "./log.ts";
import { checkUrl, databaseOption, dataOption, placeIn, setting, type StoreOptions } from "./store-options.ts";
import { typedPath } from "./typed-path.ts";

/** SIGHUP comes when the terminal is closed. */
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

interface ServeOptions extends StoreOptions {
  port: number;
  host: string;
  packs?: string;
  keepDays: number;
  publicUrl?: string;
  redis?: string;
  trustProxy: boolean;
  maxRooms: number;
  maxLoad: number;
  maxSpectators: number;
  maxCreates: number;
  maxWrongCodes: number;
  maxDownloads: number;
  sharing: Sharing;
  maxUploads: number;
  maxMapsPerToken: number;
  maxMapsPerAddress: number;
  maxMaps: number;
  maxMapMegabytes: number;
}

export function serveCommand(): Command {
  const portVariable = process.env.PORT && !process.env.HOLDLINE_PORT ? "PORT" : "HOLDLINE_PORT";
  return new Command("serve")
    .description("serve the page, the API and the rooms on one port")
    .addOption(setting("--port <number>", "the port").env(portVariable).default(2567).argParser(wholeNumber(0, 65535)))
    .addOption(setting("--host <address>", "the address to listen on").default("0.0.0.0"))
    .addOption(dataOption())
    .addOption(databaseOption())
    .addOption(setting("--redis <url>", "join the other processes on this Redis and store"))
    .addOption(setting("--public-url <url>", "the address at which browsers reach this process"))
    .addOption(
      setting("--keep-days <number>", "how long matches and shared maps are kept")
        .default(30)
        .argParser(wholeNumber(1, 36_500)),
    )
    .addOption(setting("--packs <dir>", "add each pack, as a folder or a zip, inside this folder").argParser(typedPath))
    .addOption(
      setting("--sharing <how>", "whether players can share maps, and list them").choices(SHARING).default("links"),
    )
    .addOption(switchSetting("--trust-proxy", "believe the address that a proxy in front forwards"))
    .addOption(limit("--max-rooms", "rooms in this process", LIMITS.rooms))
    .addOption(
      setting("--max-load <percent>", "refuse new rooms once they take so much of a core")
        .default(LIMITS.load)
        .argParser(wholeNumber(1, 100)),
    )
    .addOption(limit("--max-spectators", "spectators in a room", LIMITS.spectators))
    .addOption(limit("--max-creates", "new rooms a minute from one address", LIMITS.creates))
    .addOption(limit("--max-wrong-codes", "wrong codes a minute from one address", LIMITS.wrongCodes))
    .addOption(limit("--max-downloads", "records and replays a minute to one address", LIMITS.downloads))
    .addOption(limit("--max-uploads", "maps sent a minute from one address", LIMITS.uploads))
    .addOption(limit("--max-maps-per-token", "shared maps of one author", LIMITS.mapsOfToken))
    .addOption(limit("--max-maps-per-address", "shared maps from one address", LIMITS.mapsOfAddress))
    .addOption(limit("--max-maps", "shared maps in the store", LIMITS.maps))
    .addOption(limit("--max-map-megabytes", "megabytes of shared maps in the store", LIMITS.mapMegabytes))
    .action(serve);
}

/** Commander would take any value of a plain switch's variable for "on", even `false`. */
function switchSetting(flag: string, description: string): Option {
  return setting(`${flag} [true|false]`, description).preset("true").default(false).argParser(yesOrNo);
}

function limit(flag: string, description: string, usual: number): Option {
  return setting(`${flag} <number>`, `the most ${description}`).default(usual).argParser(wholeNumber(1, 1_000_000));
}

function limitsIn(options: ServeOptions): Limits {
  return {
    rooms: options.maxRooms,
    load: options.maxLoad,
    spectators: options.maxSpectators,
    creates: options.maxCreates,
    wrongCodes: options.maxWrongCodes,
    downloads: options.maxDownloads,
    uploads: options.maxUploads,
    mapsOfToken: options.maxMapsPerToken,
    mapsOfAddress: options.maxMapsPerAddress,
    maps: options.maxMaps,
    mapMegabytes: options.maxMapMegabytes,
  };
}

async function serve(options: ServeOptions): Promise<void> {
  const { port, host, redis, sharing, trustProxy } = options;
  const place = placeIn(options);
  checkUrl("--redis", redis, "redis", "rediss");
  checkUrl("--public-url", options.publicUrl, "http", "https");
  const publicUrl = options.publicUrl ? new URL(options.publicUrl.replace(/\/*$/, "/")) : undefined;
  if (redis && !publicUrl)
    throw new UserError("--redis needs --public-url, so that browsers can reach this process's rooms.", 2);

  const { log, flush } = openLog();
  const packs = options.packs ? await withCustomPacks(options.packs, console.error) : builtInPacks();
  // Loaded only now, so that the other commands start in half the time.
  const [{ Store }, { startServer }] = await Promise.all([import("../store/store.ts"), import("../server.ts")]);
  const store = await Store.open(place, options.keepDays, log);
  const cluster = redis ? await (await import("../cluster.ts")).Cluster.connect(redis, log) : undefined;
  const services = servicesWith({
    packs,
    store,
    cluster,
    log,
    limits: limitsIn(options),
    sharing,
    trustProxy,
    publicUrl,
  });
  const server = await startServer(services, port, host);

  // One stray promise must not end every match.
  process.on("unhandledRejection", (error) => log.error({ err: error }, "unhandled rejection"));
  const stopSignal = new Promise((resolve) => STOP_SIGNALS.forEach((signal) => process.on(signal, resolve)));
  console.log(banner(host, server.port, publicUrl?.href));

  await stopSignal;
  const isSaved = await server.close();
  await flush();
  process.exit(isSaved ? 0 : 1);
}
