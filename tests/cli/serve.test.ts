import { readFileSync } from "node:fs";
import { Client } from "@colyseus/sdk";
import { expect, test } from "vitest";
import { banner } from "../../server/cli/banner.ts";
import { holdline, serve } from "../support/cli.ts";
import { ready } from "../support/server.ts";
import { freePort } from "../support/services.ts";

/** A loopback address at which nothing listens. */
const unheard = `127.0.0.1:${await freePort()}`;

test("a port in use gets a plain message", async () => {
  const { port, url } = await serve();
  expect((await fetch(`${url}/healthz`)).status).toBe(200);
  const second = await holdline(["serve", "--host", "127.0.0.1"], { HOLDLINE_PORT: port });
  expect(second.code).toBe(1);
  expect(second.stderr).toMatch(new RegExp(`^Port ${port} is in use\\.[^\\n]*\\n$`));
});

test("a server that is stopping reopens no room for the pages that come straight back", async () => {
  const { url, child, output, exited } = await serve();
  const options = { name: "Ada", token: "ada-ada-ada-ada-ada" };
  const room = await ready(new Client(url).create("match", options));
  await room.request("start");
  const post = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(options) };
  const knock = (): Promise<unknown> => fetch(`${url}/matchmake/joinById/${room.roomId}`, post).then(knock, () => {});
  room.onLeave(knock);
  child.kill("SIGINT");
  expect(await exited).toBe(0);
  expect(output.stdout).toContain("room closed");
  expect(output.stdout).not.toMatch(/room resumed|could not be reopened|already been destroyed/);
});

test.each([
  [["--port", "lots"], {}, 2, /--port.*whole number/],
  [[], { HOLDLINE_TRUST_PROXY: "perhaps" }, 2, /HOLDLINE_TRUST_PROXY.*true or false/],
  [["--sharing", "all"], {}, 2, /--sharing.*off, links, gallery/],
  [["--database", "mysql://ada:secret@localhost"], {}, 2, /^--database: .*postgres:\/\//],
  [["--public-url", "example.org"], {}, 2, /^--public-url: .*https:\/\//],
  [["--redis", `redis://${unheard}`], {}, 2, /^--redis needs --public-url/],
  [["--redis", `redis://:secret@${unheard}`, "--public-url", "http://127.0.0.1"], {}, 1, /^--redis: cannot connect/],
  [["--database", `postgres://ada:secret@${unheard}/db`], {}, 1, /^--database: cannot open.*ECONNREFUSED/],
])(
  "a bad setting (%j %j) stops the start with its name and the cause, and no secret",
  async (args, env, exit, cause) => {
    const { code, stderr } = await holdline(["serve", "--host", "127.0.0.1", ...args], env);
    expect([code, stderr]).toEqual([exit, expect.stringMatching(cause)]);
    expect(stderr).not.toMatch(/secret|\n +at /);
  },
);

test("where libsql has no binary, the start names the platform and --database", async () => {
  const asWindowsOnArm = `
    import { isMainThread } from "node:worker_threads";
    if (!isMainThread) Object.defineProperties(process, { platform: { value: "win32" }, arch: { value: "arm64" } });`;
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(asWindowsOnArm)}`;
  const { code, stderr } = await holdline(["serve", "--host", "127.0.0.1", "--port", "0"], { NODE_OPTIONS });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^SQLite cannot .*win32 on arm64.*--database[^\n]*\n$/)]);
});

test("an install gets exactly the versions that were tested", () => {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const locked = Object.keys(dependencies).map((name) => [name, packages[`node_modules/${name}`].version]);
  expect(dependencies).toEqual(Object.fromEntries(locked));
});

test("--help has examples", async () => {
  expect(await holdline(["--help"])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Examples:\n +holdline /),
  });
});

test("the banner has the link and a QR code", () => {
  expect(banner("0.0.0.0", 2567)).toMatch(/http:\/\/localhost:2567\/[^]*[█▀▄]{7}/);
});
