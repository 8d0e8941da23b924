import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import {
  button,
  chooseMap,
  clickCell,
  expectText,
  figure,
  hostRoom,
  press,
  seriousFindings,
  startClassic,
  useBrowser,
} from "../support/browser.ts";
import { until, useServer } from "../support/server.ts";
import { must, roadside, runUntil } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();

/** A part of the board with no HUD over it. */
const boardPicture = (page: Page) => page.screenshot({ clip: { x: 250, y: 150, width: 400, height: 300 } });

test("no screen has a serious accessibility finding", async () => {
  await server.host({ listed: true });
  const page = await browser.open(server.url);
  const findings: string[] = [];
  const audit = async (screen: string) => findings.push(...(await seriousFindings(page, screen)));
  async function auditAfter(...names: (string | RegExp)[]) {
    for (const name of names) {
      await button(page, name).last().click();
      if (!/^(Close|Mute Cy|Start|Chat|Yes)$/.test(String(name))) await page.getByRole("dialog").waitFor();
      await audit(String(name));
    }
  }

  await page.getByText("First Light").waitFor();
  await audit("home");
  await auditAfter("Your matches", "Close", "Public rooms", "Close");
  await auditAfter("Codex", "Creeps", "Heroes", "Combinations", "Boons", "Damage", "Close", "Settings", "Controls");
  await page.reload();
  const room = await hostRoom(page);
  await (await server.watch(room)).request("chat", { text: "hello" });
  await auditAfter("Mute Cy", "See who", "Close", "Bots and rules", "Add expert bot", "Close");
  await auditAfter("Change game", "Close", "Menu", "High scores", "Close", "Start");
  const match = await until(() => server.matchOf(room));
  const cell = { x: 12, y: 11 };
  must(match, { type: "place", tower: "fire", ...cell });
  await expect
    .poll(async () => (await clickCell(page, cell), page.getByRole("region", { name: "Tower" }).count()), {
      timeout: 20_000,
    })
    .toBe(1);
  await audit("panel");
  await auditAfter("Chat", "Menu", "Players and invite", "Close", "End match", "Yes");
  await page.getByRole("region", { name: "Result" }).waitFor();
  await audit("result");
  for (const [path, ready] of [
    [`replay/${server.roomOf(room).state.matchId}`, "Leave"],
    ["r/AAAAAA", "Host a game"],
  ]) {
    await page.goto(`${server.url}/${path}`);
    await button(page, ready).waitFor();
    await audit(path);
  }
  expect(findings).toEqual([]);
});

test("waves, leaks and the result are announced, and hints go for good once dismissed", async () => {
  const page = await browser.open(server.url);
  const match = server.matchOf(await startClassic(page));
  await expectText(page.getByRole("note"), /Pick a tower/);
  await button(page, "Dismiss the hint").click();
  await page.reload();
  await expectText(page.getByRole("note"), /call the first wave/);

  await button(page, "Play on").click();
  await button(page, /^Call wave 1/).click();
  await page.getByRole("status").getByText("Wave 1").waitFor({ state: "attached" });
  runUntil(match, () => match.world.lives < 10);
  await page
    .getByRole("status")
    .getByText(/A creep got through\. \d lives left/)
    .waitFor({ state: "attached" });
  runUntil(match, () => match.world.phase === "lost");
  await page.getByRole("alert").getByText("Defeat.").waitFor({ state: "attached" });
});

test.each([
  ["Play", (page: Page) => press(page, "Play")],
  ["a lobby", (page: Page) => press(page, "Host a game", "Start")],
])("opening a match by %s takes at most 450 kB, cached by hash, and none of it is for later", async (way, enter) => {
  const received: { url: string; bytes: number; cache?: string }[] = [];
  const page = await browser.open(server.url, { reducedMotion: "no-preference" }, async (opened) =>
    opened.context().on("requestfinished", async (request) => {
      const { responseBodySize, responseHeadersSize } = await request.sizes();
      const cache = (await request.response())?.headers()["cache-control"];
      received.push({ url: request.url(), bytes: responseBodySize + responseHeadersSize, cache });
    }),
  );
  await page.locator(".demo canvas[data-grid]").waitFor({ timeout: 60_000 });
  await enter(page);
  await page.locator(".match canvas[data-grid]").waitFor();

  const bytes = received.reduce((sum, each) => sum + each.bytes, 0);
  console.log(`${bytes} bytes to open a match by ${way}`);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual(450_000);
  expect(received.filter(({ url }) => /assets\/(replay|result|story|codex|options|chooser)/.test(url))).toEqual([]);
  expect(received.filter(({ url, cache }) => url.includes("/assets/") && !cache?.includes("immutable"))).toEqual([]);
});

test("a script is the same whether a browser takes Brotli, gzip or neither", async () => {
  const [, script] = /src="\.\/(assets[^"]+)"/.exec(await (await fetch(server.url)).text())!;
  for (const encoding of ["br", "gzip", "identity"]) {
    const response = await fetch(`${server.url}/${script}`, { headers: { "accept-encoding": encoding } });
    expect(response.headers.get("content-encoding") ?? "identity").toBe(encoding);
    expect(response.headers.get("content-type")).toMatch(/^text\/javascript/);
    expect((await response.text()) === readFileSync(`dist/client/${script}`, "utf8")).toBe(true);
  }
  expect((await fetch(`${server.url}/assets/none.js`)).status).toBe(404);
});

