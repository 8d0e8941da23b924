import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { layoutOf } from "#shared/content/map/layout.ts";
import { hashOf } from "#shared/math/hash.ts";
import { createMatch } from "#shared/sim/create.ts";
import { playLog } from "#shared/sim/playback.ts";
import {
  addBot,
  button,
  chooseMap,
  clickCell,
  expectText,
  figure,
  hostRoom,
  press,
  resultOf,
  useBrowser,
} from "../support/browser.ts";
import { scratch, serve } from "../support/cli.ts";
import { holdClock } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";
import { PACKS, roadside } from "../support/sim.ts";

const cookie = PACKS.get("cookie")!;
const feeble = { ...cookie, modes: { normal: { ...cookie.modes.normal, hp: 0.01 } } };
const packs = new Map([...PACKS, ["cookie", feeble]]);
const server = useServer({ packs });
const browser = useBrowser();

/** A classic match with one gun, played on until `done`. */
async function played(done: (world) => boolean) {
  const host = await server.started({ mode: "survival" });
  const { game } = server.roomOf(host);
  await host.request("place", { tower: "gun", ...roadside(game.match!.layout)[0] });
  await host.request("next-wave", { wave: 1 });
  while (!done(game.match!.world)) game.advance();
  return { host, match: game.match! };
}

const standing = (page, tick: number) =>
  page.locator(`.transport[data-tick="${tick}"]:not([data-hash=""])`).getAttribute("data-hash");

test("an open page finds its way back after a crash and after a restart, and home offers to continue", async () => {
  const data = ["--data", scratch()];
  let running = await serve(data);
  const page = await browser.open(running.url);
  await hostRoom(page);
  await button(page, "Start").click();
  const { modes, towers, maps } = PACKS.get("frontier")!;
  await button(page, /^Brazier,/).click();
  await clickCell(page, roadside(layoutOf(maps.meadow, 0))[3]);
  const gold = new RegExp(`^${modes.normal.gold - towers.fire.levels[0].cost}$`);
  await expectText(figure(page, "gold"), gold);
  // The state shows a build before it is durable, and a recording is read from the store.
  const token = await page.evaluate(() => JSON.parse(localStorage["holdline.token"]));
  await expect
    .poll(async () => {
      const [{ matchId }] = await (
        await page.request.post(`${running.url}/api/matches/mine`, { data: { token } })
      ).json();
      return (await (await fetch(`${running.url}/api/matches/${matchId}/recording`)).json()).log;
    })
    .toHaveLength(1);
  await button(page, "Speed 1×").click();
  await button(page, "Speed 2×").waitFor();

  for (const [signal, banner] of [
    ["SIGKILL", "Reconnecting"],
    ["SIGTERM", "The server is restarting"],
  ] as const) {
    running.child.kill(signal);
    await page.getByText(banner).waitFor();
    await running.exited;
    running = await serve([...data, "--port", running.port]);
    await page.getByText(banner).waitFor({ state: "hidden" });
    await button(page, "Play on").click();
    await expectText(figure(page, "gold"), gold);
  }

  await button(page, "Menu").click();
  await button(page, "Save and leave").click();
  await button(page, "Continue").click();
  await expectText(figure(page, "gold"), gold);
});

test("seeking in a replay, either way, reaches the same state as playing straight through", async () => {
  const { host, match } = await played((world) => world.phase === "lost");
  await until(() => host.state.phase === "lost");
  const end = match.world.tick;
  const page = await browser.open(`${server.url}/replay/${host.state.matchId}`);
  const timeline = page.getByLabel("Timeline");
  await button(page, "Pause").click();
  await expect.poll(() => page.locator(".marks .wave").count()).toBe(match.world.wave);
  await expect.poll(() => page.locator(".marks .leak").count()).toBe(1);

  for (const tick of [end - 700, 333, 1800, 0]) {
    await timeline.fill(String(tick));
    const straight = createMatch(match.pack, match.settings);
    playLog(straight, match.log, tick);
    expect(await standing(page, tick)).toBe(hashOf(straight.world));
    await expectText(figure(page, "score"), new RegExp(`^${Math.floor(straight.world.score / 100)}$`));
  }
  await timeline.fill(String(end - 900));
  for (const speed of [1, 2, 4]) await button(page, `Speed ${speed}×`).click();
  await button(page, "Play").click();
  expect(await standing(page, end)).toBe(hashOf(match.world));
});

