import { expect, test } from "vitest";
import { terrainAt } from "#shared/content/map/layout.ts";
import { heroOf } from "#shared/sim/heroes/heroes.ts";
import type { Match } from "#shared/sim/match.ts";
import { stillPicture } from "../support/board.ts";
import {
  button,
  clickCell,
  expectText,
  expectToast,
  PHONE,
  pixelOf,
  plugInGamepad,
  seriousFindings,
  tapCell,
  useBrowser,
} from "../support/browser.ts";
import { boardOf, cellUnder, openGround, postOf, skipToBoons } from "../support/heroes.ts";
import { holdRequests } from "../support/in-page.ts";
import { usePlaying } from "../support/playing.ts";
import { badNetwork } from "../support/proxy.ts";
import { until, useServer } from "../support/server.ts";
import { allCells, must, run } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();
const play = usePlaying(server, browser);

const casts = (match: Match) => match.log.map(({ order }) => order).filter((order) => "power" in order);
const boons = (match: Match) => match.world.seats[0].hero!.boons;

/** With gold for it, on the cell beside the middle of the map. Returns its cell, and one that it can rally to. */
function buildBarracks(match: Match) {
  const [cell, rally] = openGround(match).cells;
  match.world.seats[0].gold += 50_000;
  must(match, { type: "place", tower: "barracks", ...cell });
  return { cell, rally };
}

test("by touch, a move, a cast, a rally point and a boon each wait for a second tap, so a slip can be corrected", async () => {
  const { page, match } = await play({ pack: "frontier" }, PHONE);
  const tap = (cell) => tapCell(page, cell);
  const [meant, slip] = openGround(match).cells.slice(4);

  for (const name of [/^Move Brenna/, "Earthshaker, ready"]) {
    await button(page, name).tap();
    const orders = match.log.length;
    for (const cell of [slip, meant]) await tap(cell);
    await button(page, /^(Go there|Cast)$/).waitFor();
    expect(match.log).toHaveLength(orders);
    await tap(meant);
    await until(() => match.log.length > orders);
  }
  expect([postOf(match), casts(match)]).toMatchObject([meant, [{ power: "earthshaker", ...meant }]]);

  const { cell, rally } = buildBarracks(match);
  await button(page, /^Undo/).waitFor();
  await tap(cell);
  await button(page, "Rally").tap();
  for (const each of [rally, rally]) await tap(each);
  await expect.poll(() => match.world.towers[0].rally).toEqual(rally);

  const offer = skipToBoons(match);
  await button(page, "Pick a boon").tap();
  const cards = page.locator(".offer button");
  for (const i of [0, 2]) await cards.nth(i).tap();
  expect([boons(match), await seriousFindings(page, "boons")]).toEqual([[], []]);
  await cards.nth(2).tap();
  await expect.poll(() => boons(match)).toEqual([offer[2]]);
  await button(page, "Boons: 1").tap();
  await expectText(page.getByRole("dialog"), match.pack.boons[offer[2]].name);
});

test("by keyboard: a key sends the hero, two cast a power, two take a boon, and the last tower has a key", async () => {
  const { page, match } = await play({ pack: "frontier" });
  const { middle } = openGround(match);
  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  }

  await press("ArrowUp", "KeyA", "KeyS", "ArrowRight", "KeyS");
  await expect.poll(() => casts(match)).toMatchObject([{ power: "challenge", x: middle.x + 1, y: middle.y }]);
  expect(postOf(match)).toEqual(middle);
  await press("KeyS", "Enter");
  await expectToast(page, `Challenge is ready in ${match.tables.powers.get("challenge")!.cooldown} s`);

  const offer = skipToBoons(match);
  await button(page, "Pick a boon").waitFor();
  await press("KeyB");
  await page.getByRole("dialog").waitFor();
  await press("Digit2");
  await expect.poll(() => boons(match)).toEqual([offer[1]]);
  expect(await page.locator(".build-bar [aria-pressed=true]").count()).toBe(0);
  await press("Semicolon");
  await expect.poll(() => page.locator(".build-bar button").last().getAttribute("aria-pressed")).toBe("true");
});

