import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { vi } from "vitest";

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
      await vi.waitUntil(() => {
        if (child.exitCode !== null) throw new Error(`${command} exited: ${output}`);
        return accepts(port);
      }, 30_000);
    },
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

/** A PostgreSQL of its own, in a temporary folder and on a free port. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), "holdline-pg-"));
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync("id", [flag, "postgres"]));
  const user = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder };
  execFileSync(
    postgresProgram("initdb"),
    ["-D", folder, "-U", "holdline", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"],
    options,
  );

  const port = await freePort();
  const args = ["-D", folder, "-p", String(port), "-h", "127.0.0.1", "-k", folder];
  const server = service(postgresProgram("postgres"), args, port, options, "SIGINT");
  const urlOf = (name) => `postgres://holdline@127.0.0.1:${port}/${name}`;
  async function run(statement: string) {
    const client = new pg.Client(urlOf("postgres"));
    await client.connect();
    await client.query(statement).finally(() => client.end());
  }
  let databases = 0;
  const postgres = {
    async start() {
      await server.start();
      await vi.waitFor(() => run("select 1"), 30_000);
    },
    stop: server.stop,
    async newDatabase() {
      await run(`create database test${++databases}`);
      return urlOf(`test${databases}`);
    },
    async remove() {
      await server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await postgres.start();
  return postgres;
}
