import { launch } from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { findProgram } from "../../scripts/chromium.ts";
import { virtualDisplay } from "../support/display.ts";
import { frames, keepCalm } from "../support/in-page.ts";
import { until, useServer } from "../support/server.ts";
import { roadside } from "../support/sim.ts";

const server = useServer();

/** On Linux, Firefox has WebGL only with a display, so it is given a virtual one. */
async function display() {
  return process.platform === "linux" ? { headless: false, env: await virtualDisplay() } : {};
}

// Playwright drives only its own build of Firefox. Puppeteer drives the one that people have.
test("in Firefox, a friend joins by link, sees the board and builds", async () => {
  const executablePath = findProgram(["firefox-esr", "firefox"], "FIREFOX");
  const firefox = await launch({
    ...(await display()),
    browser: "firefox",
    executablePath,
    timeout: 120_000,
    extraPrefsFirefox: { "webgl.force-enabled": true },
  });
  onTestFinished(() => firefox.close());
  const host = await server.started();
  const page = await firefox.newPage();
  page.setDefaultTimeout(90_000);
  await page.evaluateOnNewDocument(keepCalm);
  const errors: unknown[] = [];
  page.on("pageerror", (error) => errors.push(error));

  await page.goto(`${server.url}/r/${host.roomId}`);
  await page.locator("input[name=name]").fill("Fox");
  await page.keyboard.press("Enter");
  const canvas = await page.waitForSelector(".match canvas[data-grid]");
  const cell = roadside(server.matchOf(host).layout).find(({ x, y }) => x > 4 && y > 3)!;
  await page.click('[aria-label="Gun, 50"]');
  await page.evaluate(frames, 0);
  const grid = JSON.parse(await canvas!.evaluate((element) => element.dataset.grid!));
  await page.mouse.click(grid.x + (cell.x + 0.5) * grid.cell, grid.y + (cell.y + 0.5) * grid.cell);

  await until(() => host.state.towers.size === 1);
  expect(host.state.towers.get("1")).toMatchObject(cell);
  expect(errors).toEqual([]);
});