test("by gamepad: the hero, a power, a boon and a phrase", async () => {
  const { page, match } = await play({ pack: "frontier" });
  const { middle } = openGround(match);
  const press = await plugInGamepad(page);

  await press("Up", "X", "R→", "Down", "A");
  await expect.poll(() => casts(match)).toMatchObject([{ power: "earthshaker", x: middle.x, y: middle.y + 1 }]);
  expect(postOf(match)).toEqual(middle);

  const offer = skipToBoons(match);
  await button(page, "Pick a boon").waitFor();
  await press("RT", "Right", "A");
  await expect.poll(() => boons(match)).toEqual([offer[1]]);
  await press("R3", "Right", "A");
  await expectText(page.getByRole("log", { name: "Chat" }), "Ada On my way!");
});

test("behind 200 ms of latency, a move and a cast show before the server has heard of them", async () => {
  const network = await badNetwork(server.port, { delay: 100 });
  const { page, match } = await play({ pack: "frontier" }, { url: network.url });
  const start = postOf(match);
  const hoverOver = async (cell) => {
    const { x, y } = await pixelOf(page, cell);
    await page.mouse.move(x, y, { steps: 2 });
    return page.locator(".hover-label").allInnerTexts();
  };

  await button(page, /^Move Brenna/).click();
  await clickCell(
    page,
    allCells(match.layout).findLast(
      (cell) => cell.y > 2 && cell.y < 10 && ["water", "tree", "rock"].includes(terrainAt(match.layout, cell)!),
    )!,
  );
  await expectToast(page, "Your hero cannot get there.");

  const goal = { x: start.x - 1, y: start.y };
  await page.evaluate(holdRequests);
  // The page forgets a move that has no answer in three seconds, so its clock and the match go a tick at a time.
  await page.evaluate(() => {
    window["time"] = performance.now();
    performance.now = () => window["time"];
  });
  async function hoverATickLater() {
    run(match, 1);
    await page.evaluate(() => (window["time"] += 1000 / 30));
    return hoverOver(goal);
  }
  await clickCell(page, goal);
  await page.keyboard.press("KeyS");
  await page.keyboard.press("KeyS");
  await button(page, /^Challenge, ready in \d+ s/).waitFor();
  await expect.poll(hoverATickLater).toEqual([expect.stringContaining("Brenna")]);
  expect(match.log).toEqual([]);

  await page.evaluate(() => window["release"]());
  await expect.poll(() => casts(match)).toMatchObject([{ power: "challenge", ...goal }]);
  expect(postOf(match)).toEqual(goal);
});

test("a spectator and a replay show a hero where it stands", async () => {
  const host = await server.started({ pack: "frontier", hero: "falconer" });
  const match = server.matchOf(host);
  const [goal] = openGround(match).cells;
  const page = await browser.open(`${server.url}/r/${host.roomId}/watch`);
  const portrait = page.getByRole("list", { name: "Players" }).getByRole("img", { name: "Kestrel" });
  await boardOf(page).waitFor();
  await host.request("place", { hero: true, ...goal });
  // Long enough that its replay is still playing when it is paused.
  run(match, 3000);
  expect(cellUnder(heroOf(match, 0)!)).toEqual(goal);
  await portrait.waitFor();
  const { x, y } = await pixelOf(page, goal);
  await expect.poll(async () => (await page.mouse.move(x, y, { steps: 2 }), page.getByText("Kestrel").count())).toBe(1);
  expect(await page.getByRole("group", { name: "Hero" }).count()).toBe(0);

  await host.request("end");
  await page.goto(`${server.url}/replay/${host.state.matchId}`);
  await portrait.waitFor();
  await button(page, "Pause").click();
  const at = await pixelOf(page, goal);
  const clip = { x: at.x - 8, y: at.y - 12, width: 16, height: 16 };
  await page.getByLabel("Timeline").fill("0");
  await page.locator("[data-tick='0']").waitFor();
  const grass = await stillPicture(page, { clip });
  await page.getByLabel("Timeline").fill(String(match.world.tick));
  await expect.poll(async () => grass.equals(await page.screenshot({ clip }))).toBe(false);
});
