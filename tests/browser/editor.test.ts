import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { gridOf } from "../support/board.ts";
import {
  button,
  expectText,
  joinAs,
  plugInGamepad,
  press,
  resultOf,
  seriousFindings,
  useBrowser,
} from "../support/browser.ts";
import { downloaded, dragThrough, dropFile, openFile, touch } from "../support/editor.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
const browser = useBrowser();

const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };

const board = (page: Page) => page.locator(".editor canvas[data-grid]");
const matchOn = (page: Page) => server.matchOf({ roomId: page.url().slice(-6) });
const corners = (routes: { x: number; y: number }[][]) => routes.map((route) => route.map(({ x, y }) => [x, y]));

test("a map is drawn, given waves, tested and published, and a friend plays it from its link", async () => {
  const road: [number, number][] = [
    [0, 7],
    [13, 7],
    [13, 2],
    [6, 2],
    [6, 11],
    [21, 11],
  ];
  const page = await browser.open(`${server.url}/edit`);
  await press(page, "Empty map", "Play");
  await expectText(page.getByRole("region", { name: "Checks" }), "Draw a road");
  await dragThrough(page, "mouse", ...road);
  await page.getByText("Ready to play").waitFor();
  await press(page, "Water", "Line");
  await dragThrough(page, "mouse", [17, 0], [17, 13]);
  await press(page, "Map", "Snow");
  await page.getByLabel("Name", { exact: true }).fill("<b>Loop</b>");
  expect(await seriousFindings(page, "editor")).toEqual([]);

  await press(page, "Waves", /^short/, "Generate");
  await page.getByRole("navigation").getByRole("button", { name: "Test" }).click();
  await press(page, "Test");
  await page.locator(".test-verdict").waitFor({ timeout: 240_000 });
  await press(page, "Publish", "Publish");
  const link = await page.getByLabel("Link to this map").inputValue();

  const friend = await browser.open(link);
  await friend.getByRole("heading", { name: "<b>Loop</b>" }).waitFor();
  await press(friend, "Play");
  await friend.locator(".match canvas[data-grid]").waitFor();
  const { layout } = matchOn(friend);
  expect([layout.biome, corners(layout.routes), layout.cells[11 * 22 + 17]]).toEqual(["snow", [road], "bridge"]);

  await friend.goto(`${server.url}/edit?from=${link.split("/").at(-1)}`);
  await board(friend).waitFor();
  await press(page, "Close");
  expect(await downloaded(friend)).toEqual(await downloaded(page));
});

test("by touch, a map is drawn and rearranged, played with a friend, and come back to", async () => {
  const page = await browser.open(`${server.url}/edit`, PHONE);
  const tap = async (...names: string[]) => {
    for (const name of names) await button(page, name).last().tap();
  };
  await tap("Pads", "Empty map");
  await dragThrough(page, "finger", [0, 2], [9, 2], [9, 9], [17, 9]);
  await expectText(page.locator(".editor-foot"), "Towers have nowhere to stand");
  await tap("Pad", "Box");
  await dragThrough(page, "finger", [2, 3], [3, 4]);
  await tap("Select");
  await dragThrough(page, "finger", [2, 3], [3, 4]);
  await tap("Copy", "Paste");
  await dragThrough(page, "finger", [3, 4], [11, 7]);

  // Two fingers move the camera, and draw nothing.
  await tap("Rock");
  const { cell } = await gridOf(page);
  const apart = (gap: number) => [
    { x: 195 - gap, y: 250 },
    { x: 195 + gap, y: 250 },
  ];
  await touch(page, apart(30), apart(50), apart(70));
  await expect.poll(async () => (await gridOf(page)).cell).toBeGreaterThan(cell * 1.5);
  await tap("Whole map", "Play");

  const friend = await browser.open(await page.getByLabel("Link to this room").inputValue());
  await joinAs(friend, "Bo");
  await page.getByText("Bo", { exact: true }).waitFor();
  await friend.close();
  await tap("Start");
  await page.locator(".match canvas[data-grid]").waitFor();
  const { layout, world } = matchOn(page);
  const where = (terrain: string) =>
    layout.cells.flatMap((each, i) => (each === terrain ? `${i % 18},${Math.floor(i / 18)}` : []));
  expect([where("pad").join(" "), where("rock")]).toEqual(["2,3 3,3 2,4 3,4 11,7 12,7 11,8 12,8", []]);

  world.phase = "lost";
  await resultOf(page);
  await tap("Back to the editor", "Undo", "Undo", "Undo");
  await expectText(page.locator(".editor-foot"), "Towers have nowhere to stand");
});

