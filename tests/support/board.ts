import type { Page } from "playwright-core";
import { expect } from "vitest";
import type { Point } from "#shared/math/geometry.ts";
import { pixelOf as pixelNow } from "../../scripts/chromium.ts";
import { frames } from "./in-page.ts";

/** Looks at the board and points at it as a person would: once it stands still, and where nothing covers it. */

/** Milliseconds in which a board has had a frame, at the rate that the tests cap it to. */
const BOARD_FRAME = 120;
/** Milliseconds in which a board whose size has changed has asked for new terrain. */
const REPAINT = 250;

export const boardOf = (page: Page) => page.locator(".match canvas[data-grid]");

export const boardFrame = (page: Page) => page.evaluate(frames, BOARD_FRAME);

/** Where the camera has the map, once a frame has left it there. */
export async function gridOf(page: Page): Promise<{ x: number; y: number; cell: number; turned: boolean }> {
  const read = () => page.locator(":is(.match, .editor) canvas[data-grid]").getAttribute("data-grid");
  let grid = await read();
  do await boardFrame(page);
  while (grid !== (grid = await read()));
  return JSON.parse(grid!);
}

export async function pixelOf(page: Page, cell: Point) {
  await gridOf(page);
  return pixelNow(page, cell);
}

function expectBare(page: Page, pixel: Point) {
  const topmost = () => page.evaluate(({ x, y }) => document.elementFromPoint(x, y)?.outerHTML.slice(0, 200), pixel);
  return expect.poll(topmost, { message: "what is at the cell" }).toContain("data-grid");
}

export async function clickCell(page: Page, cell: Point) {
  const pixel = await pixelOf(page, cell);
  await page.mouse.move(pixel.x, pixel.y);
  await expectBare(page, pixel);
  await page.mouse.click(pixel.x, pixel.y);
}

/** The finger's own times are given, as a stall would otherwise make a long press of a tap. */
export async function tapAt(page: Page, pixel: Point, seconds = 0) {
  const session = await page.context().newCDPSession(page);
  const timestamp = Date.now() / 1000;
  await Promise.all([
    session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [pixel], timestamp }),
    session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp: timestamp + seconds }),
  ]);
  await session.detach();
}

export async function tapCell(page: Page, cell: Point, seconds = 0) {
  const pixel = await pixelOf(page, cell);
  await expectBare(page, pixel);
  await tapAt(page, pixel, seconds);
}

/** A board shows its old terrain, stretched, until a worker has painted it for a new size. */
export async function terrainPainted(page: Page) {
  await page.evaluate(frames, REPAINT);
  await page.waitForFunction(() => window["paintings"] === 0);
}

/** A picture of the page that a further frame of the board does not change. */
export async function stillPicture(page: Page, options?: Parameters<Page["screenshot"]>[0]) {
  const take = () => boardFrame(page).then(() => page.screenshot(options));
  await terrainPainted(page);
  let picture = await take();
  while (!picture.equals((picture = await take())));
  return picture;
}
