import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ConnectionOptions } from "node:tls";
import type { ClientConfig } from "pg";

/** Those of a URL's settings that are read here, and so kept from `pg`. */
const TLS_SETTINGS = /(?<=[?&])ssl(mode|rootcert|cert|key)?=[^&]*/g;

/**
 * The ways to connect to a URL, to be tried in order. Each `sslmode` means what it does in `psql`: left alone, `pg`
 * would take them all for `verify-full`.
 */
export function waysToConnect(url: string, env = process.env): ClientConfig[] {
  const { searchParams, hostname } = new URL(url);
  const setting = (name: string): string | undefined => searchParams.get(name) || env[`PG${name.toUpperCase()}`];
  const ways = (...choices: (ConnectionOptions | false)[]): ClientConfig[] =>
    choices.map((ssl) => ({ connectionString: url.replace(TLS_SETTINGS, ""), ssl }));

  // A URL that asks for TLS without naming a mode is left to `pg`, which checks the certificate in full.
  if (!searchParams.has("sslmode") && [...searchParams.keys()].some((name) => name.startsWith("ssl")))
    return [{ connectionString: url }];
  const mode = setting("sslmode") || "prefer";
  const isUnixSocket = /^(\/|%2f)/i.test(searchParams.get("host") || hostname || env.PGHOST || "");
  if (mode === "disable" || isUnixSocket) return ways(false);

  const identity = { cert: read(setting("sslcert")), key: read(setting("sslkey")) };
  const unchecked = { ...identity, rejectUnauthorized: false };
  const root = searchParams.get("sslrootcert") || usualRootFile(env);
  const ca = root === "system" ? undefined : read(root);
  const fullyChecked = { ...identity, ca };
  // Anyone can have a certificate from a public authority, so with those the name is always checked too.
  const signed = ca ? { ...fullyChecked, checkServerIdentity: () => undefined } : fullyChecked;
  const encrypted = root ? signed : unchecked;
  // A root file that the URL does not name may be meant for another server, so public authorities count as well.
  const publiclySigned = ca && !searchParams.has("sslrootcert") ? [identity] : [];

  switch (mode) {
    case "allow":
      return ways(false, encrypted, ...publiclySigned);
    case "prefer":
      return ways(encrypted, ...publiclySigned, false);
    case "require":
      return ways(encrypted, ...publiclySigned);
    case "verify-ca":
      return ways(signed, ...publiclySigned);
    case "no-verify":
      return ways(unchecked);
    default:
      return ways(fullyChecked, ...publiclySigned);
  }
}

function usualRootFile(env: NodeJS.ProcessEnv): string | undefined {
  const folder = env.APPDATA ? join(env.APPDATA, "postgresql") : join(homedir(), ".postgresql");
  const file = env.PGSSLROOTCERT || join(folder, "root.crt");
  return file === "system" || existsSync(file) ? file : undefined;
}

function read(file?: string): string | undefined {
  return file ? readFileSync(file, "utf8") : undefined;
}
