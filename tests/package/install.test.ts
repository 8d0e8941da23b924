import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { Client } from "@colyseus/sdk";
import { afterAll, beforeAll, expect, test } from "vitest";
import { holdline, scratch, serve } from "../support/cli.ts";
import { playerOf, ready, until } from "../support/server.ts";

const root = mkdtempSync(join(tmpdir(), "holdline-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));
const clone = join(root, "clone");
const { version, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

/** As at a user's prompt: none of the variables or programs that `npm run` adds. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|config_(local_prefix|global_prefix|prefix|allow_scripts))|INIT_CWD|NODE_ENV|VITEST)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
};
const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout.trim();
const nodes: Record<string, string> = { 24: process.execPath };

beforeAll(async () => {
  for (const file of (await run(".", "git", "ls-files", "-co", "--exclude-standard")).split("\n").filter(existsSync)) {
    mkdirSync(dirname(join(clone, file)), { recursive: true });
    cpSync(file, join(clone, file));
  }
  await run(clone, "git", "init", "-q");
  await run(clone, "git", "add", "-A");
  await run(clone, "git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-qm", "Test");

  const platform = `node-${process.platform}-${process.arch}`;
  await run(root, "npm", "install", "--prefix", "node20", `${platform}@20`);
  nodes[20] = join(root, "node20", "node_modules", platform, "bin", "node");
}, 600_000);

const SOURCES = {
  "a tarball": async () => [join(clone, (await run(clone, "npm", "pack", "--silent")).split("\n").at(-1)!)],
  "a git URL": async () => ["--install-links", `git+file://${clone}`],
};

test.each(Object.keys(SOURCES))(
  "installed from %s, it hosts, reconnects and saves on Node 20 and 24",
  async (source) => {
    const prefix = scratch();
    await run(root, "npm", "install", "--global", "--prefix", prefix, ...(await SOURCES[source]()));
    const installed = join(prefix, "lib", "node_modules", "holdline");
    expect(
      Object.keys(devDependencies).filter(
        (name) => !name.startsWith("@types/") && existsSync(join(installed, "node_modules", name)),
      ),
    ).toEqual([]);

    for (const [major, node] of Object.entries(nodes)) {
      const command = [node, join(prefix, "bin", "holdline")];
      expect(await run(root, node, "--version")).toMatch(new RegExp(`^v${major}\\.`));
      expect((await holdline(["--version"], {}, command)).stdout.trim()).toBe(version);
      expect(
        (
          await holdline(
            ["balance", "--pack", "cookie", "--players", "1", "--seeds", "1", "--out", join(scratch(), "plots.html")],
            {},
            command,
          )
        ).code,
      ).toBe(0);

      const settings = { HOLDLINE_DATA: scratch() };
      const first = await serve([], settings, command);
      const script = /src="\.\/(assets\/[^"]+)"/.exec(await (await fetch(first.url)).text())![1];
      expect((await fetch(`${first.url}/${script}`)).status).toBe(200);

      const options = { name: "Ada", token: "ada-ada-ada-ada-ada" };
      const room = await ready(new Client(first.url).create("match", options));
      await room.request("start");
      Object.assign(room.reconnection, { enabled: true, minUptime: 0 });
      await Promise.all([new Promise<void>((resolve) => room.onReconnect(resolve)), room.connection.close()]);
      await room.request("place", { tower: "fire", x: 3, y: 5 });
      first.child.kill("SIGTERM");
      expect(await first.exited).toBe(0);

      const second = await serve([], settings, command);
      const back = await ready(new Client(second.url).joinById(room.roomId, options));
      await until(() => playerOf(back)?.host);
      expect(back.state.towers.size).toBe(1);
      // A record is built on a thread, from a file that nothing imports.
      await back.request("end");
      const record = await (await fetch(`${second.url}/api/matches/${back.state.matchId}/record`)).json();
      expect(record.log).toHaveLength(2);
    }
  },
  900_000,
);