test("a record that is downloaded opens when it is dropped on the page, and a cut one says so", async () => {
  const { host, match } = await played((world) => world.tick > 400);
  await host.request("end");
  const page = await browser.open(`${server.url}/replay/${host.state.matchId}`);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download the record" }).click(),
  ]);
  const record = readFileSync(await download.path(), "utf8");
  const drop = (text: string) =>
    page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], "match.json"));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }, text);

  await button(page, "Leave").click();
  await drop(record.slice(0, 2000));
  await page.getByText("The record is cut short.").waitFor();
  await drop(record);
  await page.getByLabel("Timeline").fill(String(match.world.tick));
  expect(await standing(page, match.world.tick)).toBe(hashOf(match.world));
});

test("a spectator rewinds a live match and returns to the present", async () => {
  const { host } = await played((world) => world.wave === 3);
  await host.request("pause", { paused: true });
  const page = await browser.open(`${server.url}/r/${host.roomId}/watch`);
  await button(page, "Rewind").click();
  await page.getByLabel("Timeline").fill("10");
  await expectText(figure(page, "wave"), /^1$/);
  await button(page, "Back to live").click();
  await expectText(figure(page, "wave"), /^3$/);
  expect(host.state.spectators).toBe(1);
});

test("a win earns stars in the map picker, a place among the high scores, and a replay", async () => {
  const page = await browser.open(server.url);
  const room = await hostRoom(page);
  await chooseMap(page, "Cookie", "Picnic");
  await addBot(page, "expert");
  const { game } = server.roomOf(room);
  const playUntil = holdClock(game);
  await button(page, "Start").click();
  await button(page, /^Call wave 1/).waitFor();
  playUntil(() => game.match!.world.tick === 300);
  await button(page, /^Call wave 1/).click();
  await until(() => game.match!.world.wave === 1);
  playUntil();

  await (await resultOf(page)).getByRole("heading", { name: "Victory!" }).waitFor();
  expect(await page.getByRole("link", { name: "Watch replay" }).getAttribute("href")).toBe(
    `${server.url}/replay/${game.choice.matchId}`,
  );
  await button(page, "Rematch").click();
  await button(page, "Change game").click();
  await button(page, /^Picnic [1-3] of 3 stars/).waitFor();
  await press(page, "Close", "Menu", "High scores");
  await expectText(page.getByRole("dialog"), /1\.\s+Ada, Expert bot/);
});

test("after a change that affects play, high scores start again and offer the older table", async () => {
  const { host } = await played((world) => world.phase === "lost");
  await until(() => host.state.phase === "lost");
  async function openScores() {
    const lobby = await server.host({ mode: "survival" });
    const page = await browser.open(`${server.url}/r/${lobby.roomId}/watch`);
    await Promise.all([page.waitForResponse(/scores\/tables/), press(page, "Menu", "High scores")]);
    return page.getByRole("dialog");
  }
  const before = await openScores();
  await expectText(before, /1\.\s+Ada/);
  expect(await before.getByLabel("Version of the game").count()).toBe(0);

  const classic = PACKS.get("classic")!;
  packs.set("classic", { ...classic, modes: { survival: { ...classic.modes.survival, gold: 500 } } });
  onTestFinished(() => void packs.set("classic", classic));
  const after = await openScores();
  await expectText(after, "No one has set a score here yet.");
  await after.getByLabel("Version of the game").selectOption({ index: 1 });
  await expectText(after, /kept apart[^]*1\.\s+Ada/);
});
