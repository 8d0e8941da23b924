import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { button, clickCell, pixelOf, press, useBrowser } from "../support/browser.ts";
import { boardOf, openGround } from "../support/heroes.ts";
import { until, useServer } from "../support/server.ts";
import { must, roadside } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();

/**
 * Counts draw calls, and gives the page a clock of the test's own for its frames, on which each takes `frameTime`.
 * A board at rest has set a timer for its next glance. That is held back, so only a wake-up can show a change.
 */
function spy() {
  const [request, cancel, wait] = [requestAnimationFrame, cancelAnimationFrame, setTimeout];
  const frames = new Set<number>();
  const seen = (window["seen"] = { draws: 0, frameTime: 250, time: 0, frames, glance: () => {} });
  const { drawElements } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawElements = function (...args) {
    seen.draws++;
    drawElements.apply(this, args);
  };
  let last = 0;
  window.requestAnimationFrame = (callback) => {
    const id = request((now) => {
      if (now !== last) [last, seen.time] = [now, seen.time + seen.frameTime];
      frames.delete(id);
      callback(seen.time);
    });
    frames.add(id);
    return id;
  };
  window.cancelAnimationFrame = (id) => void (frames.delete(id), cancel(id));
  window.setTimeout = ((run, delay, ...rest) =>
    delay === 1000 ? ((seen.glance = run), 0) : wait(run, delay, ...rest)) as never;
}

const draws = (page: Page) => page.evaluate(() => window["seen"].draws);

/** Waits until the page asks for no frames, and returns its draw calls so far. */
async function rest(page: Page) {
  await expect.poll(() => page.evaluate(() => window["seen"].frames.size)).toBe(0);
  return draws(page);
}

test("a pause and a hidden tab draw nothing and ask for no frames, and whatever changes the picture is drawn", async () => {
  const host = await server.started({ pack: "frontier" });
  const match = server.matchOf(host);
  const { game } = server.roomOf(host);
  match.world.seats[0].gold = 1e6;
  const [kind] = match.tables.towers.keys();
  const [first, second] = roadside(match.layout).filter(({ x, y }) => x > 4 && y > 4);
  must(match, { type: "place", tower: kind, ...first });
  const page = await browser.open(
    `${server.url}/r/${host.roomId}`,
    { reducedMotion: "no-preference", deviceScaleFactor: 0.25 },
    async (opened) => {
      await opened.addInitScript(spy);
      await opened.addInitScript(() => {
        localStorage["holdline.name"] = '"Bo"';
        localStorage["holdline.seenHints"] = '["build","wave","upgrade","counters","hero","power","boon"]';
      });
    },
  );
  await boardOf(page).waitFor();

  const hide = (hidden: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, hidden);
  await hide(true);
  const whileHidden = await rest(page);
  const { tick } = match.world;
  await until(() => match.world.tick > tick + 10);
  expect(await rest(page)).toBe(whileHidden);
  await hide(false);
  await expect.poll(() => draws(page)).toBeGreaterThan(whileHidden);

  // Arrows march, a hero's pointer bobs and a selection throbs, for as long as the match runs.
  await clickCell(page, first);
  game.pause();
  await page.getByText("Paused").first().waitFor();
  const { middle, cells } = openGround(match);
  const changes = {
    "a cancelled selection": () => page.keyboard.press("Escape"),
    "a tower in hand": async () => {
      const { x, y } = await pixelOf(page, cells[0]);
      await page.mouse.move(x, y);
      await page.keyboard.press("1");
    },
    "the camera": () => page.mouse.wheel(0, -200),
    "a friend's cursor": () => host.request("point", middle),
    "a friend's build": () => host.request("place", { tower: kind, ...second }),
    "a new size": () => page.setViewportSize({ width: 900, height: 600 }),
    "a setting": () =>
      page.evaluate(() =>
        dispatchEvent(new StorageEvent("storage", { key: "holdline.reducedMotion", newValue: "true" })),
      ),
    "a friend's ping": () => host.request("ping", middle),
    "a lost context": () =>
      boardOf(page).evaluate(async (canvas: HTMLCanvasElement) => {
        const context = canvas.getContext("webgl2")!.getExtension("WEBGL_lose_context")!;
        canvas.addEventListener("webglcontextlost", () => setTimeout(() => context.restoreContext()));
        context.loseContext();
      }),
  };
  for (const [name, change] of Object.entries(changes)) {
    const before = await rest(page);
    await change();
    await expect.poll(() => draws(page), { message: name }).toBeGreaterThan(before);
  }
  // What waits for the wall clock, as a ping does before it fades, is found by a glance.
  async function drawsInAGlance() {
    const before = await rest(page);
    await page.evaluate(() => window["seen"].glance());
    return (await rest(page)) - before;
  }
  await expect.poll(drawsInAGlance).toBe(0);
});

test("a device that is slow lowers the board's resolution by itself, unless the player has fixed the graphics", async () => {
  const host = await server.started({ pack: "frontier" });
  const small = {
    viewport: { width: 400, height: 400 },
    deviceScaleFactor: 1,
    reducedMotion: "no-preference",
  } as const;
  let refused = 0;
  const page = await browser.open(`${server.url}/r/${host.roomId}/watch`, small, async (opened) => {
    await opened.addInitScript(spy);
    await opened.addInitScript(() => (localStorage["holdline.graphics"] = '"auto"'));
    // Nor has it a worker for the terrain, without which there is still a board.
    await opened.route("**/ground-worker*", (route) => (refused++, route.abort()));
  });
  const width = () => boardOf(page).evaluate((canvas: HTMLCanvasElement) => canvas.width);
  await expect.poll(width, { timeout: 60_000 }).toBe(320);
  expect(refused).toBe(1);
  await press(page, "Menu", "Settings");
  await page.getByText("Graphics (now low)").waitFor();
  await button(page, "High").click();
  await expect.poll(width).toBe(400);
});
