import { Command } from "commander";
import { printable } from "#shared/content/check/faults.ts";
import { parseMapId } from "#shared/protocol/shared-maps.ts";
import { UserError } from "../errors.ts";
import type { ListedForHost } from "../store/maps.ts";
import type { Database } from "../store/tables.ts";
import { databaseOption, dataOption, placeIn, type StoreOptions } from "./store-options.ts";
import { formatTable } from "./table.ts";

/** Hex digits of a token's hash that tell one sender from another. */
const SENDER_DIGITS = 8;

export function mapsCommand(): Command {
  const maps = new Command("maps")
    .description("list or remove the shared maps of a store, also while servers run on it")
    .addOption(dataOption())
    .addOption(databaseOption())
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  maps
    .command("list")
    .description("list the published maps, the newest first")
    .option("--json", "print one JSON array in place of the table")
    .action(({ json }) => list(maps.opts(), json));
  maps
    .command("remove")
    .description("take maps down; the matches on them go on")
    .argument("<id...>", "each map's id or link")
    .action((ids) => remove(maps.opts(), ids));
  return maps;
}

/** Nothing if there is no store there, or one from before maps were shared. */
async function withStore<T>(options: StoreOptions, work: (db: Database) => Promise<T>): Promise<T | undefined> {
  // Loaded only now, so that the other commands start sooner.
  const db = await (await import("../store/open.ts")).openIfCurrent(placeIn(options));
  try {
    return db && (await work(db));
  } catch (error) {
    throw new UserError(`The store failed: ${(error as Error).message}.`);
  } finally {
    await db?.destroy();
  }
}

function storeIn({ data, database }: StoreOptions): string {
  return database ? "that database" : data;
}

async function list(options: StoreOptions, json = false): Promise<void> {
  const { allMaps } = await import("../store/maps.ts");
  const maps = ((await withStore(options, allMaps)) ?? []).map(shown);
  if (json) return console.log(JSON.stringify(maps).replace(/\p{C}/gu, escaped));
  if (maps.length === 0) return console.log(`There are no shared maps in ${storeIn(options)}.`);
  // The names come last, where letters of other widths shift no column.
  const cell = (text: string): string => printable(text).replaceAll("|", "\\|");
  const rows = maps.map(({ id, pack, published, plays, listed, bytes, sender, author, name }) =>
    [id, pack, published.slice(0, 10), plays, listed ? "yes" : "no", Math.ceil(bytes / 1024), sender, author, name]
      .map(String)
      .map(cell),
  );
  console.log(formatTable([["Id", "Pack", "Published", "Plays", "Listed", "kB", "Sender", "Author", "Name"], ...rows]));
}

type Shown = Omit<ListedForHost, "token_hash" | "created_at" | "listed"> & {
  sender: string;
  published: string;
  listed: boolean;
};

function shown({ token_hash, created_at, listed, ...map }: ListedForHost): Shown {
  const published = new Date(created_at).toISOString();
  return { ...map, sender: token_hash.slice(0, SENDER_DIGITS), published, listed: listed === 1 };
}

/** JSON leaves some marks that a terminal would obey. */
function escaped(mark: string): string {
  return mark.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

async function remove(options: StoreOptions, typed: string[]): Promise<void> {
  const { removeMap } = await import("../store/map-changes.ts");
  const missing = new Set(typed);
  await withStore(options, async (db) => {
    for (const text of missing) {
      const id = parseMapId(text);
      if (!id || !(await removeMap(db, id))) continue;
      missing.delete(text);
      console.log(`Removed ${id}.`);
    }
  });
  const causes = [...missing].map((text) => `There is no shared map "${printable(text)}" in ${storeIn(options)}.`);
  if (causes.length > 0) throw new UserError(causes.join("\n"));
}
