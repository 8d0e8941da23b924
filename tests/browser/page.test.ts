import { readFileSync } from "node:fs";
import type { Page, Request } from "playwright-core";
import { expect, test } from "vitest";
import { stillPicture } from "../support/board.ts";
import {
  addBot,
  boardOf,
  button,
  clickCell,
  expectText,
  expectToast,
  figure,
  hostRoom,
  press,
  resultOf,
  seriousFindings,
  startClassic,
  useBrowser,
} from "../support/browser.ts";
import { holdClock, usePlaying } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";
import { must, roadside, runUntil } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();
const play = usePlaying(server, browser);

/** A part of the board with no HUD over it. */
const MIDDLE = { clip: { x: 250, y: 150, width: 400, height: 300 } };

test("no screen has a serious accessibility finding", async () => {
  await server.host({ listed: true });
  const page = await browser.open(server.url);
  const findings: string[] = [];
  const audit = async (screen: string) => findings.push(...(await seriousFindings(page, screen)));
  async function auditAfter(...names: (string | RegExp)[]) {
    for (const name of names) {
      await button(page, name).last().click();
      // What a dialog closes on is audited before it opens.
      if (name === "Close") continue;
      if (!/^(Mute Cy|Chat)$/.test(String(name))) await page.getByRole("dialog").waitFor();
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
  await audit("lobby");
  await auditAfter("Change game", "Close", "Menu", "High scores", "Close");
  holdClock(server.roomOf(room).game);
  await press(page, "Start");
  await boardOf(page).waitFor();
  await audit("match");
  const match = server.matchOf(room);
  const cell = { x: 12, y: 11 };
  must(match, { type: "place", tower: "fire", ...cell });
  await button(page, /^Undo/).waitFor();
  await clickCell(page, cell);
  await page.getByRole("region", { name: "Tower" }).waitFor();
  await audit("panel");
  await auditAfter("Chat", "Menu", "Players and invite", "Close", "End match");
  await press(page, "Yes");
  await resultOf(page);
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
  const { page, match } = await play();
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
  const finished: Request[] = [];
  const page = await browser.open(server.url, { reducedMotion: "no-preference" }, async (opened) =>
    opened.context().on("requestfinished", (request) => finished.push(request)),
  );
  await page.locator(".demo canvas[data-grid]").waitFor();
  await enter(page);
  await boardOf(page).waitFor();
  const received = await Promise.all(
    finished.map(async (request) => {
      const { responseBodySize, responseHeadersSize } = await request.sizes();
      const cache = (await request.response())?.headers()["cache-control"];
      return { url: request.url(), bytes: responseBodySize + responseHeadersSize, cache };
    }),
  );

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
  await expectToast(page, "This opens as soon as the server is back.");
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
  await addBot(page, "novice");
  await expectText(page.getByRole("list", { name: "Players" }), "Novice bot");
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
  const { page, match } = await play();
  must(match, { type: "place", tower: "gun", ...roadside(match.layout).find(({ x, y }) => x > 7 && y > 4 && y < 9)! });
  await expectText(figure(page, "gold"), /^50$/);
  const before = await stillPicture(page, MIDDLE);

  const loss = await page
    .locator("canvas.board")
    .evaluateHandle((canvas: HTMLCanvasElement) => canvas.getContext("webgl2")!.getExtension("WEBGL_lose_context")!);
  await loss.evaluate((extension) => extension.loseContext());
  await expect.poll(async () => before.equals(await page.screenshot(MIDDLE))).toBe(false);
  await loss.evaluate((extension) => extension.restoreContext());
  await expect.poll(async () => before.equals(await page.screenshot(MIDDLE))).toBe(true);
});

test("a tab that drew nothing for five minutes of play shows the present at once, with no burst of old sounds", async () => {
  const { page, room, game, match, playUntil } = await play();
  match.world.seats[0].gold = 1e7;
  for (const cell of roadside(match.layout).slice(0, 30)) must(match, { type: "place", tower: "gun", ...cell });
  await button(page, /^Call wave 1/).click();
  await expectText(figure(page, "wave"), /^1$/);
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
    const tick = match.world.tick + 150;
    playUntil(() => match.world.tick === tick);
    await until(() => server.roomOf(room).state.tick === tick);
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
