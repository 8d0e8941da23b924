import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { button, expectText, useBrowser } from "../support/browser.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
const browser = useBrowser();

test("all that a browser stored under format 1 still holds", async () => {
  const stored = JSON.parse(readFileSync("tests/fixtures/browser-1/storage.json", "utf8")).localStorage;
  const localStorage = Object.entries<string>(stored).map(([name, value]) => ({ name, value }));
  const token = JSON.parse(stored["holdline.token"]);
  const earlier = await server.host({ name: "Ada 塔", token, pack: "frontier" });
  const page = await browser.open(server.url, {
    storageState: { cookies: [], origins: [{ origin: server.url, localStorage }] },
  });
  expect(await page.getByLabel("Your name").inputValue()).toBe("Ada 塔");
  await expect.poll(() => page.evaluate(() => document.documentElement.style.fontSize)).toBe("115%");

  await button(page, "Settings").click();
  const volumes = ["Effects", "Music"].map((name) => page.getByRole("slider", { name }).inputValue());
  expect(await Promise.all(volumes)).toEqual(["0.8", "0.5"]);
  const switches = ["Mute", "Reduce motion", "Show frame rate and network"];
  expect(await Promise.all(switches.map((label) => page.getByLabel(label).isChecked()))).toEqual([true, false, true]);

  // The token takes its seat back from the older connection.
  await page.goto(`${server.url}/r/${earlier.roomId}`);
  expect(await earlier.closed).toBe(4100);
  await button(page, "Change game").click();
  const meadow = button(page, /Meadow/);
  await meadow.getByRole("img", { name: "3 of 3 stars" }).waitFor();
  await expectText(meadow, "1234");

  await meadow.click();
  await button(page, "Start").click();
  await expectText(page.getByRole("note"), "Pick a tower");
  await button(page, "Dismiss the hint").click();
  await page.getByText("Pick a tower").waitFor({ state: "detached" });
  // The next would be about calling a wave, which this player has seen.
  expect(await page.getByRole("note").count()).toBe(0);
  await page.locator(".match canvas[data-grid]").waitFor();
  await page.keyboard.press("k");
  await page.getByText("Paused by").waitFor();
});

test("a key that a player bound before it had a default meaning stays theirs, and the new action gets the freed one", async () => {
  const localStorage = [{ name: "holdline.keys", value: JSON.stringify({ sell: "KeyS" }) }];
  const page = await browser.open(server.url, {
    storageState: { cookies: [], origins: [{ origin: server.url, localStorage }] },
  });
  for (const name of ["Settings", "Controls"]) await button(page, name).click();
  for (const name of [/^Sell.*: S$/, "Power 1: X", "Tower 14: R"]) await button(page, name).waitFor();
  const keys = await page.locator(".keys button").allInnerTexts();
  expect(new Set(keys).size).toBe(keys.length);
});
