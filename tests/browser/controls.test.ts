import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { specOf } from "#shared/sim/match.ts";
import { gridOf } from "../support/board.ts";
import {
  button,
  clickCell,
  expectText,
  expectToast,
  figure,
  PHONE,
  pixelOf,
  plugInGamepad,
  tapCell,
  useBrowser,
} from "../support/browser.ts";
import { holdRequests } from "../support/in-page.ts";
import { holdClock, usePlaying } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";
import { roadside } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();
const play = usePlaying(server, browser);
/** Where the cell cursor starts on the classic map. */
const MIDDLE = { x: 11, y: 7 };

const expectGold = (page: Page, coins: number) => expectText(figure(page, "gold"), new RegExp(`^${coins}$`));
const cellSize = async (page: Page) => (await gridOf(page)).cell;

/** The directions from the middle of the map to the nearest cell beside the road. */
function wayToRoadside(match) {
  const away = ({ x, y }) => Math.abs(x - MIDDLE.x) + Math.abs(y - MIDDLE.y);
  const [{ x, y }] = roadside(match.layout).sort((a, b) => away(a) - away(b));
  return [
    ...Array(Math.abs(x - MIDDLE.x)).fill(x > MIDDLE.x ? "Right" : "Left"),
    ...Array(Math.abs(y - MIDDLE.y)).fill(y > MIDDLE.y ? "Down" : "Up"),
  ];
}

test("by touch: a tap previews, a second builds, the panel upgrades and sells, and a pinch zooms", async () => {
  const { page, match } = await play({}, PHONE);
  await button(page, "Show the whole map").tap();
  const cell = roadside(match.layout).find(({ x, y }) => x > 6 && y > 3)!;
  const tap = () => tapCell(page, cell);
  await button(page, "Gun, 50").tap();
  await button(page, "Tap a place").waitFor();
  await tap();
  await button(page, "Build 50").waitFor();
  expect(match.world.towers).toEqual([]);
  await tap();
  await expectGold(page, 50);
  await tap();
  await button(page, /^Upgrade/).tap();
  await expectText(page.getByRole("region", { name: "Tower" }), /Level 2/);
  await button(page, /^Sell/).tap();
  await expectGold(page, 100);

  const before = await cellSize(page);
  const touch = await page.context().newCDPSession(page);
  for (const [type, spread] of [
    ["touchStart", 30],
    ["touchMove", 45],
    ["touchMove", 60],
  ] as const) {
    await touch.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: [
        { x: 180 - spread, y: 300 },
        { x: 180 + spread, y: 300 },
      ],
    });
  }
  await expect.poll(() => cellSize(page)).toBeCloseTo(before * 2, 0);
});

/** From the home page into a match of `classic`, by nothing but moving the focus on and pressing. */
async function startClassicBy(page: Page, next: () => Promise<void>, act: () => Promise<void>) {
  for (const name of ["Host a game", "Change game", "Classic", /^Wandering Road/, "Start"]) {
    while (!(await button(page, name).evaluate((each) => each === document.activeElement))) await next();
    await act();
  }
  await page.locator(".match canvas[data-grid]").waitFor();
  const { game } = server.roomOf({ roomId: page.url().slice(-6) });
  holdClock(game);
  return game.match!;
}

test("by keyboard alone: host, start, build, upgrade, sell and call a wave", async () => {
  const page = await browser.open(server.url);
  const { keyboard } = page;
  const match = await startClassicBy(
    page,
    () => keyboard.press("Tab"),
    () => keyboard.press("Enter"),
  );

  for (const key of ["Digit1", "ArrowUp", ...wayToRoadside(match).map((way) => `Arrow${way}`), "Enter"])
    await keyboard.press(key);
  await expectGold(page, 50);
  for (const key of ["Enter", "KeyU", "KeyT"]) await keyboard.press(key);
  await until(() => specOf(match, match.world.towers[0]).level === 2 && match.world.towers[0].targeting === "last");
  for (const key of ["KeyX", "Space"]) await keyboard.press(key);
  await expectText(figure(page, "wave"), /^1$/);
  await expectGold(page, 100);
});

