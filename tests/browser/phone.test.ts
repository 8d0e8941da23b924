import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { isBuildable } from "#shared/content/map/layout.ts";
import { CELL, centreOf } from "#shared/content/units.ts";
import { distance } from "#shared/math/geometry.ts";
import { positionOf } from "#shared/sim/match.ts";
import { gridOf } from "../support/board.ts";
import {
  button,
  clickCell,
  expectText,
  figure,
  PHONE,
  pixelOf,
  seriousFindings,
  tapCell,
  useBrowser,
} from "../support/browser.ts";
import { boardOf, cellUnder, postOf, skipToBoons } from "../support/heroes.ts";
import { boardShare, boxesOverBoard, cutOff, panelsOverFigures, smallTargets, whatHides } from "../support/layout.ts";
import { holdClock } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";
import { allCells, must, PACKS, roadside, runUntil, withGold } from "../support/sim.ts";

const frontier = withGold(PACKS.get("frontier")!, 3000);
const { meadow } = frontier.maps;
const short = { ...frontier, maps: { ...frontier.maps, meadow: { ...meadow, waves: meadow.waves.slice(0, 2) } } };
const server = useServer({ packs: new Map([["frontier", short]]) });
const browser = useBrowser();

const SIZES = [
  [390, 664],
  [360, 560],
  [750, 342],
  [768, 1024],
];

/** Joins a match of so many seats as its last. */
async function joinMatch(width: number, height: number, { seats = 2, map = "meadow", touch = true } = {}) {
  const host = await server.host({ pack: "frontier", map });
  for (let seat = 2; seat < seats; seat++) await server.join(host, { name: `Wilhelmina the ${seat}th` });
  const { game } = server.roomOf(host);
  const playUntil = holdClock(game);
  await host.request("start");
  const page = await browser.open(`${server.url}/r/${host.roomId}`, {
    ...(touch && PHONE),
    viewport: { width, height },
  });
  await page.getByLabel("Your name").fill("Cy");
  await page.keyboard.press("Enter");
  await boardOf(page).waitFor();
  return { host, page, game, match: game.match!, playUntil };
}

async function expectRoomy(page: Page, share: number) {
  await expect.poll(() => boardShare(page)).toBeGreaterThanOrEqual(share);
  expect([await cutOff(page), await smallTargets(page), await panelsOverFigures(page)]).toEqual([[], [], []]);
}

const expectInView = (page: Page, cell) => expect.poll(() => whatHides(page, cell)).toEqual([]);

/** Of these cells, the one in view that is nearest the bottom right, where panels open. A finger needs room around it. */
async function nearestToPanels(page: Page, cells) {
  const [grid, boxes, { width, height }] = [await gridOf(page), await boxesOverBoard(page), page.viewportSize()!];
  const places = cells.map((cell) => {
    const [column, row] = grid.turned ? [cell.y, cell.x] : [cell.x, cell.y];
    return { cell, x: grid.x + (column + 0.5) * grid.cell, y: grid.y + (row + 0.5) * grid.cell };
  });
  const isClear = ({ x, y }) =>
    x < width - 20 &&
    y < height - 20 &&
    boxes.every((box) => x < box.left - 20 || x > box.right + 20 || y < box.top - 20 || y > box.bottom + 20);
  return places.filter(isClear).sort((a, b) => b.x + b.y - a.x - a.y)[0].cell;
}

