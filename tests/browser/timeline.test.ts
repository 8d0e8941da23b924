import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { button, expectText, press, seriousFindings, useBrowser } from "../support/browser.ts";
import { downloaded, dropFile, touch } from "../support/editor.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
const browser = useBrowser();

const MAP = `
name: Strip
rows: ["........", "########", "........"]
routes: [[[0, 1], [7, 1]]]
notes: [{ wave: 1, message: First }]
waves:
  - [{ creep: kobold, count: 11 }]
  - [{ creep: fox, count: 5 }]
  - [{ creep: rat, count: 5 }, { creep: orc, route: 2 }]
`;

async function middleOf(part: Locator) {
  await part.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await part.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

test("waves are dragged, stretched and moved by finger, mouse and keys, and Balance is one edit", async () => {
  const page = await browser.open(`${server.url}/edit`, { viewport: { width: 390, height: 664 }, hasTouch: true });
  await button(page, "Empty map").waitFor();
  await dropFile(page, "strip.yaml", MAP);
  await press(page, "Close", "Waves");

  // The timeline is 20 s across.
  const second = (await page.locator(".waves-track .waves-time").boundingBox())!.width / 20;
  const bar = await middleOf(page.getByRole("slider", { name: "Start of 11 × Kobold" }));
  await touch(page, ...[0, 2, 4].map((seconds) => [{ x: bar.x + seconds * second, y: bar.y }]));
  await page.getByRole("slider", { name: "Length of 11 × Kobold" }).press("Shift+ArrowRight");
  await page.getByLabel("Strength of 11 × Kobold").fill("0,5");
  await button(page, /^Wave 2:/).tap();
  await page
    .locator(".waves-number")
    .first()
    .dragTo(button(page, /^Wave 2:/));

  await press(page, /^Checks/, /there is no route 2/);
  await expectText(page.getByRole("group", { name: "Group 2" }), "there is no route 2");
  expect(await seriousFindings(page, "timeline")).toEqual([]);
  await page.getByLabel("Route of 1 × Orc").selectOption("Each");
  const edited = await downloaded(page);
  expect([edited.waves[1], edited.notes]).toEqual([
    [{ creep: "kobold", count: 11, delay: 4, interval: 1.5, hp: 0.5 }],
    [{ wave: 2, message: "First" }],
  ]);

  await press(page, "Test", "Balance");
  await page.locator(".test-verdict").waitFor({ timeout: 240_000 });
  await expectText(page.locator(".test-verdict"), "Balance gave creeps");
  await press(page, "Undo");
  await page.locator(".test-verdict").waitFor({ state: "detached" });
  expect(await downloaded(page)).toEqual(edited);
});