test("by gamepad alone: through the menus, then build, upgrade, sell and call a wave", async () => {
  const page = await browser.open(server.url);
  await button(page, "Host a game").waitFor();
  const press = await plugInGamepad(page);

  const match = await startClassicBy(
    page,
    () => press("Down"),
    () => press("A"),
  );
  await press("RB", ...wayToRoadside(match), "A");
  await expectGold(page, 50);
  await press("A", "X");
  await expectGold(page, 10);
  await press("LT", "Y");
  await expectText(figure(page, "wave"), /^1$/);
  await expectGold(page, 100);
});

test("by mouse: shift keeps building, hovering names a tower, the wheel zooms and a drag pans", async () => {
  const { page, match } = await play();
  const cells = roadside(match.layout).filter(({ x, y }) => x > 4 && y > 2);
  await button(page, "Gun, 50").click();
  await page.keyboard.down("Shift");
  for (const cell of cells.slice(0, 2)) await clickCell(page, cell);
  await page.keyboard.up("Shift");
  await expectGold(page, 0);
  await page.keyboard.press("Escape");

  const at = await pixelOf(page, cells[0]);
  await page.mouse.move(at.x, at.y);
  await page.getByText("Gun, level 1").waitFor();
  const before = await cellSize(page);
  await page.mouse.wheel(0, -400);
  await expect.poll(() => cellSize(page)).toBeGreaterThan(before * 1.5);
  await page.mouse.down();
  await page.mouse.move(at.x + 40, at.y + 30, { steps: 3 });
  await page.mouse.up();
  expect((await pixelOf(page, cells[0])).x).toBeCloseTo(at.x + 40, -1);
  expect(await page.getByRole("region", { name: "Tower" }).count()).toBe(0);
});

test("hotkeys go by physical key, never fire from a text field, and can be rebound for good", async () => {
  const { page } = await play();
  const isChosen = (name) => button(page, name).getAttribute("aria-pressed");
  // On AZERTY the key of 2 types "é".
  await page.evaluate(() =>
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "é", code: "Digit2", bubbles: true })),
  );
  await expect.poll(() => isChosen("Mortar, 90")).toBe("true");
  await page.keyboard.press("KeyC");
  await page.locator("input:focus").waitFor();
  await page.keyboard.type("1 p\n");
  await button(page, "Chat").and(page.locator("[aria-pressed=false]")).click();
  await expectText(page.getByRole("log", { name: "Chat" }), /Ada 1 p/);
  expect([await isChosen("Gun, 50"), await button(page, "Pause").count()]).toEqual(["false", 1]);

  for (const name of ["Menu", "Settings", "Controls", "Tower 1: 1"]) await button(page, name).click();
  await page.keyboard.press("KeyZ");
  await button(page, "Tower 1: Z").waitFor();
  await page.reload();
  await page.locator(".match canvas[data-grid]").waitFor();
  await page.keyboard.press("KeyZ");
  await expect.poll(() => isChosen("Gun, 50")).toBe("true");
  expect(await button(page, "Gun, 50").locator("kbd").getAttribute("data-key")).toBe("Z");
});

test("a build counts as pending at once, and is taken back when a team-mate got there first", async () => {
  const { page, room, match } = await play();
  const friend = await server.join(room);
  await expectText(page.getByRole("list", { name: "Players" }), "Bo");
  const [here, there] = roadside(match.layout).filter(({ x, y }) => x > 4 && y > 2);
  await button(page, "Mortar, 90").click();
  await page.evaluate(holdRequests);
  await clickCell(page, here);
  await button(page, "Gun, 50").click();
  await clickCell(page, there);
  await expectToast(page, "You cannot afford that yet. It is now a plan");

  await friend.request("place", { tower: "gun", ...here });
  await page.evaluate(() => window["release"]());
  await expectToast(page, "A tower already stands there.");
  // The refusal is an answer, and overtakes the patch that brings the plan.
  await button(page, "your Gun: pay 50").waitFor();
  await button(page, "Gun, 50").click();
  await clickCell(
    page,
    roadside(match.layout).findLast(({ x, y }) => x < 16 && y > 4 && y < 10)!,
  );
  await expectGold(page, 50);
  await clickCell(page, there);
  await expectGold(page, 0);
});
