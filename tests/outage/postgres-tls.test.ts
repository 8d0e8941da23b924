import { sql } from "kysely";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { openDatabase } from "../../server/store/open.ts";
import { scratch, serve } from "../support/cli.ts";
import { makeCertificate, startPostgres } from "../support/services.ts";

const [plain, secure] = await Promise.all([startPostgres(), startPostgres({ tls: true })]);
const urls = { plain: await plain.newDatabase(), "self-signed": await secure.newDatabase() };
afterAll(() => Promise.all([plain.remove(), secure.remove()]));
afterEach(() => vi.unstubAllEnvs());

/** How the connection was made, or why it was not. */
async function outcomeOf(database: string) {
  const db = await openDatabase({ database }).catch((error: Error) => error);
  if (db instanceof Error) return db.message;
  const { rows } = await sql`select ssl from pg_stat_ssl where pid = pg_backend_pid()`.execute(db);
  await db.destroy();
  return rows[0].ssl ? "encrypted" : "in the clear";
}

test.each([
  ["plain", "", /^in the clear/],
  ["plain", "sslmode=allow", /^in the clear/],
  ["plain", "sslmode=prefer", /^in the clear/],
  ["plain", "sslmode=require", /does not support SSL/],
  ["plain", "sslmode=require&host=FOLDER", /^in the clear/],
  ["self-signed", "", /^encrypted/],
  ["self-signed", "sslmode=disable", /no encryption/],
  ["self-signed", "sslmode=allow", /^encrypted/],
  ["self-signed", "sslmode=prefer", /^encrypted/],
  ["self-signed", "sslmode=require", /^encrypted/],
  ["self-signed", "sslmode=require&sslrootcert=ITS", /^encrypted/],
  ["self-signed", "sslmode=require&sslrootcert=ANOTHER", /self.signed/],
  ["self-signed", "sslmode=verify-ca", /self.signed/],
  ["self-signed", "sslmode=verify-ca&sslrootcert=ITS", /^encrypted/],
  ["self-signed", "sslmode=verify-full&sslrootcert=ITS", /does not match/],
  ["self-signed", "sslmode=verify-full&sslrootcert=ITS&host=localhost", /^encrypted/],
  ["self-signed", "sslmode=verify-full&sslrootcert=system&host=localhost", /self.signed/],
  ["self-signed", "sslmode=require&sslrootcert=missing.pem", /^--database: .*missing\.pem/],
  // These are `pg`'s own.
  ["self-signed", "sslmode=no-verify", /^encrypted/],
  ["self-signed", "sslmode=require&uselibpqcompat=true", /^encrypted/],
  ["self-signed", "ssl=true", /self.signed/],
])("a %s server with ?%s gives %s", async (server, query, outcome) => {
  const filled = query
    .replace("FOLDER", plain.folder)
    .replace("ITS", secure.certificate!)
    .replace("ANOTHER", () => makeCertificate({ cwd: scratch() }));
  expect(await outcomeOf(`${urls[server]}?${filled}`)).toMatch(outcome);
});

test("PGSSLMODE and PGSSLROOTCERT stand in for what the URL leaves out", async () => {
  vi.stubEnv("PGSSLMODE", "verify-ca");
  expect(await outcomeOf(urls["self-signed"])).toMatch(/self.signed/);
  expect(await outcomeOf(`${urls["self-signed"]}?sslmode=require`)).toBe("encrypted");
  vi.stubEnv("PGSSLROOTCERT", secure.certificate);
  expect(await outcomeOf(urls["self-signed"])).toBe("encrypted");
});

test.each(["verify-ca", "verify-full"])("%s needs no root file if Node trusts the certificate", async (mode) => {
  const database = `${urls["self-signed"]}?host=localhost&sslmode=${mode}`;
  const { url, output } = await serve(["--database", database], { NODE_EXTRA_CA_CERTS: secure.certificate });
  expect([await (await fetch(`${url}/api/scores`)).json(), output.stderr]).toEqual([[], ""]);
});
