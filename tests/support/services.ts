import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { findProgram } from "../../scripts/chromium.ts";
import { atEnd } from "./cleanup.ts";
import { scratch } from "./cli.ts";
import { waitUntil } from "./wait.ts";

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function accepts(port: number) {
  return new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1");
    socket.on("connect", () => (socket.destroy(), resolve(true))).on("error", () => resolve(false));
  });
}

/** A program that listens on a loopback port, and that a test can stop and start again. */
export function service(
  command: string,
  args: string[],
  port: number,
  options = {},
  signal: NodeJS.Signals = "SIGTERM",
) {
  let child;
  let output = "";
  return {
    async start() {
      child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
      await waitUntil(`${command} listens`, () => {
        if (child.exitCode !== null) throw new Error(`${command} exited: ${output}`);
        return accepts(port);
      });
    },
    signal: (name: NodeJS.Signals) => void child.kill(name),
    async stop() {
      if (child.exitCode === null && child.signalCode === null && child.kill(signal)) await once(child, "exit");
    },
  };
}

function postgresProgram(name: string) {
  const root = "/usr/lib/postgresql";
  const folder = process.env.POSTGRES_BIN ?? (existsSync(root) && join(root, readdirSync(root).sort().at(-1)!, "bin"));
  if (!folder)
    throw new Error("PostgreSQL was not found. Install it, or set POSTGRES_BIN to the folder of its programs.");
  return join(folder, name);
}

/** The options to run a program in this folder. PostgreSQL and PgBouncer refuse to run as root. */
function unprivilegedIn(folder: string) {
  const idOf = (flag) => Number(execFileSync("id", [flag, "postgres"]));
  const user = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  return { ...user, cwd: folder };
}

/** Writes a self-signed `cert.pem` for the name `localhost`, and its `key.pem`. */
export function makeCertificate(options: { cwd: string }) {
  const args = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key.pem -out cert.pem";
  execFileSync("openssl", args.split(" "), { ...options, stdio: "ignore" });
  return join(options.cwd, "cert.pem");
}

/** A PostgreSQL of its own, in a temporary folder and on a free port. With `tls`, it takes nothing else over TCP. */
export async function startPostgres({ tls = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "holdline-pg-"));
  const options = unprivilegedIn(folder);
  execFileSync(
    postgresProgram("initdb"),
    ["-D", folder, "-U", "holdline", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"],
    options,
  );

  const port = await freePort();
  const args = ["-D", folder, "-p", String(port), "-h", "127.0.0.1", "-k", folder];
  const certificate = tls ? makeCertificate(options) : undefined;
  if (tls) {
    args.push("--ssl=on", "--ssl_cert_file=cert.pem", "--ssl_key_file=key.pem");
    writeFileSync(join(folder, "pg_hba.conf"), "local all all trust\nhostssl all all 127.0.0.1/32 trust\n");
  }
  const server = service(postgresProgram("postgres"), args, port, options, "SIGINT");
  const urlOf = (name) => `postgres://holdline@127.0.0.1:${port}/${name}`;
  async function run(statement: string) {
    const client = new pg.Client({ host: folder, port, user: "holdline", database: "postgres" });
    await client.connect();
    await client.query(statement).finally(() => client.end());
  }
  let databases = 0;
  const postgres = {
    port,
    folder,
    certificate,
    async start() {
      await server.start();
      await waitUntil("PostgreSQL answers", () =>
        run("select 1").then(
          () => true,
          () => false,
        ),
      );
    },
    stop: server.stop,
    async newDatabase() {
      const name = `test${++databases}`;
      await run(`create database ${name}`);
      return urlOf(name);
    },
    async remove() {
      await server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await postgres.start();
  return postgres;
}

/** The same URL, by way of another port. */
export function viaPort(url: string, port: number) {
  return Object.assign(new URL(url), { port }).href;
}

/** PgBouncer in transaction mode and otherwise as it comes, until the test ends. Returns its port. */
export async function startPgBouncer(postgresPort: number) {
  const [folder, port] = [scratch(), await freePort()];
  const settings = [
    "[databases]",
    `* = host=127.0.0.1 port=${postgresPort}`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${port}`,
    "unix_socket_dir =",
    "auth_type = trust",
    "auth_file = users.txt",
    "pool_mode = transaction",
  ];
  writeFileSync(join(folder, "pgbouncer.ini"), settings.join("\n"));
  writeFileSync(join(folder, "users.txt"), '"holdline" ""\n');
  const program = findProgram(["pgbouncer"], "PGBOUNCER");
  const bouncer = service(program, ["pgbouncer.ini"], port, unprivilegedIn(folder), "SIGKILL");
  await bouncer.start();
  atEnd(bouncer.stop);
  return port;
}

/** A Redis that keeps nothing, not yet started. */
export function redisOn(port: number, folder: string) {
  const args = ["--port", `${port}`, "--bind", "127.0.0.1", "--save", "", "--dir", folder];
  return service(findProgram(["redis-server"], "REDIS"), args, port, {}, "SIGKILL");
}
