import type { BrowserContextOptions, Page } from "playwright-core";
import { dragThrough } from "./chromium.ts";
import { openStudio } from "./studio.ts";

/** Takes the pictures of docs/editor.md, by making two maps in the real editor. */

const DESKTOP = { viewport: { width: 1200, height: 680 } };
const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };
/** Milliseconds in which the terrain's art catches up with the last stroke. */
const SETTLE = 800;

const studio = await openStudio();

function open(options: BrowserContextOptions): Promise<Page> {
  // The same scenery and waves each time.
  return studio.open("/edit", { ...options, reducedMotion: "reduce" }, () => (Math.random = () => 0.25));
}

async function press(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) await page.getByRole("button", { name, exact: true }).last().click();
}

/** `cells` is as "0,7 13,7". */
function draw(page: Page, cells: string): Promise<void> {
  const pairs = cells.split(" ").map((cell) => cell.split(",").map(Number) as [number, number]);
  return dragThrough(page, "mouse", ...pairs);
}

async function shoot(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE);
  await page.screenshot({ path: `docs/images/editor-${name}.jpg`, quality: 60 });
}

const page = await open(DESKTOP);
await press(page, "Empty map");
await draw(page, "0,7 12,7 12,2 6,2 6,11 18,11 18,4 21,4");
await draw(page, "2,0 2,7");
await press(page, "Water");
await draw(page, "15,0 15,13");
await draw(page, "16,0 16,7");
await press(page, "Hill", "Box");
await draw(page, "8,4 10,5");
await press(page, "Map", "Scatter some scenery");
await page.getByLabel("Name", { exact: true }).fill("Miller's Loop");
await press(page, "Routes");
await page.getByLabel("Who meets route 2").selectOption("3");
await press(page, "Routes");
await shoot(page, "routes");
await press(page, "Waves");
await shoot(page, "waves");
await press(page, "Test", "Test");
await page.locator(".test-verdict").waitFor();
await shoot(page, "test");

const phone = await open(PHONE);
await press(phone, "Pads", "Empty map");
await draw(phone, "0,2 5,2 5,11 10,11 10,3 14,3 14,8 17,8");
await press(phone, "Add pads", "Map", "Autumn", "Scatter some scenery", "Draw");
await draw(phone, "7,11 7,8");
await shoot(phone, "phone");

await studio.close();