test("keys and a gamepad draw, and a draft is kept through a reload, a second tab and full storage", async () => {
  const page = await browser.open(`${server.url}/edit`);
  await press(page, "Empty map");
  await gridOf(page);
  await board(page).focus();
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys("ArrowUp");
  await page.keyboard.down("Space");
  await keys("ArrowRight", "ArrowRight", "ArrowRight");
  await page.keyboard.up("Space");
  await keys("Enter", "ArrowDown", "ArrowDown", "Enter", "4", "ArrowRight", "Space", "Control+z");
  await (
    await plugInGamepad(page)
  )("RB", "Right", "A", "Right", "A");
  await page.reload();
  await board(page).waitFor();
  const { rows, routes } = await downloaded(page);
  expect([rows[8].slice(0, 8), routes]).toEqual([
    "...#.RR.",
    [
      [
        [0, 6],
        [3, 6],
        [3, 8],
      ],
    ],
  ]);

  const other = await page.context().newPage();
  await other.goto(`${server.url}/edit`);
  await press(other, /^My map/, "Map");
  await other.getByLabel("Name", { exact: true }).fill("Shared");
  await expectText(page.getByRole("heading", { level: 1 }), "Shared");
  await press(page, "Map", "Desert");
  await other.getByRole("button", { name: "Desert", pressed: true }).waitFor();
  await other.close();

  // A page hears nothing of its own writes, as a sleeping tab hears nothing of another's.
  await page.evaluate(() => {
    const key = Object.keys(localStorage).find((each) => each.startsWith("holdline.draft."))!;
    const draft = JSON.parse(localStorage[key]);
    draft.sketch.map.name = "Missed";
    localStorage[key] = JSON.stringify({ ...draft, savedAt: draft.savedAt + 1 });
  });
  await press(page, "Snow", "Menu", "New map, or another draft");
  await button(page, /^Missed/).waitFor();
  await press(page, /^Shared/, "Map");

  await page.evaluate(() => {
    for (let size = 1 << 22; size > 0; size >>= 1) {
      try {
        localStorage.filler = (localStorage.filler ?? "") + "x".repeat(size);
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await page.getByLabel("Description").fill("Too much.");
  await expectText(page.getByRole("alert"), "storage is full");
  await page.evaluate(() => localStorage.removeItem("filler"));
  await page.getByLabel("Description").fill("Room again.");
  await page.getByText("Saved in this browser").waitFor();
});

test("with sharing off and storage blocked it says so, and files still open and download", async () => {
  server.services.sharing = "off";
  onTestFinished(() => void (server.services.sharing = "links"));
  const block = () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("No.", "SecurityError");
      },
    });
  const page = await browser.open(`${server.url}/edit`, {}, (page) => page.addInitScript(block));
  const lawn = readFileSync("shared/packs/garden/maps/lawn.yaml", "utf8");

  await press(page, "Copy a map", "Caldera", "Checks");
  await expectText(page.getByRole("region", { name: "Checks" }), "Ready to play");
  await press(page, "Menu", "New map, or another draft");
  await openFile(page, "lawn.yaml", Buffer.from(lawn.replace("kind:", "\tkind:")));
  await expectText(page.getByRole("dialog"), /did not open.*Line \d+\. The line is indented with a tab/s);
  await press(page, "Close");
  await openFile(page, "lawn.yaml.txt", Buffer.from(`\ufeff${lawn}`, "utf16le"));
  await expectText(page.getByRole("alert"), "blocks storage");
  expect(await downloaded(page)).toMatchObject({ kind: "lanes", mowers: true });

  await dropFile(page, "picnic.yml", readFileSync("shared/packs/cookie/maps/picnic.yaml", "utf8"));
  await expectText(page.getByRole("heading", { level: 1 }), "Picnic");
  expect(await button(page, /^(Play|Publish)$/).count()).toBe(0);
  await press(page, "Why no Play?");
  await expectText(page.getByRole("dialog"), "turned sharing off");
});
