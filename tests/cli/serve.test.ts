import { expect, test } from "vitest";
import { banner } from "../../server/cli/banner.ts";
import { holdline, serve } from "../support/cli.ts";

test("a port in use gets a plain message", async () => {
  const { port, url } = await serve();
  expect((await fetch(`${url}/healthz`)).status).toBe(200);
  const second = await holdline(["serve", "--host", "127.0.0.1"], { HOLDLINE_PORT: port });
  expect(second.code).toBe(1);
  expect(second.stderr).toMatch(new RegExp(`^Port ${port} is in use\\.[^\\n]*\\n$`));
});

test("a wrong call exits with 2 and names the setting", async () => {
  const { code, stderr } = await holdline(["serve", "--port", "lots"]);
  expect(code).toBe(2);
  expect(stderr).toMatch(/--port.*whole number/);
});

test("the banner has the link and a QR code", () => {
  expect(banner("0.0.0.0", 2567)).toMatch(/http:\/\/localhost:2567\/[^]*[█▀▄]{7}/);
});