test.each(SIZES)("at %i × %i, one of eight keeps the board in view, and wins by touch alone", async (width, height) => {
  const { host, page, match, playUntil } = await joinMatch(width, height, { seats: 8 });
  const isPhone = Math.min(width, height) < 500;
  const press = (name: string | RegExp) => button(page, name).tap();
  expect((await gridOf(page)).cell).toBeGreaterThanOrEqual(28);
  await expectInView(page, match.layout.routes[0][0]);
  await expectRoomy(page, 0.65);
  expect(await seriousFindings(page, "at rest")).toEqual([]);

  // The place, the tower, and Build. Heroes stand at the keep, and would be picked in place of the ground.
  const free = allCells(match.layout).filter((cell) => isBuildable(match.layout, cell) && cell.x < 17);
  const site = await nearestToPanels(page, free);
  await tapCell(page, site);
  await press(/^Scorpion,/);
  await page.getByText(frontier.towers.scorpion.description).waitFor();
  await expectInView(page, site);
  await expectRoomy(page, 0.5);
  expect([match.world.towers, await seriousFindings(page, "in hand")]).toEqual([[], []]);
  await press(/^Build \d+$/);
  await expect.poll(() => match.world.towers.map(cellUnder)).toEqual([site]);
  await button(page, /^Undo/).waitFor();
  await expectRoomy(page, 0.65);

  await tapCell(page, site);
  for (const level of [2, 3]) {
    await press(/^Upgrade/);
    await expectText(page.getByRole("region", { name: "Tower" }), `Level ${level}`);
  }
  await expectInView(page, site);
  await expectRoomy(page, 0.5);
  await press("Close");

  // The tower, a place that is a slip, the right place, and that again.
  const { x, y } = match.layout.routes[0][0];
  const [slip, meant] = roadside(match.layout).filter((cell) => cell.x > x + 1 && cell.y > y);
  if (isPhone) await press("Show the whole map");
  await press(/^Archers,/);
  await page.getByRole("region", { name: "In hand" }).waitFor();
  for (const cell of [slip, meant, meant]) await tapCell(page, cell);
  await expect.poll(() => match.world.towers.map(cellUnder)).toEqual([site, meant]);

  await host.request("chat", { text: "I will hold the bend, if someone can pay for this" });
  // On a phone the line waits until Undo has gone.
  playUntil(() => !match.world.purchases);
  await page.getByText("I will hold the bend").waitFor();
  await expectRoomy(page, 0.65);
  for (const names of [["Team and chat"], ["Team and chat", "Say"], ["Waves ahead"]]) {
    for (const name of names) await press(name);
    await page.getByRole("dialog").waitFor();
    await expectRoomy(page, 0.5);
    await press("Close");
  }

  await press(/^Call wave 1/);
  await until(() => match.world.wave === 1);
  playUntil();
  await page.getByRole("heading", { name: "Victory!" }).waitFor();
});

test("one tap shows the whole map, and markers lead to the hero, a ping, creeps and a leak", async () => {
  const { host, page, game, match } = await joinMatch(360, 560, { map: "caldera" });
  const { width, height, routes } = match.layout;
  const opened = await gridOf(page);
  await button(page, "Show the whole map").tap();
  const [near, far] = [await pixelOf(page, { x: 0, y: 0 }), await pixelOf(page, { x: width - 1, y: height - 1 })];
  const dock = (await page.locator(".dock").boundingBox())!;
  expect([near.x > 0, near.y > 44, far.x < 360, far.y < dock.y]).toEqual([true, true, true, true]);
  await button(page, "Look closer").tap();
  expect(await gridOf(page)).toEqual({ ...opened, x: expect.closeTo(opened.x), y: expect.closeTo(opened.y) });

  async function follow(name: string | RegExp, cell) {
    await button(page, name).first().waitFor();
    expect(await whatHides(page, cell)).not.toEqual([]);
    await button(page, name).first().tap();
    await expectInView(page, cell);
  }
  const corners = [0, width - 1].flatMap((x) => [0, height - 1].map((y) => ({ x, y })));
  const [lair, keep] = [routes[0][0], routes[0].at(-1)!];
  const farFrom = ({ x, y }) =>
    corners.toSorted((a, b) => Math.hypot(b.x - x, b.y - y) - Math.hypot(a.x - x, a.y - y))[0];
  async function lookAwayFrom(cell) {
    await host.request("ping", farFrom(cell));
    await button(page, "Go to the ping").tap();
  }
  await follow("Go to your hero", postOf(match, 1));
  await lookAwayFrom(lair);

  await button(page, /^Call wave 1/).tap();
  await until(() => match.world.wave === 1);
  game.pause();
  runUntil(match, () => match.world.creeps.length > 0);
  await follow(/^Go to \d+ creeps?$/, lair);

  // The page shows no leak that it has jumped over, so the last steps to the keep come in a patch of their own.
  const { lives } = match.world;
  const home = { x: centreOf(keep.x), y: centreOf(keep.y) };
  runUntil(match, () => match.world.creeps.some((creep) => distance(positionOf(match, creep), home) < CELL / 2));
  await until(() => host.state.tick === match.world.tick);
  runUntil(match, () => match.world.lives < lives);
  await button(page, "Go to the leak").tap();
  await expectInView(page, keep);
});

