import { Option } from "commander";
import { UserError } from "../errors.ts";
import { usualDataFolder } from "../paths.ts";
import type { StorePlace } from "../store/open.ts";
import { typedPath } from "./typed-path.ts";

/** What the commands that open a store have in common. */

export interface StoreOptions {
  data: string;
  database?: string;
}

/** A flag that is also an environment variable. */
export function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`HOLDLINE_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

export function dataOption(): Option {
  return setting("--data <dir>", "where SQLite keeps the matches").default(usualDataFolder()).argParser(typedPath);
}

export function databaseOption(): Option {
  return setting("--database <url>", "keep them in PostgreSQL instead");
}

export function placeIn({ data, database }: StoreOptions): StorePlace {
  checkUrl("--database", database, "postgres", "postgresql");
  return database ? { database } : { data };
}

/** Not a commander parser, whose message would repeat the URL with its password. */
export function checkUrl(flag: string, url: string | undefined, ...schemes: string[]): void {
  if (!url || (URL.canParse(url) && schemes.includes(new URL(url).protocol.slice(0, -1)))) return;
  throw new UserError(
    `${flag}: it must be a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(" or ")}.`,
    2,
  );
}