test("a dialog that is opened while the server is away waits for it", async () => {
  const page = await browser.open(server.url);
  await page.getByText("Stage 1").waitFor();
  await page.context().setOffline(true);
  await press(page, "Codex");
  await page.getByText("This opens as soon as the server is back.").waitFor();
  await page.context().setOffline(false);
  await expectText(page.getByRole("dialog"), "Frontier codex");
});

test("a screen fades out over the next, which can be used at once", async () => {
  const page = await browser.open(server.url, { reducedMotion: "no-preference" });
  // Held still, so that it can be seen on a busy machine.
  await page.locator("body").evaluate((body) => {
    new MutationObserver(() => body.querySelector(".leaving")?.getAnimations()[0].pause()).observe(body, {
      childList: true,
    });
  });
  await hostRoom(page);
  await page.locator(".leaving .home").waitFor();
  await chooseMap(page, "Classic", "Wandering Road");
  await page.locator(".leaving").evaluateAll((all) => all.forEach((screen) => screen.getAnimations()[0].play()));
  await expect.poll(() => page.locator(".leaving").count()).toBe(0);
});

test("a link's preview names a picture that the server has", async () => {
  const html = await (await fetch(`${server.url}/r/ACD346`)).text();
  const [, picture] = /property="og:image" content="([^"]+)"/.exec(html)!;
  expect((await fetch(picture)).headers.get("content-type")).toBe("image/jpeg");
  expect((await fetch(`${server.url}/favicon.svg`)).status).toBe(200);
});

test("when the WebGL context is lost and restored, everything is drawn again", async () => {
  const page = await browser.open(server.url);
  const match = server.matchOf(await startClassic(page));
  must(match, { type: "place", tower: "gun", ...roadside(match.layout).find(({ x, y }) => x > 7 && y > 4 && y < 9)! });
  await expectText(figure(page, "gold"), /^50$/);
  let before = await boardPicture(page);
  const isStill = async () => before.equals((before = await boardPicture(page)));
  await expect.poll(isStill, { interval: 700, timeout: 20_000 }).toBe(true);

  const loss = await page
    .locator("canvas.board")
    .evaluateHandle((canvas: HTMLCanvasElement) => canvas.getContext("webgl2")!.getExtension("WEBGL_lose_context")!);
  await loss.evaluate((extension) => extension.loseContext());
  await expect.poll(async () => before.equals(await boardPicture(page)), { timeout: 20_000 }).toBe(false);
  await loss.evaluate((extension) => extension.restoreContext());
  await expect.poll(async () => before.equals(await boardPicture(page)), { timeout: 20_000 }).toBe(true);
});

test("a tab that drew nothing for five minutes of play shows the present at once, with no burst of old sounds", async () => {
  const page = await browser.open(server.url);
  const room = await startClassic(page);
  const { game } = server.roomOf(room);
  const match = game.match!;
  match.world.seats[0].gold = 1e7;
  for (const cell of roadside(match.layout).slice(0, 30)) must(match, { type: "place", tower: "gun", ...cell });
  await button(page, /^Call wave 1/).click();
  // A hidden tab gets its messages, and no frames.
  await page.evaluate(() => {
    const [request, start] = [requestAnimationFrame, AudioBufferSourceNode.prototype.start];
    const waiting: FrameRequestCallback[] = [];
    window.requestAnimationFrame = (callback) => waiting.push(callback);
    window["show"] = async () => {
      let sounds = 0;
      AudioBufferSourceNode.prototype.start = function (...args) {
        sounds++;
        start.apply(this, args);
      };
      window.requestAnimationFrame = request;
      for (const callback of waiting) callback(performance.now());
      return sounds;
    };
  });
  while (match.world.tick < 9000) {
    for (let i = 0; i < 150; i++) game.advance();
    const { tick } = match.world;
    await until(() => server.roomOf(room).state.tick > tick);
  }
  game.pause();
  await expectText(figure(page, "score"), new RegExp(`^${Math.floor(match.world.score / 100)}$`));
  expect(match.world.seats[0].kills).toBeGreaterThan(100);
  expect(await page.evaluate(() => window["show"]())).toBeLessThanOrEqual(3);
});

test("a browser with no WebGL gets a clear message", async () => {
  const host = await server.started();
  const page = await browser.open(`${server.url}/r/${host.roomId}/watch`, {}, (opened) =>
    opened.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
        return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
      } as never;
    }),
  );
  await expectText(page.getByRole("alert").first(), /needs WebGL/);
});

test("volumes, mute, the interface's size and the meters are remembered", async () => {
  const page = await browser.open(server.url);
  await button(page, "Settings").click();
  await page.getByLabel("Music").fill("0.15");
  for (const name of ["Mute", "Show frame rate and network"]) await page.getByLabel(name).check();
  await button(page, "115%").click();
  await page.reload();
  await button(page, "Settings").click();
  expect([await page.getByLabel("Music").inputValue(), await page.getByLabel("Mute").isChecked()]).toEqual([
    "0.15",
    true,
  ]);
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).fontSize)).toBe("18.4px");
  await button(page, "Close").click();
  await startClassic(page);
  // A board on which nothing moves draws no frames.
  await button(page, /^Call wave 1/).click();
  await expectText(page.locator(".meters"), /^[1-9]\d* fps · \d+ ms · 0\.(?!00)\d+ kB\/s$/);
});
