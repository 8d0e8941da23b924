import { expect, test } from "vitest";
import { banner } from "../../server/cli/banner.ts";
import { holdline, serve } from "../support/cli.ts";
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

test.each([
  [["--port", "lots"], {}, 2, /--port.*whole number/],
  [[], { HOLDLINE_TRUST_PROXY: "perhaps" }, 2, /HOLDLINE_TRUST_PROXY.*true or false/],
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

test("--help has examples", async () => {
  expect(await holdline(["--help"])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Examples:\n +holdline /),
  });
});

test("the banner has the link and a QR code", () => {
  expect(banner("0.0.0.0", 2567)).toMatch(/http:\/\/localhost:2567\/[^]*[█▀▄]{7}/);
});