test("a long press pings, and a team-mate's plan is paid for with a tap", async () => {
  const { host, page, match } = await joinMatch(360, 560);
  const free = allCells(match.layout).filter((cell) => isBuildable(match.layout, cell));
  const cell = await nearestToPanels(page, free);
  await tapCell(page, cell, 1);
  await expect.poll(() => host.heard.find(([type]) => type === "ping")?.[1]).toMatchObject(cell);

  match.world.seats[0].gold = 0;
  await host.request("plan", { tower: "cannon", ...cell });
  await button(page, "Team and chat").tap();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Ada's Cannon: pay/ })
    .tap();
  await expect.poll(() => match.world.towers.map(cellUnder)).toEqual([cell]);
});

test("a match, its panels and its replay keep inside the safe area", async () => {
  const { host, page, match } = await joinMatch(750, 342);
  const insets = { left: 47, right: 47, top: 4, bottom: 21 };
  await (await page.context().newCDPSession(page)).send("Emulation.setSafeAreaInsetsOverride", { insets });
  const outside = async () =>
    (await boxesOverBoard(page)).filter(
      ({ left, right, top, bottom }) =>
        left < insets.left || right > 750 - insets.right || top < insets.top || bottom > 342 - insets.bottom,
    );
  await expect.poll(outside).toEqual([]);
  skipToBoons(match);
  await button(page, "Pick a boon").tap();
  await page.getByRole("dialog").waitFor();
  expect([await outside(), await cutOff(page), await panelsOverFigures(page)]).toEqual([[], [], []]);

  await host.request("end");
  await page.goto(`${server.url}/replay/${host.state.matchId}`);
  await boardOf(page).waitFor();
  expect([await outside(), await cutOff(page)]).toEqual([[], []]);
});

test("on a desktop, a tower's panel leaves the tower in view, also when the map is dragged", async () => {
  const { page, match } = await joinMatch(800, 600, { touch: false });
  const free = allCells(match.layout).filter((cell) => isBuildable(match.layout, cell) && cell.x < 14);
  const cell = await nearestToPanels(page, free);
  const gold = await figure(page, "gold").innerText();
  must(match, { type: "place", tower: "cannon", ...cell }, 1);
  await expect.poll(() => figure(page, "gold").innerText()).not.toBe(gold);
  await clickCell(page, cell);
  const panel = page.getByRole("region", { name: "Tower" });
  await panel.waitFor();
  await expectInView(page, cell);

  const { x, y } = await pixelOf(page, cell);
  await page.mouse.wheel(0, -700);
  await expect.poll(async () => (await gridOf(page)).cell).toBeGreaterThan(60);
  const box = (await panel.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2, y - 20, { steps: 3 });
  await page.mouse.up();
  expect(Math.abs((await pixelOf(page, cell)).x - x)).toBeGreaterThan(100);
  await expectInView(page, cell);
  expect(await panelsOverFigures(page)).toEqual([]);
});
